% Runs the test blocks of every .tst file here. Its argument names a JUnit file for the counts.
folder = fileparts(mfilename('fullpath'));
addpath(fileparts(folder));
pkg load control
[passed, total] = deal(0);
for file = glob(fullfile(folder, '*.tst')).'
  [own_passed, own_total] = test(file{1}, 'quiet', stdout);
  printf('%d of %d passed\n', own_passed, own_total);
  passed += own_passed;
  total += max(own_total, 1);
end
for report = argv().'
  if endsWith(report{1}, '.xml')
    file = fopen(report{1}, 'w');
    fprintf(file, '<testsuite tests="%d" failures="%d"/>\n', total, total - passed);
    fclose(file);
  end
end
exit(passed < total || total == 0);
