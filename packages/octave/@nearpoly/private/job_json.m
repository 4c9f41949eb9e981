function text = job_json(fields)
% A job as a line of JSON. Octave's jsonencode would round small numbers to zero, and nothing but a
% field's name tells a list of one number from a number.
if isfield(fields, 'ascending') && isequal(fields.ascending, true) && has_system(fields)
  fail('invalid-input', 'A system has its own order of coefficients: leave out ''ascending''.');
end
text = object(fields, @field);
end

function answer = has_system(value)
if isstruct(value)
  value = struct2cell(value);
end
answer = is_system(value) || (iscell(value) && any(cellfun(@has_system, value(:))));
end

% Empty for a field that is left out.
function text = field(name, value)
switch name
  case {'coefficients', 'roots', 'taps', 'numerator', 'denominator', 'outer', 'inner'}
    text = vector(name, value);
  case 'polynomials'
    text = polynomials(value);
  case 'transferFunction'
    text = transfer_function(value);
  case 'entries'
    text = entries(value);
  case {'multiplicities', 'zeroMultiplicities', 'poleMultiplicities'}
    if isnumeric(value) && isscalar(value)
      value = {value};
    end
    text = option(name, value);
  otherwise
    text = option(name, value);
end
end

function text = polynomials(value)
if is_text(value)
  text = jsonencode(char(value));
elseif iscell(value) || isstring(value)
  if isstring(value)
    value = cellstr(value);
  end
  text = list(@(p) vector('polynomial', p), value);
else
  fail('invalid-input', 'Give two or more polynomials, as separate arguments or as {p, q}.');
end
end

function text = transfer_function(value)
if is_text(value)
  text = jsonencode(char(value));
elseif is_system(value)
  text = object(system_fields(value), @field);
elseif isstruct(value) && isscalar(value)
  % A result has more fields than its transfer function.
  if isfield(value, 'verdict')
    kept = {'numerator', 'denominator', 'entries', 'variable', 'sampleTime', 'delay'};
    value = rmfield(value, setdiff(fieldnames(value), kept));
  end
  text = object(value, @field);
else
  fail('invalid-input', ['A transfer function is a numerator and a denominator, a text, or a ' ...
                         'tf or zpk object, not a %s alone.'], class(value));
end
end

function text = entries(value)
if ~iscell(value)
  fail('invalid-input', 'The entries must be a cell array, with a row for each output.');
end
text = list(@(row) list(@transfer_function, value(row, :)), num2cell(1:size(value, 1)));
end

function text = vector(name, value)
if is_text(value)
  text = jsonencode(char(value));
elseif (isnumeric(value) || islogical(value)) && (isvector(value) || isempty(value))
  text = ['[' numbers(name, value) ']'];
else
  shape = sprintf('%dx', size(value));
  fail('invalid-input', 'The %s must be a vector or a text, not a %s %s.', ...
       name, shape(1:end - 1), class(value));
end
end

function text = option(name, value)
if is_text(value)
  text = jsonencode(char(value));
elseif isstruct(value) && isscalar(value)
  text = object(value, @option);
elseif iscell(value)
  text = list(@(item) option(name, item), value);
elseif isnumeric(value) && isempty(value)
  text = '';
elseif islogical(value) && isscalar(value)
  text = mat2str(value);
elseif isnumeric(value) && isscalar(value)
  text = numbers(['option ' name], value);
else
  text = vector(['option ' name], value);
end
end

function text = numbers(name, values)
values = full(values(:).');
if ~all(isfinite(values))
  fail('invalid-input', 'In the %s, NaN or Inf stands where a finite number belongs.', name);
end
if isempty(values)
  text = '';
elseif ~isfloat(values)
  % With all their digits, so that the command can note where it rounds them.
  text = sprintf('%d,', values);
elseif any(imag(values))
  text = sprintf('[%.17g,%.17g],', double([real(values); imag(values)]));
else
  text = sprintf('%.17g,', double(real(values)));
end
text = text(1:end - 1);
end

function text = list(write, items)
text = ['[' strjoin(cellfun(write, items(:).', 'UniformOutput', false), ',') ']'];
end

function text = object(fields, write)
members = {};
for name = fieldnames(fields).'
  value = write(name{1}, fields.(name{1}));
  if ~isempty(value)
    members{end + 1} = [jsonencode(name{1}) ':' value];
  end
end
text = ['{' strjoin(members, ',') '}'];
end
