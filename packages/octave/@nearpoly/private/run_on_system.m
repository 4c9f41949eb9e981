function result = run_on_system(job, given)
[inputs, options] = split_arguments(given, 1, 2, [job ' takes a system, or b and a']);
if isscalar(inputs)
  fields = struct('transferFunction', inputs);
else
  fields = struct('numerator', inputs(1), 'denominator', inputs(2));
end
result = run_job(job, fields, options);
end
