function [command, remedy] = find_command()
% The program and its first arguments, and what to say if the shell does not find that program.
named = getenv('NEARPOLY_COMMAND');
% This file is ROOT/packages/octave/@nearpoly/private/find_command.m, in a clone as in the npm package.
root = mfilename('fullpath');
for depth = 1:5
  root = fileparts(root);
end
own_copy = fullfile(root, 'dist', 'cli.js');

if ~isempty(named)
  command = {named};
  remedy = sprintf(['NEARPOLY_COMMAND is %s, which cannot be run. Unset it, or name the ' ...
                    'dist/cli.js that "npm run build" makes in a clone of nearpoly, with Node ' ...
                    'on the PATH.'], named);
elseif isfile(own_copy)
  command = {'node', own_copy};
  remedy = 'nearpoly needs node on the PATH. Install Node 20 or later: nodejs.org.';
else
  command = {'nearpoly'};
  step = 'run "npm pack" in a clone of nearpoly, and "npm install --global" on the file it makes';
  if isfile(fullfile(root, 'pnpm-workspace.yaml'))
    step = sprintf('run "npm run build" in %s', root);
  end
  remedy = sprintf('The nearpoly command was not found. With Node 20 or later, %s.', step);
end
end
