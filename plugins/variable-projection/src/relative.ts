// The search under relative noise: growth from the top, tried again where it goes astray.
import { Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { firstWindow, grow, misfitOf, type Window } from "./growth.js";
import type { Target } from "./target.js";

/** Growth has gone astray, or the noise is uneven, where the misfit has risen this many times. */
const ASTRAY = 1e3;
/** Uneven noise settles within this factor more. Under a wrong split the misfit rises on and on. */
const UNEVEN = 100;
/** A further attempt leans toward a random g of this size, in units of the scales. */
const GUESS_SIZE = 0.03;
/** No fit of the top rows worse than this grows into a decomposition. */
const HOPELESS = 0.1;

export interface Grown extends Window {
  /** Whether it reached the last row, at about the misfit of the first ones. */
  steady: boolean;
}

export function growRepeatedly(
  target: Target,
  start: Polynomial,
  attempts: number,
  spent: () => boolean,
  persist: boolean,
): Grown {
  const { h, innerDegree, scales, effort } = target;
  const all = target.weights.length;
  const first = firstWindow(target, start);
  const astray = Math.min(HOPELESS, ASTRAY * misfitOf(first));
  const zero = (): Polynomial => Vector.zeros(innerDegree + 1);
  const random = (): Polynomial =>
    effort.run.random
      .vector(innerDegree + 1, h.isComplex)
      .weighted(scales)
      .times(GUESS_SIZE);

  let furthest = first;
  for (let attempt = 0; attempt < attempts && misfitOf(first) < HOPELESS && !spent(); attempt++) {
    effort.starts++;
    const window = grow(
      target,
      first,
      attempt ? random : zero,
      (misfit) => misfit > astray || spent(),
    );
    if (window.rows === all && misfitOf(window) <= astray) return { ...window, steady: true };
    const isBetter = window.rows - furthest.rows || misfitOf(furthest) - misfitOf(window);
    if (isBetter > 0) furthest = window;
  }
  // Rounding to so many digits, for one, leaves short top coefficients exact and spoils the others.
  const limit = persist ? HOPELESS : Math.min(HOPELESS, UNEVEN * misfitOf(furthest));
  return { ...grow(target, furthest, zero, (misfit) => misfit > limit || spent()), steady: false };
}
