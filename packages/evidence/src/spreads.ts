// The spreads of a reading, from its free directions.
//
// Roots that lie far from any other are free in every reading, and spread far more than the noise. With
// the others in the monic factor C, the directions of the far roots and of the gain span the multiples
// of C. So they add to Σ log sᵢ the log of the volume of the weighted xᵏ C, and a constant that drops
// out. Of the other directions, only what lies across those multiples counts. One banded QR gives both.
import {
  BlockToeplitzOperator,
  Matrix,
  solveBanded,
  triangularFactor,
  Vector,
} from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import type { Reading } from "./judge.js";

/** The diagonal is near the singular values after so many QR steps, and its product is exact. */
const QR_STEPS = 3;

/** About the singular values. Those that are lost in the rounding of the largest count as `least`. */
export function spreadsOf(directions: Matrix, least: number, largest: number = 0): Float64Array {
  let r = triangularFactor(directions);
  for (let step = 1; step < QR_STEPS; step++) r = triangularFactor(r.adjoint());
  const values = Vector.from(r.columns, (k) => r.get(k, k).abs());
  const lost = Number.EPSILON * Math.max(largest, values.maxAbs());
  return values.re.map((value) => (value < lost ? least : value));
}

/** The directions are those of the roots of `near`, the factor C above, and are not yet weighted. */
export function spreadsBesideFar(
  near: Polynomial,
  directions: readonly Vector[],
  weights: Float64Array,
  least: number,
): Pick<Reading, "spreads" | "far"> {
  const count = weights.length - near.length + 1;
  const all = new BlockToeplitzOperator(
    [count, ...directions.map(() => 1)],
    [{ weights, filters: [near, ...directions] }],
  );
  const border = directions.map((_, j) => j + 1);
  const { corner, logBands } = solveBanded(all, Vector.zeros(weights.length), border);
  const largest = directions.reduce((most, d) => Math.max(most, d.weighted(weights).norm()), 1);
  return { spreads: spreadsOf(corner, least, largest), far: { count, logVolume: logBands } };
}
