// Of a large polynomial's roots, most lie so far from any other that they are simple whatever the errors.
// The searches and the judge look only at the rest.
import { gapBetween, picked, Vector } from "@nearpoly/kernels";
import { envelope, linkedGroups, nearestPoints, spreadOf } from "@nearpoly/polynomial";
import { cheapestOf, costedClusters, type CostedCluster } from "./proposals.js";
import type { Fitted, Input } from "./readings.js";

/** A ring seldom costs so many times less to draw in than the noise that made it. */
const LUCKY_RING = 100;
/** The tightest of n clusters that chance makes has a spread of about 1 / n, and seldom this share of that. */
const RARE_SPREAD = 1e-2;
/** A cluster with a wider spread may hold more than one root, or only part of one. */
const RING_SPREAD = 1e-3;
/** Among fewer roots, every structure is a cluster. */
const LEAST_TANGLE = 4;

/** The roots that errors of this level could carry to a neighbour. */
export function crowdedAt(margins: Float64Array, level: number): number[] {
  const crowded: number[] = [];
  for (let j = 0; j < margins.length; j++) if (margins[j] <= level) crowded.push(j);
  return crowded;
}

/**
 * The tight clusters and the cheap ones, and whether rings may overlap. The noise is at most the `loudest`,
 * and not much louder than the cheapest cluster shows. With a tolerance, any within `costliest` will do.
 */
export function crowdsOf(
  input: Input,
  margins: Float64Array,
  loudest: number,
  costliest?: number,
): { kinds: CostedCluster[][]; isTangled: boolean } {
  const { p, roots } = input;
  const all = costedClusters(p, roots, crowdedAt(margins, costliest ?? loudest));
  const level = Math.min(loudest, LUCKY_RING * cheapestOf(all));
  const tight = all.filter((each) => spreadOf(roots, each) <= RARE_SPREAD / roots.length);
  const cheap = all.filter(({ cost }) => cost <= (costliest ?? level));
  const rings = all.filter((each) => each.cost <= level && spreadOf(roots, each) <= RING_SPREAD);
  const explained = new Set(rings.flatMap(({ members }) => members));
  const loose = crowdedAt(margins, level).filter((j) => !explained.has(j));
  return { kinds: [tight, cheap], isTangled: hasTangle(input, margins, loose, level) };
}

/** Whether the discs of several of these roots meet. */
function hasTangle(
  { roots, discs }: Input,
  margins: Float64Array,
  loose: readonly number[],
  level: number,
): boolean {
  const radii = loose.map((j) => (discs.separations[j] * level) / margins[j]);
  const gap = (j: number, k: number): number =>
    gapBetween(roots, loose[j], loose[k]) / (radii[j] + radii[k]) || 0;
  return linkedGroups(loose.length, gap, 1).some(({ length }) => length >= LEAST_TANGLE);
}

/** The roots that none of these fits ties, and that the noise which they imply leaves apart. */
export function farRoots(
  { p, roots, discs }: Input,
  fits: readonly Fitted[],
  level: number,
): Vector {
  const near = new Set(crowdedAt(discs.margins(envelope(p)), level));
  for (const { roots: tied, multiplicities } of fits)
    multiplicities.forEach((m, j) =>
      nearestPoints(roots, tied.get(j), m).forEach((k) => near.add(k)),
    );
  const far = Array.from(roots.re.keys()).filter((k) => !near.has(k));
  // The band would be as wide as the whole matrix.
  return picked(roots, far.length > near.size ? far : []);
}

/** So many of the roots, in their own order. */
export function mostCrowded({ p, roots, discs }: Input, count: number): Vector {
  const margins = discs.margins(envelope(p));
  return picked(roots, crowdedAt(margins, margins.toSorted()[count - 1] ?? Infinity));
}
