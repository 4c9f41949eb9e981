// The roots as the inner polynomial g sees them. To first order a root z must move by
// |g(z) − a| / |g′(z)| to join the outer root a, so 1 / |g′(z)| weighs its image g(z).
import { Vector, type Random } from "@nearpoly/kernels";
import { derivative, evaluate, type Polynomial } from "@nearpoly/polynomial";
import type { Cloud } from "./cloud.js";

/** Keeps squared weights and squared distances finite. */
const LARGEST = 1e100;
/** Slopes taken any nearer to a multiple root would give it a weight that drowns all the others. */
const LEAST_STEP = 1e-4;

export interface Images {
  values: Vector;
  /** Zero for a root so far out that its image overflows. */
  weights: Float64Array;
}

/**
 * `blur` is the root distance expected. At a multiple root g′ vanishes, so the slope is taken that
 * far to either side, and is never less than the rounding error of g accounts for.
 */
export function imagesOf({ points, sizes }: Cloud, inner: Polynomial, blur: number): Images {
  const slope = derivative(inner);
  const magnitudes = new Vector(inner.magnitudes());
  const weights = new Float64Array(points.length);
  const values = points.map((z, k) => {
    const step = Math.min(Math.max(blur, LEAST_STEP) * sizes[k], (z.abs() + 1) / inner.length);
    const steepness =
      (evaluate(slope, z.plus(step)).abs() + evaluate(slope, z.minus(step)).abs()) / 2;
    const rounding = Number.EPSILON * evaluate(magnitudes, z.abs()).re;
    const spread = steepness * sizes[k] + rounding / blur;
    if (!(spread < LARGEST)) return 0;
    weights[k] = Math.min(1 / spread, LARGEST);
    return evaluate(inner, z);
  });
  return { values, weights };
}

/** The squared distance from each root to each outer root, a row for each root. */
export function costsOf({ values, weights }: Images, outerRoots: Vector): Float64Array {
  const groups = outerRoots.length;
  const costs = new Float64Array(values.length * groups);
  for (let k = 0; k < values.length; k++) {
    for (let i = 0; i < groups; i++) {
      const re = values.re[k] - outerRoots.re[i];
      const im = (values.im ? values.im[k] : 0) - (outerRoots.im ? outerRoots.im[i] : 0);
      const cost = (re * re + im * im) * weights[k] ** 2;
      costs[k * groups + i] = cost < LARGEST ? cost : LARGEST;
    }
  }
  return costs;
}

/**
 * Adds outer roots to those `kept` until there are `groups`. Each is the image that lies farthest from the
 * outer roots so far, or with `random` one drawn in proportion to its squared distance. `distance` is the
 * root mean square distance to the nearest outer root.
 */
export function seedOuterRoots(
  images: Images,
  groups: number,
  kept: Vector = Vector.zeros(0),
  random?: Random,
): { outerRoots: Vector; distance: number } {
  const { values, weights } = images;
  const nearest = new Float64Array(values.length).fill(LARGEST);
  const outerRoots = kept.resized(groups);
  for (let i = 0; i < groups; i++) {
    if (i >= kept.length) {
      const scores = i === 0 ? weights : nearest;
      // Dividing by exponential variates makes the largest a draw in proportion to the scores.
      const drawn = random ? scores.map((score) => score / -Math.log(random.uniform())) : scores;
      outerRoots.set(i, values.get(drawn.reduce((best, s, k) => (s > drawn[best] ? k : best), 0)));
    }
    const costs = costsOf(images, outerRoots.slice(i, i + 1));
    for (let k = 0; k < costs.length; k++) nearest[k] = Math.min(nearest[k], costs[k]);
  }
  return {
    outerRoots,
    distance: Math.sqrt(nearest.reduce((sum, cost) => sum + cost) / nearest.length),
  };
}
