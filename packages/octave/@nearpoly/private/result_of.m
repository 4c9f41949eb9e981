function result = result_of(parsed)
% Gives each field of a parsed result its shape. A pair [re, im] looks like a list of two numbers, so
% the field's name decides.
result = shaped(parsed, @field);
if ~isfield(result, 'notes')
  result.notes = cell(0, 1);
end
end

function value = field(name, value)
if isstruct(value) && any(strcmp(name, {'details', 'settings'}))
  % A solver chooses these names, which may mean anything.
  value = plain(value);
elseif isstruct(value)
  value = shaped(value, @field);
elseif iscell(value)
  value = list(name, value);
end
end

function value = list(name, items)
switch name
  case {'gcd', 'outer', 'inner', 'numerator', 'denominator', 'commonFactor', 'direct', ...
        'subfilter', 'weights', 'cascadeTaps'}
    value = row(items);
  case {'roots', 'zeros', 'poles', 'cancelled', 'errors', 'zeroErrors', 'poleErrors', ...
        'multiplicities', 'zeroMultiplicities', 'poleMultiplicities', ...
        'damping', 'naturalFrequencies'}
    value = row(items).';
  case {'cofactors', 'components', 'residues'}
    value = each(@row, items);
  case 'sections'
    value = cell2mat(each(@row, items));
  case 'gain'
    value = row({items});
  case 'entries'
    lines = each(@(line) each(@result_of, line).', items);
    value = vertcat(lines{:});
  case 'alternatives'
    value = struct_array(each(@(item) shaped(item, @field), items));
  case 'notes'
    value = items(:);
  otherwise
    value = plain(items);
end
end

function values = row(items)
values = zeros(1, numel(items));
for i = 1:numel(items)
  item = items{i};
  if iscell(item)
    item = item{1} + 1i * item{2};
  end
  values(i) = item;
end
end

% A value that is not known here. No pair in it is taken for a complex number.
function value = plain(value)
if isstruct(value)
  value = shaped(value, @(~, item) plain(item));
elseif iscell(value) && all(cellfun(@isnumeric, value))
  value = [value{:}];
elseif iscell(value) && all(cellfun(@isstruct, value))
  value = struct_array(each(@plain, value));
elseif iscell(value)
  value = each(@plain, value);
end
end

% A field that only some of them have is [] in the others.
function array = struct_array(items)
array = repmat(struct(), numel(items), 1);
for i = 1:numel(items)
  for name = fieldnames(items{i}).'
    array(i, 1).(name{1}) = items{i}.(name{1});
  end
end
end

function fields = shaped(fields, shape)
for name = fieldnames(fields).'
  fields.(name{1}) = shape(name{1}, fields.(name{1}));
end
end

function column = each(shape, items)
column = cellfun(shape, items(:), 'UniformOutput', false);
end
