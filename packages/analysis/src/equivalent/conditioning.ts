// The equivalent composition whose matrix of powers Ĝ is best conditioned (Su, "Polynomial
// Decomposition Algorithms in Signal Processing", 2013, section 4.2). cond(Ĝ)² bounds the
// sensitivities both ways between the outer and the composed polynomial, and is their product.
// Su finds the optimum by brute force; here a simplex search starts from his rule of thumb.
import { checkSize } from "@nearpoly/core";
import { Complex } from "@nearpoly/kernels";
import { degreeOf, type Components } from "@nearpoly/polynomial";
import { equivalentPair, type Frame } from "./pair.js";
import { PowerMatrix } from "./powers.js";
import { simplexMinimum } from "./simplex.js";

/** The search takes some hundreds of SVDs of this order, and the rule four. */
const MAX_OUTER_DEGREE = { rule: 300, optimal: 100 };
/** In units of 1 / M, the change of frame that moves the M-th power by a factor of about e. */
const FIRST_STEP = 0.3;
const PRECISION = 1e-4;

export const CONDITIONING_METHODS = ["rule", "optimal"] as const;
export type ConditioningMethod = (typeof CONDITIONING_METHODS)[number];

export interface Conditioned extends Components {
  /** cond(Ĝ) */
  conditionNumber: number;
  /** cond(G) / cond(Ĝ), where G belongs to the pair given. It stops at the largest double. */
  gain: number;
}

export function bestConditioned(pair: Components, method: ConditioningMethod): Conditioned {
  const outerDegree = degreeOf(pair.outer);
  checkSize(`Conditioning "${method}"`, "an outer degree", outerDegree, MAX_OUTER_DEGREE[method]);
  const powers = new PowerMatrix(pair.inner, outerDegree);
  const frame = method === "rule" ? powers.rule : search(powers, outerDegree, pair.inner.isComplex);
  const conditionNumber = powers.conditionNumber(frame);
  const gain = Math.min(powers.conditionNumber() / conditionNumber, Number.MAX_VALUE);
  // The rule is no guarantee: the pair given may be the better one.
  if (gain < 1) return { ...pair, conditionNumber: gain * conditionNumber, gain: 1 };
  return { ...equivalentPair(pair, frame), conditionNumber, gain };
}

function search(powers: PowerMatrix, outerDegree: number, complex: boolean): Frame {
  const { centre, radius } = powers.rule;
  const frameAt = ([logRadius, re, im]: number[]): Frame => ({
    centre: centre.plus(new Complex(re, im).times(radius / outerDegree)),
    radius: radius * Math.exp(logRadius / outerDegree),
  });
  const cost = (point: number[]): number => powers.conditionNumber(frameAt(point));
  return frameAt(simplexMinimum(cost, complex ? 3 : 2, FIRST_STEP, PRECISION));
}
