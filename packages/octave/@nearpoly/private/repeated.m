function column = repeated(values, counts)
% As repelem, which refuses an empty vector, and makes a row of a single value.
column = zeros(0, 1);
if ~isempty(values)
  column = reshape(repelem(values(:).', counts(:).'), [], 1);
end
end
