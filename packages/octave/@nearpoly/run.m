function result = run(job, varargin)
% Runs any job by its name, with the fields of a batch line as name-value pairs.
%
%   result = nearpoly.run('gcd', 'polynomials', {p, q}, 'noiseLevel', 1e-4)
%
% What follows holds for every function of nearpoly.
%
% A polynomial is a vector from the highest power down, or text in any form that the nearpoly
% command reads. Options have the names of the manual. None is needed: say what you know of the
% errors with 'digits', 'noiseLevel' or 'exact', or choose a 'solver'. A solver's 'options' are a
% struct, in which a cell array is a list. An option that is [] is left out.
%
% A result is a struct. Polynomials are rows; roots, and what belongs to each, are columns; null is
% NaN. An error has an identifier such as nearpoly:invalidInput or nearpoly:timeLimit.
%
% Each call starts the command: the executable that NEARPOLY_COMMAND names, or else the copy beside
% these files, which needs Node, or else the one on the PATH. It reads no configuration file. For
% one, or for plugins, let NEARPOLY_COMMAND name a script that runs: nearpoly "$@" --config FILE
if nargin < 1 || ~is_text(job)
  fail('invalid-input', 'The first argument must name a job, such as ''gcd''.');
end
result = run_job(char(job), struct(), varargin);
end
