// The Newton polygon: the upper convex hull of log |aₖ| against k. It is the size that each
// coefficient would have without chance cancellation. Unlike |aₖ| it survives zeros, and it moves
// with the coefficients under x → γx, so whatever is weighed by it is the same in any unit.
import { Vector } from "@nearpoly/kernels";
import type { Polynomial } from "./arithmetic.js";

/** Sizes and their inverses stay finite within e^±700. */
const LOG_RANGE = 700;

/**
 * The natural log of the envelope. Its slope after k is −log of about the modulus of the k-th
 * smallest root. Past the last non-zero coefficient at either end, the nearest slope continues.
 */
export function logEnvelope(p: Polynomial): Float64Array {
  const height = p.magnitudes();
  for (let k = 0; k < p.length; k++) height[k] = Math.log(height[k]);
  const slope = (i: number, j: number): number => (height[j] - height[i]) / (j - i);
  const hull: number[] = [];
  for (let k = 0; k < p.length; k++) {
    if (height[k] === -Infinity) continue;
    for (let n = hull.length; n > 1; n--) {
      if (slope(hull[n - 2], hull[n - 1]) > slope(hull[n - 2], k)) break;
      hull.pop();
    }
    hull.push(k);
  }
  if (hull.length < 2) return new Float64Array(p.length).fill(hull.length ? height[hull[0]] : 0);
  const logs = Vector.zeros(p.length).re;
  for (let k = 0, edge = 0; k < p.length; k++) {
    while (edge + 2 < hull.length && hull[edge + 1] <= k) edge++;
    logs[k] = height[hull[edge]] + (k - hull[edge]) * slope(hull[edge], hull[edge + 1]);
  }
  return logs;
}

export function envelope(p: Polynomial): Float64Array {
  const sizes = logEnvelope(p);
  for (let k = 0; k < p.length; k++)
    sizes[k] = Math.exp(Math.max(-LOG_RANGE, Math.min(LOG_RANGE, sizes[k])));
  return sizes;
}

/** The largest of these changes to the polynomials, end to end, each against its envelope. */
export function relativeSize(polynomials: readonly Polynomial[], changes: Vector): number {
  const sizes = Vector.concat(polynomials.map((p) => new Vector(envelope(p))));
  return changes.weighted(sizes.re.map((size) => 1 / size)).maxAbs();
}
