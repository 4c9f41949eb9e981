// Structures one step from a fit. Where rings overlap, a proposal often takes in a simple root, joins
// two multiple ones, or leaves a cluster out.
import { Complex, Vector } from "@nearpoly/kernels";
import {
  clustersOf,
  conjugatePartners,
  envelope,
  nearestPoints,
  rootsOf,
} from "@nearpoly/polynomial";
import { costedClusters, fromClusters, type Structure } from "./proposals.js";
import { isSmall, type Fitted, type Input } from "./readings.js";

/** Each multiple root costs two more fits, and a structure with many is seldom in doubt. */
const MOST_ROOTS = 10;
/** Of the sets of clusters among the simple roots, so many of the tightest are added in turn. */
const MOST_ADDED = 2;

type Multiple = [root: Complex, multiplicity: number];

export function* neighboursOf({ p, roots }: Input, fit: Fitted): Generator<Structure> {
  if (fit.roots.length > MOST_ROOTS) return;
  const all = multiplesOf(fit);
  const partners = conjugatePartners(fit.roots);
  for (const [j, [z, m]] of all.entries()) {
    const isPair = !p.isComplex && partners[j] !== j;
    if (isPair && partners[j] < j) continue;
    const others = all.filter((_, k) => k !== j && !(isPair && k === partners[j]));
    const replacedBy = (...parts: Multiple[]): Structure => {
      const mirrored = isPair
        ? parts.map(([root, count]): Multiple => [root.conjugate(), count])
        : [];
      return structureOf([...others, ...parts, ...mirrored]);
    };
    yield replacedBy([z, m - 1]);
    if (m < 4) continue;
    // Two roots at z ± δ give their rings the variance δ², which noise hardly moves.
    const variance = nearestPoints(roots, z, m)
      .map((k) => roots.get(k).minus(z))
      .reduce((sum, offset) => sum.plus(offset.times(offset)), new Complex(0));
    const step = variance.over(m).pow(0.5);
    yield replacedBy([z.plus(step), m >> 1], [z.minus(step), m - (m >> 1)]);
  }
  // The first proposals for a large polynomial have all its likely clusters.
  if (!isSmall(p)) return;
  const [rest] = fit.cofactors;
  for (const more of fromClusters(
    costedClusters(rest, envelope(rest), clustersOf(rootsOf(rest))),
  ).slice(0, MOST_ADDED))
    yield structureOf([...all, ...multiplesOf(more)]);
}

function multiplesOf({ roots, multiplicities }: Structure): Multiple[] {
  return multiplicities.map((m, j) => [roots.get(j), m]);
}

function structureOf(parts: readonly Multiple[]): Structure {
  const multiple = parts.filter(([, m]) => m > 1);
  const roots = Vector.of(multiple.map(([root]) => root));
  return { roots, multiplicities: multiple.map(([, m]) => m), answeredBy: "root-clusters" };
}
