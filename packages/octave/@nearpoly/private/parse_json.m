function value = parse_json(text)
% JSON, with every list as a row of cells and null as NaN. jsondecode would merge lists into arrays,
% where a pair [re, im] can no longer be told from two numbers, and may be off in the last digit.
tokens = regexp(text, '"[^"\\]*(?:\\.[^"\\]*)*"|[\[\]{}]|[^\s,:"\[\]{}]+', 'match');
value = value_at(1, tokens, str2double(tokens));
end

function [value, next] = value_at(at, tokens, numbers)
next = at + 1;
switch tokens{at}(1)
  case '['
    value = cell(1, 0);
    while ~strcmp(tokens{next}, ']')
      [item, next] = value_at(next, tokens, numbers);
      value{end + 1} = item;
    end
    next = next + 1;
  case '{'
    value = struct();
    while ~strcmp(tokens{next}, '}')
      name = matlab.lang.makeValidName(jsondecode(tokens{next}));
      [item, next] = value_at(next + 1, tokens, numbers);
      value.(name) = item;
    end
    next = next + 1;
  case '"'
    value = jsondecode(tokens{at});
  case {'t', 'f'}
    value = strcmp(tokens{at}, 'true');
  otherwise
    value = numbers(at);
end
end
