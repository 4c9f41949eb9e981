function result = rank(varargin)
% Finds the numerical rank of the Sylvester matrix of polynomials, given as for nearpoly.gcd.
%
%   result = nearpoly.rank(p, q)
%
% The result has rank and gcdDegree.
%
% See also nearpoly.run, for what all functions share.
result = run_on_polynomials('rank', varargin);
end
