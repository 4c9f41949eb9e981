function result = residues(varargin)
% Finds the partial fractions of a transfer function, given as for nearpoly.reduce, by distinct pole.
%
%   result = nearpoly.residues(b, a)
%
% The result has poles, multiplicities, residues and direct. residues{i}(k) belongs to
% 1 / (s - poles(i))^k, or with 'variable', 'z^-1' to 1 / (1 - poles(i) z^-1)^k. Common poles and
% zeros cancel first, unless 'cancel' says how many do.
%
% See also nearpoly.residue, and nearpoly.run for what all functions share.
result = run_on_system('residues', varargin);
end
