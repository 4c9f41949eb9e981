function fail(code, template, varargin)
% Raises an error whose identifier is a batch's code: invalid-input gives nearpoly:invalidInput.
starts = find(code == '-') + 1;
code(starts) = upper(code(starts));
error(['nearpoly:' code(code ~= '-')], '%s', sprintf(template, varargin{:}));
end
