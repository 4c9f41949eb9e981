import { convolve, Vector } from "../../packages/kernels/src/index.ts";
import { normal, rootsProblem, systemProblems } from "./problems.js";
import { figure, mpsolve, numpyRoots, table, time } from "./timing.js";

/** Above this degree NumPy takes a minute. */
const HIGHEST_FOR_NUMPY = 1000;

const ramp = Array.from({ length: 201 }, (_, k) => 201 - k);
const lowPass = Array.from({ length: 1001 }, (_, k) => {
  const t = k - 500;
  return (t ? Math.sin(0.7 * t) / t : 0.7) * (0.54 + 0.46 * Math.cos((Math.PI * t) / 500));
});
const withTriple = (p) => Array.from(convolve(Vector.of(p), Vector.of([1, -1.5, 0.75, -0.125])).re);

export function rootFinding() {
  const row = table(
    "polynomial",
    "degree",
    "whole job, ms",
    "numpy.roots ÷ that",
    "MPSolve ÷ that",
  );
  const times = [
    ["normal coefficients", normal(200)],
    ["normal coefficients", normal(1000)],
    ["normal coefficients", normal(4000)],
    ["201, 200, …, 1", ramp],
    ["low-pass filter", lowPass],
    ["normal, times (x − ½)³", withTriple(normal(997)), [3]],
  ].map(([name, p, pattern]) => {
    const degree = p.length - 1;
    const ours = time(`roots: ${name}`, ...rootsProblem(p, pattern));
    const others = [degree > HIGHEST_FOR_NUMPY ? NaN : numpyRoots(p), mpsolve(p)];
    row(name, degree, figure(ours), ...others.map((ms) => figure(ms / ours, "×")));
    return ours;
  });
  console.log(`\nDegree 4000 takes ${figure(times[2] / times[1])} times as long as degree 1000.`);
}

export function systems() {
  const jobs = ["reduce", "residues", "zpk"];
  const row = table("degree", "common factor", "gcd, ms", ...jobs.map((job) => `${job} ÷ gcd`));
  for (const [degree, common] of [
    [1000, 20],
    [1000, 500],
  ]) {
    const problems = systemProblems(degree, common);
    const [base, ...others] = ["gcd", ...jobs].map((job) => time(job, ...problems[job]));
    row(degree, common, figure(base), ...others.map((ms) => figure(ms / base, "×")));
  }
}
