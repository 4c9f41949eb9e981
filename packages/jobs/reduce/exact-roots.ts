// A pole at exactly z = 1 is an integrator, and a fit that moved it by the size of the noise could put
// it outside the circle. So roots at exactly ±1 that do not cancel are divided out, and the rest is
// fitted again.
import { measureGcd, type GcdAnswer, type GcdProblem, type MeasuredGcd } from "@nearpoly/core";
import { Complex, convolve, Vector } from "@nearpoly/kernels";
import {
  deflate,
  degreeOf,
  envelope,
  fromRoots,
  misfitAt,
  nearestPoints,
  rootsOf,
  type Polynomial,
} from "@nearpoly/polynomial";

/** A root is exact where a change of this share in the coefficients makes it so: some roundoffs. */
const EXACT = 8 * Number.EPSILON;

export function keepingExactRoots(
  problem: GcdProblem,
  answer: GcdAnswer,
  ask: (problem: GcdProblem) => GcdAnswer,
): MeasuredGcd {
  const { divisor, cofactors, distance, noise } = answer;
  if (distance <= EXACT) return answer;
  const kept = problem.polynomials.map((p, i) =>
    [1, -1].flatMap((point) =>
      Array<number>(countKept(p, point, divisor, cofactors[i])).fill(point),
    ),
  );
  if (kept.flat().length === 0) return answer;
  const polynomials = problem.polynomials.map((p, i) =>
    kept[i].reduce((rest, point) => deflate(rest, new Complex(point)), p),
  );
  const refit = ask({ polynomials, degree: degreeOf(divisor), noise });
  if (refit.verdict === "none") return answer;
  const whole = refit.cofactors.map((rest, i) => convolve(rest, fromRoots(Vector.of(kept[i]))));
  const measured = measureGcd(problem, { divisor: refit.divisor, cofactors: whole, noise });
  return measured.verdict === "found" ? measured : answer;
}

/** How many of p's roots at exactly this point went to the cofactor. */
function countKept(
  p: Polynomial,
  point: number,
  divisor: Polynomial,
  cofactor: Polynomial,
): number {
  const z = new Complex(point);
  let count = 0;
  for (let rest = p; degreeOf(rest) > 0 && misfitAt(rest, envelope(rest), z) <= EXACT; count++)
    rest = deflate(rest, z);
  if (count === 0) return 0;
  const roots = Vector.concat([cofactor, divisor].map(rootsOf));
  return nearestPoints(roots, z, count).filter((k) => k < degreeOf(cofactor)).length;
}
