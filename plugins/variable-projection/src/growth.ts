// The fit under relative noise, grown from the top coefficients down.
//
// The top rows of h tell of g far from the origin, and there only where |g| is largest: elsewhere gᴹ
// is below the noise. They leave g open in the other regions, and at high degree no start from them
// lies within reach of the whole fit. But each further row widens the known region a little, and a
// fit that is right on it carries over to its edge. So rows are added in strides, for as long as the
// distance stays at the misfit that the rows above have shown. A stride that fails is halved.
//
// A wrong split shows in the first few rows, where it costs next to nothing.
import type { Polynomial } from "@nearpoly/polynomial";
import { localModel, polish, project, type Fit, type Limits } from "./fit.js";
import { predict } from "./predict.js";
import { topRows, type Target } from "./target.js";

/** Rows beyond 2N in the first window, so that a small inner degree meets enough conditions too. */
const SPARE_ROWS = 8;
/** Coefficients computed in doubles are off by a few roundings. */
const LEAST_MISFIT = 4 * Number.EPSILON;
/** Over the misfit so far: the distance that ends a stage, and the most that lets it pass. */
const RISE = { goal: 2, most: 10 };
/** The shortest stride is this share of N. */
const SHORTEST_STRIDE = 1 / 2;
const STAGE = { maxSteps: 5, leastGain: 0.05 };
/** For a stride that cannot be halved. */
const PATIENT_STAGE = { maxSteps: 20, leastGain: 0.01 };

/** A fit to the top `rows` rows. */
export interface Window {
  rows: number;
  fit: Fit;
}

export function firstWindow(target: Target, start: Polynomial): Window {
  const rows = Math.min(target.weights.length, 2 * target.innerDegree + SPARE_ROWS);
  return { rows, fit: settle(topRows(target, rows), start, LEAST_MISFIT, STAGE) };
}

export function misfitOf({ fit }: Window): number {
  return Math.max(fit.distance, LEAST_MISFIT);
}

/**
 * Grows the window to the last row, unless `stop` says so at some misfit first. `guess` gives a g to
 * lean toward, where the rows leave it open.
 */
export function grow(
  target: Target,
  first: Window,
  guess: () => Polynomial,
  stop: (misfit: number) => boolean,
): Window {
  const all = target.weights.length;
  const shortest = Math.max(SPARE_ROWS, SHORTEST_STRIDE * target.innerDegree);
  let window = first;
  let misfit = misfitOf(first);
  let stride = target.innerDegree + SPARE_ROWS;
  while (window.rows < all && !stop(misfit)) {
    const { rows, fit } = window;
    const model = localModel(topRows(target, rows), fit);
    const holds = (next: Fit): boolean => next.distance <= RISE.most * misfit;
    for (stride = Math.min(stride, all - rows); ; stride = Math.ceil(stride / 2)) {
      const longer = topRows(target, rows + stride);
      const isLast = stride <= shortest || stop(misfit);
      const limits = isLast ? PATIENT_STAGE : STAGE;
      const before = target.effort.iterations;
      let next = settle(longer, predict(longer, fit, model, misfit, guess()), misfit, limits);
      if (!holds(next) && isLast) {
        const unpredicted = settle(longer, fit.inner, misfit, limits);
        if (unpredicted.distance < next.distance) next = unpredicted;
      }
      if (!holds(next) && !isLast) continue;
      if (next.distance === Infinity) return window;
      window = { rows: rows + stride, fit: next };
      // After a rise that no stride avoids, the noise itself has grown: creeping on gains nothing.
      if (!holds(next) || target.effort.iterations - before <= 2) stride *= 2;
      break;
    }
    misfit = Math.max(misfit, misfitOf(window));
  }
  return window;
}

function settle(top: Target, start: Polynomial, misfit: number, limits: Limits): Fit {
  return polish(top, project(top, start), { ...limits, goal: RISE.goal * misfit });
}
