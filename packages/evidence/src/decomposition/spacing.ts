// How near a decomposition can come to roots that have no structure.
//
// A small root distance proves nothing by itself: n roots near the unit circle lie within about 1/n
// of those of xⁿ − 1, and any cloud far from the origin is near one multiple root. What counts is the
// distance against the spacing of the roots. A decomposition puts c = (M − 1)(N − 1) conditions on
// them, so the chance of coming within δ falls as (δ / spacing)ᶜ. Complex roots do not count twice:
// they may lie on a curve, as those on the unit circle do.
import { spend, type Vector } from "@nearpoly/kernels";
import { relativeRootSizes, type Noise } from "@nearpoly/polynomial";

/** Fits to roots without structure end near this many spacings, for the closest-packed of them. */
export const CHANCE_SPACINGS = 0.55;
/** The median of this many roots' spacings is steady enough. */
const SAMPLED_ROOTS = 100;

/**
 * The distance to the j-th nearest root over j, at the j from M to n/2 that makes it largest, as a root
 * distance. Nearer neighbours are passed over because a true decomposition has clusters of M roots.
 */
export function spacingOf(roots: Vector, outerDegree: number, noise: Noise): number {
  const count = roots.length;
  const typical = roots.norm() / Math.sqrt(count);
  const sizes = relativeRootSizes(roots);
  const samples = Math.min(count, SAMPLED_ROOTS);
  const spacings = new Float64Array(samples).map((_, sample) => {
    const k = Math.floor((sample * count) / samples);
    const root = roots.get(k);
    const gaps = roots
      .map((z) => z.minus(root))
      .magnitudes()
      .sort();
    let spacing = 0;
    for (let j = outerDegree; 2 * j <= count; j++) spacing = Math.max(spacing, gaps[j] / j);
    return spacing / ((noise === "absolute" ? typical : sizes[k]) || 1);
  });
  return spacings.sort()[samples >> 1];
}

/** The least root distance that moves a root onto one that differs from it. */
export function leastMergeOf(roots: Vector): number {
  const all = roots.toArray();
  let least = Infinity;
  for (const z of all) {
    spend(4 * all.length);
    for (const other of all) least = Math.min(least, z.minus(other).abs() || least);
  }
  return least / roots.norm();
}
