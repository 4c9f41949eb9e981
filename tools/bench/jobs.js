import { decompositionProblem, gcdProblem } from "./problems.js";
import { figure, lapack, table, time } from "./timing.js";

/** The mean milliseconds over several problems, after one to warm up, and how many came out right. */
function average(count, problem) {
  problem()[0]();
  let [total, right] = [0, 0];
  for (let k = 0; k < count; k++) {
    const [work, isRight] = problem();
    const start = performance.now();
    const result = work();
    total += performance.now() - start;
    right += Number(isRight(result));
  }
  return [total / count, `${right} of ${count}`];
}

export function gcds() {
  const row = table(
    "degree",
    "divisor",
    "whole GCD, ms",
    "over half the degree",
    "LAPACK's singular values ÷ that",
  );
  const natives = new Map(
    [250, 500, 1000, 2000].map((degree) => [degree, lapack("sylvester", degree)]),
  );
  for (const commonOf of [() => 20, (degree) => degree / 2]) {
    let previous = NaN;
    for (const degree of [250, 500, 1000, 2000, 4000]) {
      const times = [0, 1, 2].map(() =>
        time(`GCD at degree ${degree}`, ...gcdProblem(degree, commonOf(degree)), 3),
      );
      const mean = times.reduce((a, b) => a + b) / times.length;
      row(
        degree,
        commonOf(degree),
        figure(mean),
        figure(mean / previous, "×"),
        figure(natives.get(degree) / mean, "×"),
      );
      previous = mean;
    }
  }
  for (const [degree, common] of [
    [4, 1],
    [20, 10],
    [60, 15],
  ]) {
    row(
      degree,
      common,
      figure(time(`GCD at degree ${degree}`, ...gcdProblem(degree, common))),
      "",
      "",
    );
  }
}

export function decompositions() {
  const row = table("degrees", "noise", "mean ms", "right");
  for (const [size, noiseSize, count] of [
    [3, 1e-2, 100],
    [7, 1e-2, 100],
    [10, 1e-2, 30],
    [10, 0, 30],
    [30, 0, 10],
  ]) {
    const [ms, right] = average(count, () => decompositionProblem(size, size, noiseSize));
    row(`${size}×${size}`, noiseSize ? "40 dB" : "none", figure(ms), right);
  }
}

export function publishedSolvers() {
  const row = table("solver", "problem", "mean ms", "right");
  const report = (solver, label, count, problem) => {
    const [ms, right] = average(count, problem);
    row(solver, label, figure(ms), right);
  };
  report("qrgcd", "degree 1020, divisor 20", 3, () =>
    gcdProblem(1020, 20, { solver: "qrgcd", tolerance: 1e-6 }, 1e-13),
  );
  for (const solver of ["gauss-newton", "stln", "lnstls", "sntln", "lnsntls"]) {
    report(solver, "degree 20, divisor 8 given", 10, () =>
      gcdProblem(20, 8, { solver, degree: 8 }, 1e-8),
    );
  }
  for (const solver of ["mean-square", "newton", "risvd", "stls-relaxation"]) {
    report(solver, "3×3 at 40 dB", 10, () => decompositionProblem(3, 3, 1e-2, { solver }));
  }
}
