// Of a large polynomial's roots, most lie so far from any other that they are simple whatever the errors.
// The searches look only at the rest.
import { picked, type Vector } from "@nearpoly/kernels";
import {
  clustersOf,
  fromRoots,
  spreadOf,
  WIDEST_SPREAD,
  type Polynomial,
} from "@nearpoly/polynomial";
import { cheapestOf, costedClusters, type CostedCluster } from "./proposals.js";
import type { Input } from "./readings.js";

/** A ring seldom costs so many times less to draw in than the noise that made it. */
const LUCKY_RING = 100;
/**
 * The tightest of n clusters that chance makes has a spread of about 1 / n, and costs more than that to draw
 * in. Seldom is either this share of it.
 */
const RARE = 1e-2;
/**
 * Among fewer roots, such as a pair and its conjugate, every structure is made of clusters. More are an
 * ill-conditioned stretch, such as a filter's stop band, whose search would take seconds.
 */
const TANGLE = { least: 5, most: 32 };
/** From 1 to the product of the roots. Beyond it, fits in double-double overflow. */
const MOST_DECADES = 250;

/** The roots that errors of this size could carry to a neighbour. */
export function crowdedAt(margins: Float64Array, noiseLevel: number): number[] {
  const crowded: number[] = [];
  for (let j = 0; j < margins.length; j++) if (margins[j] <= noiseLevel) crowded.push(j);
  return crowded;
}

/** Whether errors near this size make rings of most roots. These may overlap, and then form no clusters. */
export function isMostlyRings(margins: Float64Array, noiseLevel: number): boolean {
  return crowdedAt(margins, LUCKY_RING * noiseLevel).length > margins.length / 2;
}

/**
 * The factor that holds the most crowded roots, if they are few. Where its rings overlap, or surround a
 * simple root, they form no clusters; but it is small enough for the whole search.
 */
export function crowdedFactor({ p, roots, margins }: Input, least: number): Polynomial | undefined {
  const tightest = margins.reduce((a, b) => Math.min(a, b));
  const crowd = crowdedAt(
    margins,
    Math.min(RARE / roots.length, LUCKY_RING ** 2 * Math.max(least, tightest)),
  );
  if (crowd.length < TANGLE.least || crowd.length > TANGLE.most) return undefined;
  const factor = fromRoots(picked(roots, crowd));
  if (!(Math.abs(Math.log10(factor.absAt(0))) < MOST_DECADES)) return undefined;
  return p.isComplex ? factor : factor.realPart();
}

/** The tight ones, and those that cost no more than a tolerance allows or the cheapest suggests. */
export function likelyClusters(
  { p, sizes, roots }: Input,
  among: readonly number[],
  costliest?: number,
): CostedCluster[][] {
  const rings = clustersOf(roots, among).filter(
    (each) => costliest || spreadOf(roots, each) <= WIDEST_SPREAD,
  );
  const all = costedClusters(p, sizes, rings);
  const limit = costliest ?? Math.min(LUCKY_RING * cheapestOf(all), RARE / roots.length);
  return [
    all.filter((each) => spreadOf(roots, each) <= RARE / roots.length),
    all.filter(({ cost }) => cost <= limit),
  ];
}

/** So many of the roots, in their own order. */
export function mostCrowded({ roots, margins }: Input, count: number): Vector {
  return picked(roots, crowdedAt(margins, margins.toSorted()[count - 1] ?? Infinity));
}
