function result = gcd(varargin)
% Finds the approximate greatest common divisor of two or more polynomials.
%
%   result = nearpoly.gcd(p, q)
%   result = nearpoly.gcd({p, q}, 'noiseLevel', 1e-4)
%
% One text may hold them all. The result has the monic gcd, its degree, a cell array of cofactors,
% verdict and distance. 'degree' asks for the nearest divisor of that degree.
%
% See also nearpoly.run, for what all functions share.
result = run_on_polynomials('gcd', varargin);
end
