// Noise δ splits a root of multiplicity m into a ring of radius about δ^(1/m). The ring is wide,
// but its mean and its complex variance Σ (z − mean)² / m move only by O(δ). So a cluster that is
// one root has a variance far below the square of the distance to its neighbours, while m evenly
// spaced simple roots have from 1/9 to 1/3 of it.
import { Complex, gapBetween, modulus, picked, Vector } from "@nearpoly/kernels";
import { linkedGroups } from "./linkage.js";

/** Of a cluster that may be one root: less than half that of evenly spaced roots. */
export const WIDEST_SPREAD = 0.05;

export interface Cluster {
  members: number[];
  centre: Complex;
  /** From the centre to the nearest point outside, or to the origin if that is nearer. */
  separation: number;
}

/**
 * The groups of two or more that form under relative distance and stand apart, smallest first. Only the
 * points at the indices `among` can be members.
 */
export function clustersOf(
  points: Vector,
  among: readonly number[] = Array.from(points.re.keys()),
): Cluster[] {
  const own = picked(points, among);
  const sizes = own.magnitudes();
  const gap = (j: number, k: number): number => gapBetween(own, j, k) / (sizes[j] + sizes[k]);
  const clusters: Cluster[] = [];
  // For each point, the last group that held it.
  const marks = new Int32Array(points.length);
  let mark = 0;
  linkedGroups(among.length, gap, Infinity, (group) => {
    const members = group.map((j) => among[j]);
    const centre = meanOf(points, members);
    mark++;
    for (const k of members) marks[k] = mark;
    const separation = separationOf(centre, points, (k) => marks[k] === mark);
    if (members.every((k) => points.get(k).minus(centre).abs() < separation))
      clusters.push({ members, centre, separation });
  });
  return clusters;
}

/** Of clusters that come smallest first, those that lie inside no other. */
export function outermost<C extends Cluster>(clusters: readonly C[]): C[] {
  const taken = new Set<number>();
  return [...clusters].reverse().filter(({ members }) => {
    if (taken.has(members[0])) return false;
    for (const k of members) taken.add(k);
    return true;
  });
}

/**
 * The sets of clusters to try: all those up to some cost, wherever the next cost is clearly higher.
 * The fewest come first.
 */
export function byCost<C extends Cluster & { cost: number }>(clusters: readonly C[]): C[][] {
  const costs = clusters.map(({ cost }) => cost).sort((a, b) => a - b);
  return costs
    .filter((cost, i) => !(costs[i + 1] <= CLEARLY_HIGHER * cost))
    .map((limit) => outermost(clusters.filter(({ cost }) => cost <= limit)));
}

/** Costs that noise of one size produces scatter by about this factor. */
const CLEARLY_HIGHER = 5;

export function meanOf(points: Vector, members: readonly number[]): Complex {
  return members.reduce((sum, k) => sum.plus(points.get(k)), new Complex(0)).over(members.length);
}

/** |Σ (z − centre)²| / m, as a share of the squared separation. */
export function spreadOf(points: Vector, { members, centre, separation }: Cluster): number {
  const offsets = members.map((k) => points.get(k).minus(centre).over(separation));
  return offsets.reduce((sum, z) => sum.plus(z.times(z)), new Complex(0)).abs() / members.length;
}

/** Relative noise cannot carry a root across the origin, so the origin counts as a neighbour. */
export function separationOf(z: Complex, points: Vector, isOwn: (k: number) => boolean): number {
  const distances = distancesFrom(z, points);
  let least = z.abs();
  for (let k = 0; k < distances.length; k++)
    if (distances[k] < least && !isOwn(k)) least = distances[k];
  return least;
}

export function distancesFrom(z: Complex, { re, im }: Vector): Float64Array {
  const distances = Vector.zeros(re.length).re;
  for (let k = 0; k < re.length; k++) distances[k] = modulus(re[k] - z.re, (im ? im[k] : 0) - z.im);
  return distances;
}

/** The indices of the `count` points nearest to z, the nearest first. */
export function nearestPoints(points: Vector, z: Complex, count: number): number[] {
  const distances = distancesFrom(z, points);
  const nearest: number[] = [];
  for (let k = 0; k < distances.length; k++) {
    let place = nearest.length;
    while (place > 0 && distances[k] < distances[nearest[place - 1]]) place--;
    if (place < count) nearest.splice(place, 0, k);
    if (nearest.length > count) nearest.pop();
  }
  return nearest;
}

/** The multiplicities above 1, highest first. */
export function patternOf(multiplicities: readonly number[]): number[] {
  return multiplicities.filter((m) => m > 1).sort((a, b) => b - a);
}
