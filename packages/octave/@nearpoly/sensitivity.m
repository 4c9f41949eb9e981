function result = sensitivity(varargin)
% Shows how outer(inner(x)), its components and their roots magnify each other's errors.
%
%   result = nearpoly.sensitivity(outer, inner)
%
% Each field of result.sensitivities is a number, 'unbounded', or NaN where it is not defined.
%
% See also nearpoly.run, for what all functions share.
[inputs, options] = split_arguments(varargin, 2, 2, 'sensitivity takes two polynomials');
result = run_job('sensitivity', struct('outer', inputs(1), 'inner', inputs(2)), options);
end
