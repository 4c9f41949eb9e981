function [inputs, options] = split_arguments(given, fewest, most, usage)
% Options begin at the first word of three letters or more, which no polynomial is likely to be.
count = 0;
while count < numel(given) && ~is_name(given{count + 1})
  count = count + 1;
end
if count < fewest || count > most
  fail('invalid-input', 'nearpoly.%s, and then options as name-value pairs.', usage);
end
inputs = given(1:count);
options = given(count + 1:end);
end

function answer = is_name(value)
answer = is_text(value) && numel(char(value)) >= 3 && isvarname(char(value));
end
