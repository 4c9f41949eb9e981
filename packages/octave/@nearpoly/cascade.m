function result = cascade(varargin)
% Writes an FIR filter, first tap first, as a tapped cascade of one subfilter.
%
%   result = nearpoly.cascade(taps, 'subfilterLength', 5)
%
% The result has subfilter, weights, form and verdict.
%
% See also nearpoly.run, for what all functions share.
[inputs, options] = split_arguments(varargin, 1, 1, 'cascade takes one vector of taps');
result = run_job('cascade', struct('taps', inputs), options);
end
