%!shared p, q
%! p = [1 -3.3 2.42];
%! q = [1 0.9 -2.2];

## Every way to give polynomials
%!assert (nearpoly.gcd (p, q).cofactors, {[1 -2.2]; [1 2]}, 1e-12)
%!assert (nearpoly.gcd ({p.', 'x² + 0.9x − 2.2'}).gcd, [1 -1.1], 1e-12)
%!assert (nearpoly.gcd ("x^2 - 1\nx^3 - 1", 'solver', 'qrgcd').gcd, [1 -1], 1e-12)
%!assert (nearpoly.rank ('x^2 - 1', 'x^3 - 1', int8 ([1 -1])).gcdDegree, 1)
%!assert (nearpoly.gcd (single (p), single (q)).gcd, [1 -1.1], 1e-6)
%!assert (nearpoly.decompose ([1 4 10 13 11 3 0], 'outerDegree', 2).inner, [1 2 3 0], 1e-12)
%!assert (nearpoly.decompose ('roots', [1 -1 2 -2]).outer, [1 -5 4], 1e-12)
%!assert (nearpoly.cascade ([0 3 11 13 10 4 1]).verdict, 'found')
%!assert (nearpoly.run ('roots', 'coefficients', [1 -2 1], 'multiplicities', 2).roots, 1, 1e-12)

## Every way to give a transfer function
%!assert (nearpoly.reduce ('tf([1 1],[1 2 1])', 'solver', 'sntln').denominator, [1 1], 1e-9)
%!assert (nearpoly.reduce ('s + 1', 's^2 - 1').denominator, [1 -1], 1e-12)
%!assert (nearpoly.zpk (nearpoly.reduce (tf ([1 -2], [1 -2.5 1], 0.1))).stability, 'stable')
%!assert (nearpoly.residues (1, [1 4 5 2]).residues, {1; [-1 1]}, 1e-12)

%!test
%! result = nearpoly.zpk (nearpoly.reduce ([tf([1 1], [1 3 2]); tf(1, [1 0])]));
%! assert (cellfun (@(entry) entry.poles, result.entries), [-2; 0], 1e-12);

%!test
%! result = nearpoly.gcd (p, q, 'solver', 'gauss-newton', 'options', struct ('maxIterations', 7), ...
%!                        'lowerBound', true, 'noiseLevel', []);
%! assert (result.settings.solvers(1).options.maxIterations, 7);
%! assert ([result.lowerBounds.degree], [1 2]);

%!test
%! result = nearpoly.sensitivity ([1 0 0], [1 0 0]);
%! assert (result.sensitivities.innerToComposedRoots, 'unbounded');
%! assert (result.sensitivities.composedRootsToInner, NaN);

## Every double comes back as it went, with no note of rounding
%!test
%! randn ('state', 1);
%! b = randn (1, 201) .* 10 .^ (-200:2:200);
%! result = nearpoly.reduce (b, 1, 'exact', true);
%! assert ({result.numerator, result.notes}, {b, cell(0, 1)});

%!assert (nearpoly.reduce ([1, intmax('int64')], 1).notes{1}(1:32), 'The number "9223372036854775807"')

%!error id=nearpoly:unknownSolver nearpoly.gcd (p, q, 'solver', 'none-such');
%!error id=nearpoly:invalidInput nearpoly.roots ('x^2 + "$(exit 3)" `%d` \n''');
%!error <Unknown field "noiseLevl"> nearpoly.gcd (p, q, 'noiseLevl', 1e-3);
%!error <'solver' has no value> nearpoly.reduce ('1/s', 'solver');
%!error <pair 2 has no name> nearpoly.gcd (p, q, 'seed', 1, 2, 3);
%!error <NaN or Inf> nearpoly.roots ([1 NaN]);
%!error <not a 2x2 double> nearpoly.roots ([1 2; 3 4]);
%!error <two or more polynomials> nearpoly.gcd ([p; q]);
%!error <not a double alone> nearpoly.reduce (p);
%!error <must name a job> nearpoly.run (p);
