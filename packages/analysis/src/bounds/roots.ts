// The lower bound for a decomposition from roots, where distance is between roots.
//
// A distance d means Δzⱼ = rⱼ δⱼ with ‖δ‖₂ = d, where rⱼ is ‖z‖₂ (absolute) or √n |zⱼ| (relative).
// The part of the change in h = Π (x − zⱼ) that is linear in δ is J δ, where column j of J is
// −rⱼ h / (x − zⱼ); it is at most ‖J‖₂ d. Expanding the product shows that no coefficient of the
// rest exceeds the like part of Π (x + |zⱼ| + rⱼ d). The bound is the largest d for which the two
// together stay within the bound on the coefficients, less the rounding in forming h and J, which is
// at most n ε times the coefficients of that same product.
import { convolve, Matrix, Vector } from "@nearpoly/kernels";
import {
  distanceWeights,
  fromRoots,
  relativeRootSizes,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import { normOf } from "../magnification.js";
import { decompositionBound } from "./decomposition.js";
import { ROUNDING } from "./singular.js";

/** Bisects the exponent of d, between the smallest double and 1, to five digits of d. */
const BISECTIONS = 30;

/** For a composite number of roots. Zero says nothing. */
export function rootDecompositionBound(given: Vector, noise: Noise): number {
  // The distance between roots has no unit, and this one keeps the coefficients of like size.
  const nonZero = given.magnitudes().filter((size) => size > 0);
  const unit = Math.exp(nonZero.reduce((sum, size) => sum + Math.log(size), 0) / nonZero.length);
  const roots = given.over(unit);
  const h = fromRoots(roots);
  if (!h.isFinite()) return 0;
  const bound = decompositionBound(h, noise);
  const [weights] = distanceWeights([h], noise);

  const n = roots.length;
  const moduli = roots.magnitudes();
  const reach = relativeRootSizes(roots).map((size) =>
    noise === "absolute" ? roots.norm() : Math.sqrt(n) * size,
  );
  const others = roots.toArray().map((_, j, all) => fromRoots(Vector.of(all.toSpliced(j, 1))));
  const slope = normOf(Matrix.fromColumns(others).weighted(weights, reach));

  const isWithinBound = (distance: number): boolean => {
    const { whole, nonlinear } = expanded(
      moduli,
      reach.map((r) => r * distance),
    );
    const rest = nonlinear.plus(whole.times(ROUNDING * n));
    return slope * distance + rest.weighted(weights).norm() < bound;
  };
  let [low, high] = [Math.log2(Number.MIN_VALUE), 0];
  if (!isWithinBound(2 ** low)) return 0;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (isWithinBound(2 ** middle)) low = middle;
    else high = middle;
  }
  return 2 ** low;
}

/** Π (x + moduliⱼ + movesⱼ), and its terms of second and higher order in the moves. Nothing cancels. */
function expanded(
  moduli: Float64Array,
  moves: Float64Array,
): { whole: Polynomial; nonlinear: Polynomial } {
  let [constant, linear, nonlinear] = [1, 0, 0].map((value) => Vector.of([value]));
  moduli.forEach((size, j) => {
    nonlinear = convolve(nonlinear, Vector.of([size + moves[j], 1])).addScaled(moves[j], linear);
    linear = convolve(linear, Vector.of([size, 1])).addScaled(moves[j], constant);
    constant = convolve(constant, Vector.of([size, 1]));
  });
  return { whole: constant.plus(linear).plus(nonlinear), nonlinear };
}
