function answer = ask_command(job)
% The command's line of JSON for this one. Both go through files, so no shell sees a user's text.
[command, remedy] = find_command();
stem = tempname();
files = {[stem '.jsonl'], [stem '.out'], [stem '.log']};
cleanup = onCleanup(@() remove(files));
write_text(files{1}, job);

% A configuration file in the current folder could run code, which no caller of a library expects.
status = system(sprintf('%s batch %s --no-config > %s 2> %s', ...
                        strjoin(cellfun(@quoted, command, 'UniformOutput', false), ' '), ...
                        quoted(files{1}), quoted(files{2}), quoted(files{3})));
answer = strtrim(read_text(files{2}));
if status == 0 && strncmp(answer, '{"id":', 6)
  return
end
% What sh and cmd.exe end with where they find no such program, or cannot run it.
if any(status == [126, 127, 9009])
  fail('command-not-found', '%s', remedy);
end
fail('command-failed', 'The nearpoly command ended with status %d and no answer.\n%s', ...
     status, strtrim([answer, newline, read_text(files{3})]));
end

function text = quoted(path)
if ~ispc
  text = ['''' strrep(path, '''', '''\''''') ''''];
elseif any(path == '"' | path == '%')
  fail('command-failed', 'The path %s holds a sign that cmd.exe cannot quote.', path);
else
  text = ['"' path '"'];
end
end

function write_text(path, text)
[file, cause] = fopen(path, 'w');
if file < 0
  fail('command-failed', 'The temporary file %s cannot be written: %s.', path, cause);
end
fwrite(file, unicode2native(text, 'UTF-8'));
fclose(file);
end

function text = read_text(path)
text = '';
file = fopen(path, 'r');
if file >= 0
  bytes = fread(file, [1, Inf], '*uint8');
  fclose(file);
  if ~isempty(bytes)
    text = native2unicode(bytes, 'UTF-8');
  end
end
end

function remove(paths)
for i = 1:numel(paths)
  if isfile(paths{i})
    delete(paths{i});
  end
end
end
