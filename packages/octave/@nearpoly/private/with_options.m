function fields = with_options(fields, options)
for i = 1:2:numel(options)
  if ~is_text(options{i}) || ~isvarname(char(options{i}))
    fail('invalid-input', 'Options are name-value pairs, and pair %d has no name.', (i + 1) / 2);
  end
  name = char(options{i});
  if i == numel(options)
    fail('invalid-input', 'The option ''%s'' has no value.', name);
  end
  fields.(name) = options{i + 1};
end
end
