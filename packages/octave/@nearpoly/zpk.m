function result = zpk(varargin)
% Finds the zeros, poles, gain, stability and second-order sections of a transfer function, given
% as for nearpoly.reduce.
%
%   result = nearpoly.zpk(b, a, 'variable', 'z^-1')
%
% The result has the distinct zeros and poles, zeroMultiplicities, poleMultiplicities, gain, damping,
% stability and sections. Nothing cancels.
%
% See also nearpoly.run, for what all functions share.
result = run_on_system('zpk', varargin);
end
