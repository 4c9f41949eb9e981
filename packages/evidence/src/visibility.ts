// Up to what noise would a structure have shown? The nearest one is planted in the input, by shrinking
// what separates the two, until the judge accepts it.
import type { KnownErrors } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { decide } from "./decision.js";
import { ROUNDOFF, type ErrorModel } from "./errors.js";
import { weigh, type Reading } from "./judge.js";
import { readingOf, subjectOf } from "./ties.js";

/** It takes some ten readings, which beyond this size would cost more than the answer. */
const MOST_COEFFICIENTS = 64;

/** The highest power of ten at which the test passes, from roundoff up to the given noise level; or 0. */
export function loudestNoise(passes: (noiseLevel: number) => boolean, limit: number = 1): number {
  const least = Math.ceil(Math.log10(ROUNDOFF));
  let [good, bad] = [least - 1, Math.ceil(Math.log10(limit))];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(10 ** middle)) good = middle;
    else bad = middle;
  }
  return good < least ? 0 : Number(`1e${good}`);
}

/** The structure that lies nearest. */
export interface Nearest {
  fitted: readonly Polynomial[];
  conditions: number;
  readAt(errors: ErrorModel, distance: number): Reading;
}

/** Undefined for a large input. */
export function visibleUpTo(
  polynomials: readonly Polynomial[],
  { fitted, conditions, readAt }: Nearest,
  models: readonly ErrorModel[],
  known: KnownErrors,
): number | undefined {
  const [{ noise, weights, noiseUnit, isExact }] = models;
  if (isExact) return 0;
  const alike = models.filter((errors) => errors.noise === noise);
  const changes = polynomials.map((p, i) => p.minus(fitted[i]));
  const whole = Vector.concat(changes.map((change, i) => change.weighted(weights[i])));
  const own = (whole.norm() * noiseUnit) / Math.sqrt(conditions);
  if (whole.length > MOST_COEFFICIENTS || !(own > 0 && own < Infinity)) return undefined;
  const isSeen = (noiseLevel: number): boolean => {
    const planted = fitted.map((p, i) => p.plus(changes[i].times(noiseLevel / own)));
    const subject = subjectOf(planted, alike);
    const weighed = alike.flatMap((errors) => [
      weigh({ isTied: false }, readingOf(subject, errors)),
      weigh({ isTied: true }, readAt(errors, (whole.norm() * noiseLevel) / own)),
    ]);
    return decide(weighed, known).chosen.structure.isTied;
  };
  return loudestNoise(isSeen, Math.min(own, 1));
}
