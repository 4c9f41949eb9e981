function result = run_job(job, fields, options)
fields = with_options(fields, options);
fields.id = 1;
fields.job = job;
answer = parse_json(ask_command(job_json(fields)));
if isfield(answer, 'error')
  fail(answer.error.code, '%s', answer.error.message);
end
result = result_of(rmfield(answer, 'id'));
end
