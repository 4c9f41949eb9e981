function result = run_on_polynomials(job, given)
[polynomials, options] = split_arguments(given, 1, Inf, [job ' takes two or more polynomials']);
if isscalar(polynomials)
  polynomials = polynomials{1};
end
result = run_job(job, struct('polynomials', {polynomials}), options);
end
