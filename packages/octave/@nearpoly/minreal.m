function varargout = minreal(varargin)
% Cancels common poles and zeros, of a tf or zpk object or of the vectors b and a.
%
%   sys = nearpoly.minreal(sys)
%   [b, a] = nearpoly.minreal(b, a)
%   [b, a] = nearpoly.minreal('(s + 1)/(s^2 - 1)', 'noiseLevel', 1e-4)
%
% A system may have several inputs and outputs, and keeps its sample time and its names. State
% space is refused. The data decide what cancels, so the tol of minreal(sys, tol) has no effect but
% a warning. The work is done on coefficients, which cannot hold the poles of a narrow filter of
% high order.
%
% A further output is the result of nearpoly.reduce. Where it is not asked for, its notes come as
% warnings, as that an unstable pole was cancelled.
%
% See also nearpoly.reduce, and nearpoly.run for what all functions share.
[inputs, options] = split_arguments(varargin, 1, 2, 'minreal takes a system, or b and a');
if is_system(inputs{1})
  if numel(inputs) == 2 && ~isempty(inputs{2})
    warning('nearpoly:unusedTolerance', ...
            'tol has no effect: the data decide. To state their errors, give ''noiseLevel''.');
  end
  result = run_on_system('reduce', [inputs(1), options]);
  varargout = {with_fractions(inputs{1}, result), result};
else
  result = run_on_system('reduce', varargin);
  check_alone(result, 'reduce');
  varargout = {result.numerator, result.denominator, result};
end
if nargout < numel(varargout)
  warn_of_notes(result);
end
end

function reduced = with_fractions(sys, result)
% Octave forbids any change to a static gain, and MATLAB's zpk has better roots than coefficients do.
is_static = is_octave() && get(sys, 'tsam') == -2;
if is_static || (isa(sys, 'zpk') && strcmp(result.verdict, 'none'))
  reduced = sys;
  return
end
entries = {result};
if isfield(result, 'entries')
  entries = result.entries;
end
numerators = cell(size(entries));
denominators = cell(size(entries));
for i = 1:numel(entries)
  % With one length, they mean the same whether the object counts powers of z or of 1/z.
  count = max(numel(entries{i}.numerator), numel(entries{i}.denominator));
  numerators{i} = padded(entries{i}.numerator, count);
  denominators{i} = padded(entries{i}.denominator, count);
end
changes = {'num', numerators, 'den', denominators};
if is_octave() && get(sys, 'inv')
  % Octave warns of any change to a system that it shows in powers of 1/z.
  changes = [{'inv', false}, changes, {'inv', true}];
end
reduced = set(tf(sys), changes{:});
if isa(sys, 'zpk')
  reduced = zpk(reduced);
end
end

function p = padded(p, count)
p = [zeros(1, count - numel(p)), p];
end
