function warn_of_notes(result, place)
if nargin < 2
  place = '';
end
notes = regexprep(result.notes, '^Warning: ', '');
if isfield(result, 'stopped') && strcmp(result.stopped, 'time-limit')
  notes{end + 1} = 'The time limit ended the search, so some structure may have been missed.';
end
% This note is about the error estimates, which no drop-in returns.
on_error_estimates = 'The coefficients look rounded';
for i = 1:numel(notes)
  if ~strncmp(notes{i}, on_error_estimates, numel(on_error_estimates))
    warning('nearpoly:note', '%s%s', place, notes{i});
  end
end
if isfield(result, 'entries')
  for i = 1:numel(result.entries)
    [row, column] = ind2sub(size(result.entries), i);
    warn_of_notes(result.entries{i}, sprintf('Entry (%d, %d): ', row, column));
  end
end
end
