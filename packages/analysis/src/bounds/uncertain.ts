// Polynomials together with the change in each coefficient that counts as distance 1.
//
// A constant factor, or x → γx, changes neither common divisors nor decompositions. Applied to the
// coefficients and their sizes alike, it leaves the distance as it was, too. Under relative noise
// the sizes follow the coefficients over many decades, and γ evens them out.
import { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  distanceWeights,
  scaleVariable,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";

export interface Uncertain {
  polynomial: Polynomial;
  /** A change Δ lies at the distance ‖Δ / sizes‖₂, root-sum-square over the polynomials. */
  sizes: Vector;
}

/** For polynomials of degree 1 or more. Each comes back with sizes of at most 1. */
export function withSizes(polynomials: readonly Polynomial[], noise: Noise): Uncertain[] {
  const weights = distanceWeights(polynomials, noise);
  const sum = (terms: number[]): number => terms.reduce((a, b) => a + b);
  const logRise = sum(weights.map((w) => Math.log(w[w.length - 1]) - Math.log(w[0])));
  const gamma = Math.exp(logRise / sum(polynomials.map(degreeOf)));
  return polynomials.map((p, i) => {
    const sizes = scaleVariable(new Vector(weights[i].map((weight) => 1 / weight)), gamma);
    const unit = sizes.maxAbs();
    return { polynomial: scaleVariable(p, gamma).over(unit), sizes: sizes.over(unit) };
  });
}
