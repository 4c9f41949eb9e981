## roots: a multiple root is exact, in a column
%!assert (nearpoly.roots ([1 -9 27 -27]), [3; 3; 3])
%!assert (nearpoly.roots ('(x - 1)^2 (x + 2)'), [-2; 1; 1])

%!test
%! for p = {[1 -6 11 -6], [0 0 1 2 0], [1; 2; 5], [1 2i 3], 3, [], [0 0]}
%!   assert (sort (nearpoly.roots (p{1})), sort (roots (p{1})(:)), 1e-12);
%! end

%!test
%! lastwarn ('');
%! p = [1 -2.5106 -1.3485 7.5639 -4.8990];
%! assert (nearpoly.roots (p), [-sqrt(3); sqrt([2; 2; 2])], 1e-4);
%! assert (lastwarn (), '');
%! [~, result] = nearpoly.roots (p);
%! assert (result.multiplicities, [1; 3]);

## residue: the shapes and the order of the built-in
%!test
%! cases = {1, [1 3 7 5]; [2 5 3 6], [1 6 11 6]; [1 0 0 0], [2 0 -2]; [1 1i], [1 3 2];
%!          [1 1], [1 3 2]; 0, [1 3 2]; [1 2], 2; [1; 3], [1; 4; 4]};
%! for i = 1:rows (cases)
%!   [found, expected] = deal (cell (1, 3));
%!   [found{:}] = nearpoly.residue (cases{i, :});
%!   [expected{:}] = residue (cases{i, 1}(:).', cases{i, 2}(:).');
%!   assert (found, expected, 1e-7);
%! end

%!test
%! a = poly ([-1 -1 -1 -1 -1 -2]);
%! [r, p, k, result] = nearpoly.residue (1, a);
%! assert ([r, p], [-1 1 -1 1 -1 1; -2 -1 -1 -1 -1 -1].', 1e-14);
%! assert (result.multiplicities, [1; 5]);
%! [b, back] = residue (r, p, k);
%! assert ({b(end), back}, {1, a}, 1e-12);

%!test
%! [r, p] = nearpoly.residue ([1 1], [1 3 2], 'cancel', []);
%! assert ([r, p], [1, -2], 1e-14);

%!test
%! [r, p, k] = nearpoly.residue ([1 1], [1 -0.5], 'variable', 'z^-1');
%! assert ([r, p, k], [3, 0.5, -2], 1e-14);

%!error <powers of 1/z> nearpoly.residue ('1/(1 - 0.5z^-1)');
%!error <has a delay> nearpoly.residue ('exp(-2s)/(s + 1)');
%!error <residue takes b and a> nearpoly.residue (1, -1, []);

## minreal
%!test
%! [b, a, result] = nearpoly.minreal ([10 20 10], [1 8 18 16 5]);
%! assert ({b, a, result.cancelled}, {10, [1 6 5], [-1; -1]}, 1e-12);

%!test
%! sys = zpk ([-1 -3], [-1 -2 -5], 4);
%! [b, a] = tfdata (nearpoly.minreal (sys), 'vector');
%! [expected_b, expected_a] = tfdata (minreal (sys), 'vector');
%! assert ({b, a}, {expected_b, expected_a}, 1e-12);

%!test
%! sys = tf ({[1 -0.5], 1, 2; 3, [2 0.2], 0}, {[1 -1 0.25], [1 0], 1; [1 0.3], [1 0.1 0], 1}, 0.1);
%! sys.inname = {'u'; 'v'; 'w'};
%! reduced = nearpoly.minreal (sys);
%! [b, a, sample_time] = tfdata (reduced);
%! assert (b, {1, 1, 2; 3, 2, 0}, 1e-12);
%! assert (a, {[1 -0.5], [1 0], 1; [1 0.3], [1 0], 1}, 1e-12);
%! assert ({sample_time, reduced.inname}, {0.1, sys.inname});

%!test
%! lastwarn ('');
%! reduced = nearpoly.minreal (filt ([0 2 1], [1 -0.4 -0.25 0.1]));
%! [b, a] = filtdata (reduced, 'vector');
%! assert ({b, a}, {[0 2], [1 -0.9 0.2]}, 1e-12);
%! assert ({reduced.tsam, reduced.inv, lastwarn()}, {-1, true, ''});

%!assert (dcgain (nearpoly.minreal (tf (3))), 3)

%!warning <cancels 1 unstable pole> [b, a] = nearpoly.minreal ([1 -1], [1 0 -1]);
%!warning <Entry \(1, 2\): .* unstable> sys = nearpoly.minreal ([tf(1), tf([1 -1], [1 0 -1])]);
%!warning id=nearpoly:unusedTolerance sys = nearpoly.minreal (tf ([1 1], [1 3 2]), 1e-3);

%!test
%! lastwarn ('');
%! [~, ~, result] = nearpoly.minreal ([1 -1], [1 0 -1]);
%! assert ({numel(result.notes), lastwarn()}, {1, ''});

%!error <Convert it with tf> nearpoly.minreal (ss (-1, 1, 1, 0));
%!error <has a delay> nearpoly.minreal ('exp(-2s)/(s + 1)');
%!error <several inputs or outputs> nearpoly.minreal ('[1/(s + 1), 2/s]');
%!error <its own order> nearpoly.minreal (tf (1, [1 2]), 'ascending', true);
