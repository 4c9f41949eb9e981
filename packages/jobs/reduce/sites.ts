// A site is a place where zeros and poles meet: a cluster that holds both, far tighter than its
// neighbourhood. The poles and zeros of a narrow-band filter lie close together, and its numerator
// and denominator lie very near a common factor; but each pole is about as far from the next pole
// as from the nearest zero, so such a filter has no sites.
import { Vector, type Complex } from "@nearpoly/kernels";
import {
  clustersOf,
  fromRoots,
  meanOf,
  spreadOf,
  type Cluster,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The loosest site: four digits leave about this much between a pole and the zero that it cancels. */
const LOOSEST = 0.05;

export interface Site extends Cluster {
  /** Of the numerator and of the denominator. */
  roots: [zeros: Complex[], poles: Complex[]];
  /** The means of those. */
  zero: Complex;
  pole: Complex;
  /** How many pairs cancel here. */
  pairs: number;
  /** The gap between the means, or the variance about either, relative to the separation. */
  cost: number;
}

export function sitesOf(zeros: Vector, poles: Vector): Site[] {
  const points = Vector.concat([zeros, poles]);
  return clustersOf(points).flatMap((cluster) => {
    const sides = [true, false].map((isZero) =>
      cluster.members.filter((k) => k < zeros.length === isZero),
    );
    const pairs = Math.min(...sides.map(({ length }) => length));
    if (pairs === 0) return [];
    const [zero, pole] = sides.map((members) => meanOf(points, members));
    const cost = Math.max(
      Number.EPSILON,
      zero.minus(pole).abs() / cluster.separation,
      spreadOf(points, { ...cluster, members: sides[0], centre: zero }),
      spreadOf(points, { ...cluster, members: sides[1], centre: pole }),
    );
    const roots = sides.map((members) => members.map((k) => points.get(k))) as Site["roots"];
    return cost <= LOOSEST ? [{ ...cluster, roots, zero, pole, pairs, cost }] : [];
  });
}

export function pairsIn(sites: readonly Site[]): number {
  return sites.reduce((sum, { pairs }) => sum + pairs, 0);
}

/** The factor that cancels every pair. */
export function divisorOf(sites: readonly Site[]): Polynomial {
  const roots = sites.flatMap(({ centre, pairs }) => Array<Complex>(pairs).fill(centre));
  return fromRoots(Vector.of(roots));
}

/** Whether these roots of a divisor are the sites' pairs. */
export function occupies(roots: Vector, sites: readonly Site[]): boolean {
  const points = roots.toArray();
  return (
    roots.length === pairsIn(sites) &&
    sites.every(({ centre, separation, pairs }) => {
      const inside = points.filter((z) => z.minus(centre).abs() < separation / 2);
      return inside.length === pairs;
    })
  );
}
