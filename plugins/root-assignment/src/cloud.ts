// The roots in a frame of their own, x = centre + unit × t, in which powers of t are well scaled.
import type { DecompositionProblem } from "@nearpoly/core";
import { Complex, Vector } from "@nearpoly/kernels";
import {
  compose,
  fromRoots,
  relativeRootSizes,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The origin stays unless the centroid is this much nearer to the roots: a shift blurs tiny roots. */
const WORTH_CENTRING = 0.8;
/** Below this a double has begun to lose digits. */
const SMALLEST_NORMAL = 2 ** -1022;

export interface Cloud {
  points: Vector;
  centre: Complex;
  unit: number;
  real: boolean;
  outerDegree: number;
  innerDegree: number;
  noise: Noise;
  /** A move of each point by δ times its size is a root distance of δ. */
  sizes: Float64Array;
}

/** The roots of inner − a, for each root a of the outer polynomial. */
export interface Model {
  inner: Polynomial;
  outerRoots: Vector;
}

export interface Fit extends Model {
  /** The root distance, or an estimate of it. */
  distance: number;
}

function median(values: Float64Array): number {
  return values.slice().sort()[values.length >> 1];
}

export function cloudOf(problem: DecompositionProblem, noise: Noise): Cloud {
  const { data, complex, outerDegree, innerDegree } = problem;
  const count = data.length;
  const mean = data.toArray().reduce((sum, z) => sum.plus(z.over(count)), new Complex(0));
  const centroid = complex ? mean : new Complex(mean.re);
  const reach = (from: Complex): number => median(data.map((z) => z.minus(from)).magnitudes());
  const origin = new Complex(0);
  const centre = reach(centroid) < WORTH_CENTRING * reach(origin) ? centroid : origin;
  const shifted = data.map((z) => z.minus(centre));
  const distances = shifted.magnitudes();
  // Roots within rounding of the centre say nothing of the unit.
  const apart = Math.sqrt(Number.EPSILON) * shifted.maxAbs();
  const unit = median(distances.filter((distance) => distance > apart)) || data.maxAbs() || 1;

  const typical = data.norm() / Math.sqrt(count);
  const sizes = relativeRootSizes(data).map(
    (size) => (noise === "absolute" ? typical : size) / unit || 1,
  );
  const points = shifted.over(unit);
  return { points, centre, unit, real: !complex, outerDegree, innerDegree, noise, sizes };
}

/**
 * The model in the user's x: a monic inner polynomial with no constant term, and a monic outer.
 * Undefined if the coefficients are out of range.
 */
export function componentsOf(
  cloud: Cloud,
  model: Model,
): { outer: Polynomial; inner: Polynomial; outerRoots: Vector } | undefined {
  const { centre, unit, innerDegree } = cloud;
  const scaled = model.inner.map((value, k) => value.times(unit ** (innerDegree - k)));
  const inner = compose(scaled, Vector.of([centre.negated(), 1]));
  const outerRoots = model.outerRoots.map((outerRoot) =>
    outerRoot.times(unit ** innerDegree).minus(inner.get(0)),
  );
  inner.set(0, 0);
  const outer = fromRoots(outerRoots);
  const underflows = Math.max(unit, centre.abs()) ** cloud.points.length < SMALLEST_NORMAL;
  if (!outer.isFinite() || !inner.isFinite() || underflows) return undefined;
  return { outer: cloud.real ? outer.realPart() : outer, inner, outerRoots };
}
