// Of a large polynomial's roots, most lie so far from any other that they are simple whatever the errors.
// The searches and the judge look only at the rest.
import { gapBetween, picked, Vector } from "@nearpoly/kernels";
import { envelope, linkedGroups, nearestPoints } from "@nearpoly/polynomial";
import { cheapestOf, type CostedCluster } from "./proposals.js";
import type { Fitted, Input } from "./readings.js";

/** A ring seldom costs so many times less to draw in than the noise that made it. */
const LUCKY_RING = 100;
/** Among fewer roots, every structure is a cluster. */
const LEAST_TANGLE = 4;

/** The roots that errors of this level could carry to a neighbour. */
export function crowdedAt(margins: Float64Array, level: number): number[] {
  const crowded: number[] = [];
  for (let j = 0; j < margins.length; j++) if (margins[j] <= level) crowded.push(j);
  return crowded;
}

/** Whether rings may overlap: several discs meet, at the noise that the clusters allow, and form none. */
export function hasTangle(
  { roots, discs }: Input,
  margins: Float64Array,
  clusters: readonly CostedCluster[],
  loudest: number,
): boolean {
  const level = Math.min(loudest, LUCKY_RING * cheapestOf(clusters));
  const explained = new Set(
    clusters.flatMap(({ cost, members }) => (cost <= level ? members : [])),
  );
  const loose = crowdedAt(margins, level).filter((j) => !explained.has(j));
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
