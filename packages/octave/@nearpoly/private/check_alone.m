function check_alone(result, job)
% Refuses a result that plain vectors cannot hold.
if isfield(result, 'entries')
  fail('invalid-input', 'This system has several inputs or outputs: use nearpoly.%s.', job);
end
if isfield(result, 'delay') && result.delay ~= 0
  fail('invalid-input', 'This system has a delay, which would be lost: use nearpoly.%s.', job);
end
end
