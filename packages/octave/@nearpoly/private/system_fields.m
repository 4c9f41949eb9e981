function fields = system_fields(sys)
% A tf or zpk object as the fields of a transfer function, in powers of s or z.
if ~isa(sys, 'tf') && ~isa(sys, 'zpk')
  fail('unsupported', ...
       'nearpoly reads transfer functions, and not this %s model. Convert it with tf(sys).', ...
       class(sys));
end
[numerators, denominators, sample_time] = tfdata(sys);
% Octave's systems have no delays.
delays = zeros(size(numerators));
if ~is_octave()
  delays = totaldelay(sys);
end
entries = cell(size(numerators));
for i = 1:numel(entries)
  entry = struct('numerator', numerators{i}, 'denominator', denominators{i}, 'variable', 's');
  % A sample time of -1 is an unknown one, and Octave's -2 marks a static gain.
  if sample_time > 0 || sample_time == -1
    entry.variable = 'z';
  end
  if sample_time > 0
    entry.sampleTime = sample_time;
  end
  if delays(i) > 0
    entry.delay = delays(i);
  end
  entries{i} = entry;
end
fields = struct('entries', {entries});
if isscalar(entries)
  fields = entries{1};
end
end
