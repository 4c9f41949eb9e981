function result = reduce(varargin)
% Cancels the common poles and zeros of a transfer function, and says what that cost.
%
%   result = nearpoly.reduce(b, a)
%   result = nearpoly.reduce(sys, 'solver', 'sntln')
%
% sys is a tf or zpk object, a text, or the result of nearpoly.reduce, residues or zpk. The result
% has numerator, denominator, cancelled and responseChange. With several inputs or outputs it has
% entries{output, input}. 'degree' cancels that many pairs.
%
% See also nearpoly.minreal, and nearpoly.run for what all functions share.
result = run_on_system('reduce', varargin);
end
