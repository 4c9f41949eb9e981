// What can be settled exactly before any search: roots at zero, and the overall scale.
import type { GcdProblem, KnownErrors } from "@nearpoly/core";
import { errorModelsOf, exactCommonDegree, type ErrorModel } from "@nearpoly/evidence";
import { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  logEnvelope,
  timesPower,
  zeroRootCount,
  type Factors,
} from "@nearpoly/polynomial";

/** Products and squares of numbers up to this size stay far from overflow. */
const ORDINARY_SIZE = 1e30;

export interface Reduction {
  /** What is left to solve. Its polynomials may be constants, and its degree 0. */
  problem: GcdProblem;
  /** The power of x that goes into the divisor. */
  zeros: number;
  /** Of the errors in what is left. */
  errorModels(known: KnownErrors): ErrorModel[];
  /** Of its GCD, if the numbers are exact as they are written. */
  exactDegree(): number;
  restore(factors: Factors): Factors;
}

export function reduce(problem: GcdProblem): Reduction {
  const { polynomials, degree } = problem;
  // Under absolute noise a zero coefficient is as uncertain as any other.
  const own = polynomials.map((p) => (problem.noise === "absolute" ? 0 : zeroRootCount(p)));
  const zeros = Math.min(...own, degree ?? Infinity);
  // A root at zero meets no other root, unless the degree that is asked for forces it to.
  const forced = polynomials.some((p, i) => degreeOf(p) - own[i] < (degree ?? 0) - zeros);
  const removed = own.map((count) => (forced ? zeros : count));
  const stripped = polynomials.map((p, i) => p.slice(removed[i]));
  const scales = stripped.map(centringScale);
  return {
    problem: {
      ...problem,
      polynomials: stripped.map((p, i) => p.over(scales[i])),
      degree: degree === undefined ? undefined : degree - zeros,
    },
    zeros,
    errorModels: (known) =>
      errorModelsOf(
        stripped,
        { ...known, noise: problem.noise },
        scales.map((scale) => 1 / scale),
      ),
    exactDegree: () => exactCommonDegree(stripped),
    restore: ({ divisor, cofactors }) => ({
      divisor: timesPower(withoutDust(divisor), zeros),
      cofactors: cofactors.map((u, i) =>
        timesPower(withoutDust(u).times(scales[i]), removed[i] - zeros),
      ),
    }),
  };
}

/** The power of two in the middle of the coefficients' range. Dividing by it rounds nothing. */
function centringScale(p: Vector): number {
  const logs = logEnvelope(p);
  const middle = (logs.reduce((a, b) => Math.max(a, b)) + Math.min(logs[0], logs[degreeOf(p)])) / 2;
  if (Math.abs(middle) < Math.log(ORDINARY_SIZE)) return 1;
  return 2 ** Math.max(-1022, Math.min(1023, Math.round(middle / Math.LN2)));
}

/** A part far below the rounding of its own envelope is a zero that the iteration was approaching. */
function withoutDust(p: Vector): Vector {
  const logs = logEnvelope(p);
  const clean = (part: Float64Array): Float64Array =>
    part.map((value, k) =>
      Math.abs(value) < Number.EPSILON ** 1.5 * Math.exp(logs[k]) ? 0 : value,
    );
  return new Vector(clean(p.re), p.im && clean(p.im));
}
