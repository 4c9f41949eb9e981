// The last digits, for input that is a composition but for rounding. Newton's method on f and the
// monic g together, with the residual in double-double, converges to the doubles nearest the true
// components: integers come back as integers.
import { minimise, UNDAMPED, type Point, type Policy, type Step } from "@nearpoly/fitting";
import { convolve, convolveExtended, leastSquares, Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  powersOf,
  relativeSize,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { linearised, moved, withMonicInner } from "./fit.js";
import { meanWeights, type Target } from "./target.js";

/** Each step gains the digits that the conditioning leaves, so few are needed. */
const POLICY: Policy = { maxSteps: 4, leastGain: 0, goal: 0, damping: UNDAMPED };
/** A coefficient whose whole effect on h is below this is zero for all that the input can say. */
const NEGLIGIBLE = Number.EPSILON / 4;

type Placed = Point & { pair: Components; residual: Polynomial };

/** The fit with a monic inner polynomial, and nearer to h if it can be. */
export function finishExactly(whole: Target, fit: Components): Components {
  const pointAt = (pair: Components): Placed => {
    const residual = residualOf(whole.h, pair);
    return { pair, residual, distance: residual.slice(1).weighted(whole.weights).norm() };
  };
  const start = pointAt(withMonicInner(fit));
  const target = { ...whole, weights: sharpWeights(whole, start.pair) };
  const stepFrom = ({ pair, residual }: Placed): Step<Placed> => {
    const next = newtonStep(target, pair, residual);
    const parts = [pair.outer, pair.inner];
    const changes = Vector.concat([next.outer, next.inner]).minus(Vector.concat(parts));
    // The start is as small as rounding already, so its distance can judge no step.
    return { to: () => pointAt(next), size: relativeSize(parts, changes), resolution: Infinity };
  };
  const { point } = minimise(start, stepFrom, POLICY, whole.effort.run);
  return point.distance <= Math.max(2 * start.distance, Number.EPSILON) ? point.pair : start.pair;
}

function newtonStep(
  target: Target,
  { outer, inner }: Components,
  residual: Polynomial,
): Components {
  const { outerDegree, innerDegree } = target;
  const upTo = (highest: number): number[] => Array.from({ length: highest }, (_, j) => j + 1);
  const powers = powersOf(inner, outerDegree);
  const system = linearised(target, { outer, powers }, upTo(innerDegree - 1), residual);
  const count = system.columns - 1;
  const change = leastSquares(system.block(0, 0, system.rows, count), system.column(count));

  const stepped = (p: Polynomial, highest: number, firstColumn: number): Polynomial => {
    const next = moved(p, upTo(highest), change.slice(firstColumn));
    for (const power of upTo(degreeOf(p) - 1)) {
      const effect = next.absAt(power) * system.column(firstColumn + power - 1).norm();
      if (effect < NEGLIGIBLE) next.set(power, 0);
    }
    return next;
  };
  return {
    outer: stepped(outer, outerDegree, 0),
    inner: stepped(inner, innerDegree - 1, outerDegree),
  };
}

/**
 * Rounding spoils no coefficient by more than a share of the sum of its terms' sizes. Where f has
 * terms of very different sizes, that is far below the envelope.
 */
function sharpWeights({ h, weights }: Target, { outer, inner }: Components): Float64Array {
  const terms = compose(new Vector(outer.magnitudes()), new Vector(inner.magnitudes()));
  return meanWeights(
    meanWeights(weights).map((envelope, row) => {
      const size = h.absAt(row + 1);
      return size === 0 ? envelope : Math.max(size, Math.min(envelope, terms.re[row + 1]));
    }),
  );
}

/** h − f(g), by Horner's rule in double-double. */
function residualOf(h: Polynomial, { outer, inner }: Components): Polynomial {
  let high = outer.slice(degreeOf(outer));
  let low = Vector.zeros(1);
  for (let k = degreeOf(outer) - 1; k >= 0; k--) {
    const product = convolveExtended(high, inner);
    low = product.low.plus(convolve(low, inner));
    high = product.high;
    // g(0) = 0 leaves this place empty, so nothing is rounded.
    high.set(0, outer.get(k));
  }
  return h.minus(high).addScaled(-1, low);
}
