function [r, result] = roots(varargin)
% Returns the roots in a column, as the built-in roots does, with a multiple root repeated exactly.
%
%   r = nearpoly.roots(p)
%   [r, result] = nearpoly.roots(p, 'digits', 5)
%
% They are sorted by real and then imaginary part. The result has the distinct roots, their
% multiplicities and their errors. Where it is not asked for, its notes come as warnings.
%
% See also nearpoly.run, for what all functions share.
[inputs, options] = split_arguments(varargin, 1, 1, 'roots takes one polynomial');
p = inputs{1};
% The built-in gives zero no roots, where the job refuses it.
if nargout < 2 && isnumeric(p) && all(p(:) == 0)
  r = zeros(0, 1);
  return
end
result = run_job('roots', struct('coefficients', inputs), options);
if nargout < 2
  warn_of_notes(result);
end
r = repeated(result.roots, result.multiplicities);
end
