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
  const logs = p.magnitudes();
  // The corners so far, and the slope that leads to each.
  const corners: number[] = [];
  const slopes = Vector.zeros(logs.length).re;
  for (let k = 0; k < logs.length; k++) {
    if ((logs[k] = Math.log(logs[k])) === -Infinity) continue;
    for (let n = corners.length - 1; n >= 0; n--) {
      slopes[k] = (logs[k] - logs[corners[n]]) / (k - corners[n]);
      if (n === 0 || slopes[corners[n]] > slopes[k]) break;
      corners.pop();
    }
    corners.push(k);
  }
  if (corners.length < 2) return logs.fill(corners.length ? logs[corners[0]] : 0);
  for (let edge = 1, k = 0; edge < corners.length; edge++) {
    const [from, slope] = [corners[edge - 1], slopes[corners[edge]]];
    const end = edge + 1 < corners.length ? corners[edge] : logs.length;
    for (const height = logs[from]; k < end; k++) logs[k] = height + (k - from) * slope;
  }
  return logs;
}

/**
 * The size that each coefficient counts as under relative noise: the exponential of `logEnvelope`.
 */
export function envelope(p: Polynomial): Float64Array {
  const sizes = logEnvelope(p);
  for (let k = 0; k < sizes.length; k++)
    sizes[k] = Math.exp(Math.max(-LOG_RANGE, Math.min(LOG_RANGE, sizes[k])));
  return sizes;
}

/** The largest of these changes to the polynomials, end to end, each against its envelope. */
export function relativeSize(polynomials: readonly Polynomial[], changes: Vector): number {
  const sizes = Vector.concat(polynomials.map((p) => new Vector(envelope(p))));
  return changes.weighted(sizes.re.map((size) => 1 / size)).maxAbs();
}
