import { Vector, type Complex } from "@nearpoly/kernels";
import { degreeOf, evaluate, fromRoots, symmetrised, type Polynomial } from "@nearpoly/polynomial";

export const UNGROUPED = -1;

/** Root k is taken to satisfy inner(x) = outerRoots[labels[k]]. */
export interface Grouping {
  inner: Polynomial;
  outerRoots: Vector;
  labels: Int32Array;
  /** Set where a program that should have given these was not solved. */
  fallback?: string;
}

/**
 * Clusters the values of the inner polynomial at the roots, and keeps the largest clusters (Su
 * 5.2.2). A cluster holds at most deg inner roots, so a repeated root of the outer gives several.
 * The smallest roots go first and lead the clusters, since their values are the most accurate.
 */
export function clusterImages(roots: Vector, inner: Polynomial, threshold: number): Grouping {
  const size = degreeOf(inner);
  const moduli = roots.magnitudes();
  const clusters: { leader: Complex; members: number[] }[] = [];
  for (const k of [...moduli.keys()].sort((a, b) => moduli[a] - moduli[b])) {
    const image = evaluate(inner, roots.get(k));
    let nearest: number[] | undefined;
    let least = threshold;
    for (const { leader, members } of clusters) {
      const gap = members.length < size ? leader.minus(image).abs() : Infinity;
      if (gap < least) [nearest, least] = [members, gap];
    }
    if (nearest) nearest.push(k);
    else clusters.push({ leader: image, members: [k] });
  }
  const largest = clusters
    .sort((a, b) => b.members.length - a.members.length)
    .slice(0, roots.length / size);
  const labels = new Int32Array(roots.length).fill(UNGROUPED);
  largest.forEach(({ members }, group) => members.forEach((k) => (labels[k] = group)));
  return { inner, labels, outerRoots: Vector.of(largest.map(({ leader }) => leader)) };
}

/** The last step of each of Su's algorithms: the outer polynomial from its roots. */
export function componentsFrom(
  { inner, outerRoots: found, fallback }: Grouping,
  real: boolean,
): { outer: Polynomial; inner: Polynomial; outerRoots: Vector; fallback?: string } {
  const outerRoots = real ? symmetrised(found) : found;
  const outer = fromRoots(outerRoots);
  return { outer: real ? outer.realPart() : outer, inner, outerRoots, fallback };
}
