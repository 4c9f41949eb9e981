// Noise σ spreads a root of multiplicity m over σ^(1/m), so a zero beside a repeated pole says little
// while the poles count as free. Tied as one root, they say as much as any. These are such structures.
import type { TiedRoots } from "@nearpoly/fitting";
import { Vector } from "@nearpoly/kernels";
import {
  byCost,
  clustersOf,
  meanOf,
  rootsOf,
  spreadOf,
  WIDEST_SPREAD,
  type Polynomial,
} from "@nearpoly/polynomial";

/** Each costs a dense fit. */
const MOST_STRUCTURES = 4;

/** From clusters of all the roots together, and from those of each polynomial alone. */
export function repeatedStructures(polynomials: readonly Polynomial[]): TiedRoots[] {
  const each = polynomials.map(rootsOf);
  const alone = each.map((_, own) => each.map((roots, i) => (i === own ? roots : Vector.zeros(0))));
  const all = [each, ...alone].flatMap(structuresAmong);
  return [
    ...new Map(
      all.map((structure) => [
        JSON.stringify(structure.counts) + structure.roots.norm().toPrecision(6),
        structure,
      ]),
    ).values(),
  ];
}

/** Where some cluster is more than a pair, which would weigh the same with any divisor. */
function structuresAmong(each: readonly Vector[]): TiedRoots[] {
  const points = Vector.concat(each);
  const owners = each.flatMap((roots, i) => Array<number>(roots.length).fill(i));
  const clusters = clustersOf(points).flatMap((cluster) => {
    const sides = each.map((_, i) => cluster.members.filter((k) => owners[k] === i));
    // Noise moves both the mean and the variance of each ring by about its own size.
    const costs = sides.flatMap((members) => {
      if (members.length === 0) return [];
      const centre = meanOf(points, members);
      const offset = centre.minus(cluster.centre).abs() / cluster.separation;
      return [offset, spreadOf(points, { ...cluster, members, centre })];
    });
    const cost = Math.max(Number.EPSILON, ...costs);
    // The tightest of n clusters that chance makes has a spread of about 1 / n.
    return cost <= Math.min(WIDEST_SPREAD, 1 / points.length) ? [{ ...cluster, sides, cost }] : [];
  });
  return byCost(clusters)
    .filter((set) =>
      set.some(({ sides }) => sides.flat().length > 2 && sides.some(({ length }) => length > 1)),
    )
    .slice(-MOST_STRUCTURES)
    .map((set) => ({
      roots: Vector.of(set.map(({ centre }) => centre)),
      counts: each.map((_, i) => set.map(({ sides }) => sides[i].length)),
    }));
}
