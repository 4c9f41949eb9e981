function [r, p, k, result] = residue(varargin)
% Returns the partial fractions r, p, k of b(s) / a(s), as the built-in residue does.
%
%   [r, p, k] = nearpoly.residue(b, a)
%   [r, p, k, result] = nearpoly.residue(b, a, 'noiseLevel', 1e-6)
%
% The poles run from the largest magnitude down. A multiple one is repeated, with its residues by
% rising power. As in the built-in, a pole that a zero cancels stays, with a residue near zero;
% 'cancel', [] removes such poles. With 'variable', 'z^-1' the terms are those of residuez. To go
% back from r, p and k, use the built-in.
%
% The fourth output is the result of nearpoly.residues, and not Octave's powers e. Where it is not
% asked for, its notes come as warnings.
%
% See also nearpoly.residues, and nearpoly.run for what all functions share.
[inputs, options] = split_arguments(varargin, 1, 2, 'residue takes b and a');
given = with_options(struct('cancel', 0), options);
result = run_on_system('residues', [inputs, {'cancel', given.cancel}, options]);
check_alone(result, 'residues');
if strcmp(result.variable, 'z^-1') && ~isfield(given, 'variable')
  fail('invalid-input', 'This is a filter in powers of 1/z: say ''variable'', ''z^-1''.');
end
if nargout < 4
  warn_of_notes(result);
end

poles = result.poles;
terms = result.residues;
[~, order] = sortrows([-abs(poles), real(poles), -imag(poles)]);
r = reshape([terms{order}], [], 1);
p = repeated(poles(order), cellfun(@numel, terms(order)));
k = result.direct;
% The built-in's empty outputs are 0 by 0.
if isempty(k)
  k = [];
end
if isempty(p)
  [r, p] = deal([]);
end
end
