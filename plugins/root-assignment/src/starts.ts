// First guesses at the inner polynomial g, which need no grouping.
//
// The power sums of all the roots give g, but a root of modulus ρ multiplies the errors in them by
// ρ to the power deg g. Such a root is harmless when treated apart: where |g| is far above every
// outer root, each root of g has one root of every group close by, so h^(1/M) ≈ g splits into one factor
// for each ring of roots. Each ring's factor comes from its own power sums. How many rings can be
// peeled off depends on the noise and the outer roots, so there is a start for each depth.
//
// One more start takes the centres of clusters of M roots for the roots of g. It is rough, but no
// noise is amplified in it.
import { convolve, Vector } from "@nearpoly/kernels";
import {
  fromPowerSums,
  fromRoots,
  meanOf,
  nearestPoints,
  powerSums,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Cloud } from "./cloud.js";

/** Rings are apart when |x|^deg g grows by e to this power between them. */
const LEAST_GAP = 0.25;
const MAX_STARTS = 12;

export function startsOf({ points, outerDegree, innerDegree, real }: Cloud): Polynomial[] {
  const sorted = Vector.of(points.toArray().sort((a, b) => a.abs() - b.abs()));
  const factorOf = (from: number, to: number): Polynomial => {
    const ring = sorted.slice(from * outerDegree, to * outerDegree);
    const factor = fromPowerSums(powerSums(ring, to - from).over(outerDegree));
    return real ? factor.realPart() : factor;
  };
  const depths = [{ peeled: Vector.of([1]), left: innerDegree }];
  for (let cut = innerDegree - 1; cut > 0; cut--) {
    const gap = sorted.absAt(cut * outerDegree) / sorted.absAt(cut * outerDegree - 1);
    if (!(innerDegree * Math.log(gap) > LEAST_GAP)) continue;
    const { peeled, left } = depths[depths.length - 1];
    depths.push({ peeled: convolve(peeled, factorOf(cut, left)), left: cut });
  }
  // The shallow depths matter most; the deepest serves roots that span many decades.
  depths.splice(MAX_STARTS - 1, depths.length - MAX_STARTS);
  const clustered = fromRoots(clusterCentres(sorted, outerDegree));
  const starts = depths
    .map(({ peeled, left }) => convolve(peeled, factorOf(0, left)))
    .concat(real ? clustered.realPart() : clustered)
    .filter((start) => start.isFinite());
  return starts.length > 0 ? starts : [Vector.from(innerDegree + 1, (k) => +(k === innerDegree))];
}

/** From the outside in: the last root that is left, with its nearest neighbours. */
function clusterCentres(byModulus: Vector, size: number): Vector {
  let left = byModulus;
  return Vector.from(left.length / size, () => {
    const members = nearestPoints(left, left.get(left.length - 1), size);
    const centre = meanOf(left, members);
    left = Vector.of(left.toArray().filter((_, k) => !members.includes(k)));
    return centre;
  });
}
