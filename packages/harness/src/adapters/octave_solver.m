% Octave's routines as an outside solver: a job a line in, an answer a line out.
% The option tol goes to polygcd and to minreal. residue takes none.
1;

% A real list decodes as a column, and a complex one as a row for each pair.
function p = polynomial (numbers)
  p = numbers(:, 1).';
  if (columns (numbers) == 2)
    p += 1i * numbers(:, 2).';
  end
end

% jsonencode would round small numbers to zero.
function text = pairs (values)
  if (! all (isfinite (values)))
    error ("the answer contains NaN or infinity");
  end
  text = list (arrayfun (@(z) sprintf ("[%.17g,%.17g]", real (z), imag (z)), values, "UniformOutput", false));
end

function text = list (texts)
  text = ["[" strjoin(texts(:).', ",") "]"];
end

function fields = solve_gcd (job, tol)
  given = job.polynomials;
  % Lists of one length decode as one array.
  if (! iscell (given))
    given = arrayfun (@(i) permute (given(i, :, :), [2 3 1]), 1:rows (given), "UniformOutput", false);
  end
  divisor = polynomial (given{1});
  for i = 2:numel (given)
    divisor = polygcd (divisor, polynomial (given{i}), tol{:});
  end
  fields = ['"gcd":' pairs(divisor)];
end

function fields = solve_residues (job)
  [r, p, k, power] = residue (polynomial (job.numerator), polynomial (job.denominator));
  first = find (power(:) == 1);
  counts = diff ([first; numel(power) + 1]);
  terms = arrayfun (@(i, m) pairs (r(i:i + m - 1)), first, counts, "UniformOutput", false);
  fields = sprintf ('"poles":%s,"multiplicities":%s,"residues":%s,"direct":%s', pairs (p(first)), ...
                    jsonencode (num2cell (counts)), list (terms), pairs (k));
end

function fields = solve_reduce (job, tol)
  if (! exist ("minreal"))
    pkg load control;
  end
  system = tf (polynomial (job.numerator), polynomial (job.denominator));
  [b, a] = tfdata (minreal (system, tol{:}), "vector");
  fields = ['"numerator":' pairs(b) ',"denominator":' pairs(a)];
end

function fields = failure (code, message)
  fields = ['"error":' jsonencode(struct ("code", code, "message", message))];
end

function fields = answer (job)
  tol = {};
  if (isfield (job, "options") && isfield (job.options, "tol"))
    tol = {job.options.tol};
  end
  if (isfield (job, "variable") && strcmp (job.variable, "z^-1"))
    fields = failure ("unsupported", "It takes no powers of 1/z.");
  elseif (strcmp (job.job, "gcd"))
    fields = solve_gcd (job, tol);
  elseif (strcmp (job.job, "residues"))
    fields = solve_residues (job);
  elseif (strcmp (job.job, "reduce"))
    fields = solve_reduce (job, tol);
  else
    fields = failure ("unsupported", ["It has no " job.job "."]);
  end
end

crash_dumps_octave_core (false);
while (true)
  % fgetl would wait for the first letter of the next line. input fails at the end.
  try
    job = jsondecode (input ("", "s"));
  catch
    break;
  end
  try
    fields = answer (job);
  catch problem
    fields = failure ("solver-failed", problem.message);
  end
  printf ('{"id":%s,%s}\n', jsonencode (job.id), fields);
  fflush (stdout);
end
