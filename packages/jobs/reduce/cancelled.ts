import type { Run } from "@nearpoly/core";
import { centringFactor } from "@nearpoly/fitting";
import { Vector } from "@nearpoly/kernels";
import {
  clustersOf,
  outermost,
  preciseRoots,
  spreadOf,
  zeroRootCount,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The common factor's coefficients may be this many times less certain than the input's. */
const AMPLIFICATION = 300;
/** Looser clusters are listed root by root, however noisy the input. */
const LOOSEST_RING = 1e-3;

/** The divisor's roots, with the ring that errors make of a repeated one drawn into its centre. */
export function cancelledRoots(divisor: Polynomial, distance: number, run: Run): Vector {
  const atOrigin = zeroRootCount(divisor);
  const rest = divisor.slice(atOrigin);
  const roots = preciseRoots(rest.times(centringFactor("The common factor", rest)), run);
  const limit = Math.min(LOOSEST_RING, AMPLIFICATION * Math.max(distance, Number.EPSILON));
  const rings = clustersOf(roots).filter((cluster) => spreadOf(roots, cluster) <= limit);
  for (const { members, centre, separation } of outermost(rings)) {
    const isReal = !divisor.isComplex && Math.abs(centre.im) < separation / 4;
    for (const k of members) roots.set(k, isReal ? centre.re : centre);
  }
  const all = Vector.concat([Vector.zeros(atOrigin), roots]).toArray();
  return Vector.of(all.sort((a, b) => a.re - b.re || a.im - b.im));
}
