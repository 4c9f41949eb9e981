import { Vector } from "@nearpoly/kernels";
import type { Polynomial } from "./arithmetic.js";
import { assign } from "./assignment.js";
import { envelope } from "./envelope.js";

/**
 * How distance is measured. "absolute": ‖Δp‖ / ‖p‖, root-sum-square over the polynomials.
 * "relative": the root mean square of Δaₖ / envelopeₖ, over all their coefficients.
 */
export type Noise = "absolute" | "relative";

/** Weights under which the distance is the plain 2-norm of all the weighted changes. */
export function distanceWeights(polynomials: readonly Polynomial[], noise: Noise): Float64Array[] {
  if (noise === "absolute")
    return polynomials.map((p) => new Float64Array(p.length).fill(1 / p.norm()));
  const count = polynomials.reduce((sum, p) => sum + p.length, 0);
  return polynomials.map((p) => envelope(p).map((size) => 1 / (size * Math.sqrt(count))));
}

/** How far these changes move the polynomials. */
export function sizeOfChanges(
  polynomials: readonly Polynomial[],
  changes: readonly Vector[],
  noise: Noise,
): number {
  const weights = distanceWeights(polynomials, noise);
  return Vector.concat(changes.map((change, i) => change.weighted(weights[i]))).norm();
}

/** For each root, the index of its partner among the others: those that lie nearest, in least squares. */
export function partnersOf(roots: Vector, others: Vector, weights?: Float64Array): Int32Array {
  const scale = Math.max(roots.maxAbs(), others.maxAbs()) || 1;
  const [a, b] = [roots.over(scale), others.over(scale)];
  const [aIm, bIm] = [a, b].map(({ im }) => im ?? new Float64Array(a.length));
  const squares = weights?.map((weight) => weight ** 2) ?? new Float64Array(a.length).fill(1);
  return assign(
    a.length,
    (i, j) => ((a.re[i] - b.re[j]) ** 2 + (aIm[i] - bIm[j]) ** 2) * squares[i],
  );
}

/** `others` in the order of their partners. */
export function matchRoots(roots: Vector, others: Vector): Vector {
  const partners = partnersOf(roots, others);
  return Vector.from(roots.length, (i) => others.get(partners[i]));
}

/**
 * The distance between two equally long sets of roots, matched. "absolute" is ‖Δz‖ / ‖z‖;
 * "relative" is the root mean square of |Δz| / |z|, with a zero root as large as the next smallest.
 */
export function rootDistance(roots: Vector, others: Vector, noise: Noise): number {
  if (!others.isFinite()) return Infinity;
  const changes = matchRoots(roots, others).minus(roots);
  if (noise === "absolute" || roots.maxAbs() === 0) return changes.norm() / (roots.norm() || 1);
  const weights = relativeRootSizes(roots).map((size) => 1 / size);
  return changes.weighted(weights).norm() / Math.sqrt(roots.length);
}

/** What the change in each root is measured against, under relative noise. */
export function relativeRootSizes(roots: Vector): Float64Array {
  const sizes = roots.magnitudes();
  const least = sizes.reduce((low, size) => (size > 0 ? Math.min(low, size) : low), roots.maxAbs());
  return sizes.map((size) => size || least);
}
