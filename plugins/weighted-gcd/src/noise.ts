// Absolute or relative noise? Small coefficients are nearly free in the absolute norm, so alone it
// would find structure in any graded polynomials. It is chosen only when the data bear it out.
import { divisorResidual } from "@nearpoly/polynomial";
import { isLevelBelow, jumpAt, measureJump } from "./jump.js";
import type { Landscape } from "./landscape.js";
import { conditionsOf, isExact } from "./model.js";

/** With one or two conditions, absolute noise counts only if the relative distance jumps this much too. */
const LEAST_RELATIVE_JUMP = 30;
/** A fit that moves coefficients by this share of their size has drowned them, not explained them. */
const DROWNED = 1e-2;
/** Absolute noise may make the relative distance this many times the tolerance, in small coefficients. */
const RELATIVE_SLACK = 100;
/** Absolute noise is chosen over relative when it makes the data this much likelier, in nats. */
const CLEARLY_LIKELIER = 5;

/** Against relative noise, which found less, the lower degrees must lie level within this luck. */
const ORDINARY_LUCK = 20;

type Answer = { landscape: Landscape; degree: number };

export function prefersAbsolute(
  { landscape: relative, degree: relativeDegree }: Answer,
  { landscape: absolute, degree }: Answer,
  tolerance?: number,
): boolean {
  const fit = absolute.fitAt(degree);
  // Graded polynomials lie within absolute rounding of many divisors, with no noise at all.
  if (!fit || degree < relativeDegree || isExact(absolute.model, fit.distance)) return false;
  if (divisorResidual(relative.model.polynomials, fit, relative.model.weights).norm() > DROWNED)
    return false;

  relative.tryStart(fit);
  const advantage = surprise(relative, degree) - surprise(absolute, degree);
  if (degree === relativeDegree) return advantage > CLEARLY_LIKELIER;
  if (tolerance !== undefined) {
    return relative.upper(degree) <= RELATIVE_SLACK * tolerance && advantage > -CLEARLY_LIKELIER;
  }
  const borneOut =
    conditionsOf(absolute.model, degree) > 2 ||
    (measureJump(relative, degree, LEAST_RELATIVE_JUMP) &&
      jumpAt(relative, degree) >= LEAST_RELATIVE_JUMP);
  return borneOut && advantage > 0 && isLevelBelow(absolute, degree, ORDINARY_LUCK);
}

/**
 * −log of the likelihood of the data under a noise model, up to a constant: with the noise level at
 * its best, and the factors integrated out. That is c log δ − Σ log w + log √det JᴴJ.
 */
function surprise(landscape: Landscape, degree: number): number {
  const { model } = landscape;
  const logWeights = model.weights.reduce(
    (sum, weights) => weights.reduce((partial, w) => partial + Math.log(w), sum),
    0,
  );
  const logDeterminant = landscape.fitAt(degree)?.linear?.logDeterminant ?? NaN;
  return (
    conditionsOf(model, degree) * Math.log(Math.max(landscape.upper(degree), model.floor)) -
    logWeights +
    logDeterminant
  );
}
