function result = decompose(varargin)
% Writes a polynomial, given by its coefficients or its roots, as outer(inner(x)).
%
%   result = nearpoly.decompose(p, 'outerDegree', 2)
%   result = nearpoly.decompose('roots', r)
%
% The result has outer, inner, verdict and distance. With 'complete', true it goes on until none of
% its components decomposes. With the verdict 'none', it holds the nearest decomposition found.
%
% See also nearpoly.run, for what all functions share.
[inputs, options] = split_arguments(varargin, 0, 1, 'decompose takes one polynomial');
fields = struct();
if ~isempty(inputs)
  fields.coefficients = inputs{1};
end
result = run_job('decompose', fields, options);
end
