// Of a large polynomial's roots, most lie so far from any other that they are simple whatever the errors.
// The searches and the judge look only at the rest.
import { picked, type Vector } from "@nearpoly/kernels";
import {
  clustersOf,
  fromRoots,
  nearestPoints,
  sizeOfChanges,
  spreadOf,
  WIDEST_SPREAD,
  type Polynomial,
} from "@nearpoly/polynomial";
import { cheapestOf, costedClusters, type CostedCluster } from "./proposals.js";
import { SMALL_DEGREE, type Fitted, type Input } from "./readings.js";

/** A ring seldom costs so many times less to draw in than the noise that made it. */
const LUCKY_RING = 100;
/** The tightest of n clusters that chance makes has a spread of about 1 / n, and seldom this share of that. */
const RARE_SPREAD = 1e-2;
/**
 * Among fewer roots, such as a pair and its conjugate, every structure is made of clusters. More are an
 * ill-conditioned stretch, such as a filter's stop band, whose search would take seconds.
 */
const TANGLE = { least: 5, most: 32 };

/** The roots that errors of this level could carry to a neighbour. */
export function crowdedAt(margins: Float64Array, level: number): number[] {
  const crowded: number[] = [];
  for (let j = 0; j < margins.length; j++) if (margins[j] <= level) crowded.push(j);
  return crowded;
}

/** Whether errors near this level make rings of most roots. These may overlap, and then form no clusters. */
export function isMostlyRings(margins: Float64Array, level: number): boolean {
  return crowdedAt(margins, LUCKY_RING * level).length > margins.length / 2;
}

/**
 * The factor that holds the most crowded roots, if they are few. Where its rings overlap, or surround a
 * simple root, they form no clusters; but it is small enough for the whole search.
 */
export function crowdedFactor(
  { p, roots, margins }: Input,
  least: number,
  loudest: number,
): Polynomial | undefined {
  const tightest = margins.reduce((a, b) => Math.min(a, b));
  const crowd = crowdedAt(margins, Math.min(loudest, LUCKY_RING ** 2 * Math.max(least, tightest)));
  if (crowd.length < TANGLE.least || crowd.length > TANGLE.most) return undefined;
  const factor = fromRoots(picked(roots, crowd));
  return p.isComplex ? factor : factor.realPart();
}

/** The tight ones, and those that cost no more than a tolerance allows or the cheapest suggests. */
export function likelyClusters(
  { p, roots }: Input,
  among: readonly number[],
  costliest?: number,
): CostedCluster[][] {
  const rings = clustersOf(roots, among).filter(
    (each) => costliest || spreadOf(roots, each) <= WIDEST_SPREAD,
  );
  const all = costedClusters(p, rings);
  const limit = costliest ?? LUCKY_RING * cheapestOf(all);
  return [
    all.filter((each) => spreadOf(roots, each) <= RARE_SPREAD / roots.length),
    all.filter(({ cost }) => cost <= limit),
  ];
}

/** The roots that a fit ties, and those that its noise, or else the least, leaves crowded. */
function nearRoots({ p, roots, margins }: Input, fit: Fitted, least: number): Set<number> {
  const tied = fit.multiplicities.flatMap((m, j) => nearestPoints(roots, fit.roots.get(j), m));
  return new Set([...tied, ...crowdedAt(margins, Math.max(least, levelOf(p, fit)))]);
}

/**
 * Whether a fit claims more noise than the digits show, and so much that many other roots would be lost in
 * it. Free roots then explain the input about as well, and weighing them would take the cube of their number.
 */
export function isDrowned(input: Input, fit: Fitted, least: number): boolean {
  if (levelOf(input.p, fit) <= LUCKY_RING * least) return false;
  const tied = fit.roots.length + fit.conditions;
  return nearRoots(input, fit, least).size - tied > SMALL_DEGREE;
}

function levelOf(p: Polynomial, { changes, conditions }: Fitted): number {
  return sizeOfChanges([p], changes, "relative") * Math.sqrt(p.length / conditions);
}

/** Those that are near for none of the fits. */
export function farRoots(input: Input, fits: readonly Fitted[], least: number): Vector {
  const near = new Set(fits.flatMap((fit) => [...nearRoots(input, fit, least)]));
  const far = Array.from(input.roots.re.keys()).filter((k) => !near.has(k));
  // The band would be as wide as the whole matrix.
  return picked(input.roots, far.length > near.size ? far : []);
}

/** So many of the roots, in their own order. */
export function mostCrowded({ roots, margins }: Input, count: number): Vector {
  return picked(roots, crowdedAt(margins, margins.toSorted()[count - 1] ?? Infinity));
}
