// Which degrees are worth a fit. Up to the true degree a divisor lies within the noise, and one degree
// higher it lies as far away as chance puts it. So only a degree with a gap above it can convince.
import type { Landscape } from "./landscape.js";
import { CEILING, FLOOR } from "./model.js";

/** Lower bounds are loose by tens. A degree whose bound leaves less room than this has no gap. */
const LEAST_ROOM = 30;
/** A rival needs room for this share of the decades of the widest gap that is known. */
const RIVAL_SHARE = 0.5;
/** A bound above this stands clear of rounding. */
const RELIABLE_BOUND = 1e-9;
/** Such bounds at nearby degrees differ in looseness by less than this. */
const UNEVEN_LOOSENESS = 10;
/** Below a gap this wide, no degree is a rival, and the next is fitted only to be shown. */
export const CLEAR_GAP = 1e5;
/** Up to this degree, fits are too cheap to be saved on a guess. */
export const LOW_DEGREE = 12;

/** Branch and bound from the top. */
export function fitContenders(landscape: Landscape): void {
  for (let degree = nextContender(landscape); degree > 0; degree = nextContender(landscape)) {
    if (!landscape.advance(degree)) break;
  }
}

function nextContender(landscape: Landscape): number {
  const widest = Math.max(1, ...landscape.fitted().map((degree) => gapAbove(landscape, degree)));
  const needed = Math.max(LEAST_ROOM, widest ** RIVAL_SHARE);
  let above = CEILING;
  for (let degree = landscape.highest; degree > 0; degree--) {
    const room = above / Math.max(landscape.lower(degree), FLOOR);
    if (!landscape.isRefined(degree) && Math.min(room, likelyGap(landscape, degree)) > needed)
      return degree;
    above = Math.min(above, landscape.upper(degree));
  }
  return 0;
}

/** Fits those of these degrees that there can be, starting from the fit of this one. */
export function fitNeighbours(landscape: Landscape, degree: number, near: number[]): number[] {
  const degrees = near.filter((k) => k > 0 && k <= landscape.highest);
  landscape.growFrom(degree);
  for (const k of degrees) if (!landscape.fitAt(k) && landscape.affords(k)) landscape.refine(k);
  return degrees;
}

/** As far as it is known. With real coefficients the nearest above is often two up, for a complex pair. */
export function gapAbove(landscape: Landscape, degree: number): number {
  const next = [degree + 1, degree + 2].filter((k) => k <= landscape.highest);
  const above = Math.min(CEILING, ...next.map((k) => landscape.lower(k)));
  return above / Math.max(landscape.upper(degree), FLOOR);
}

/** Where the bounds stand clear of rounding they are loose alike, and the distances jump as they do. */
function likelyGap(landscape: Landscape, degree: number): number {
  const [lower, next] = [landscape.lower(degree), landscape.nextBounded(degree)];
  const isGuess = landscape.highest > LOW_DEGREE && lower >= RELIABLE_BOUND && next < Infinity;
  if (!isGuess || landscape.fitAt(degree)) return Infinity;
  return (UNEVEN_LOOSENESS * landscape.bound(next)) / lower;
}

/** The highest degree whose distance is within the limit, or 0. */
export function highestWithin(landscape: Landscape, limit: number): number {
  let degree = landscape.highest;
  while (degree > 0 && landscape.upper(degree) > limit) {
    if (landscape.lower(degree) > limit || !landscape.advance(degree, limit)) degree--;
  }
  return degree;
}
