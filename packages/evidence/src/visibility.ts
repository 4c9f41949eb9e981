// Up to what noise would a structure have shown? The nearest one is planted in the input, by shrinking
// what separates the two, until the judge accepts it.
import type { KnownErrors } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { ROUNDOFF, type ErrorModel } from "./errors.js";
import { decide, weigh } from "./judge.js";
import { readingOf, subjectOf, type Subject, type Ties } from "./ties.js";

/** The highest power of ten at which the test passes, from roundoff up to the given level; or 0. */
export function highestLevel(passes: (level: number) => boolean, limit: number = 1): number {
  const least = Math.ceil(Math.log10(ROUNDOFF));
  let [good, bad] = [least - 1, Math.ceil(Math.log10(limit))];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (passes(10 ** middle)) good = middle;
    else bad = middle;
  }
  return good < least ? 0 : Number(`1e${good}`);
}

export function visibleUpTo(
  input: Subject,
  models: readonly ErrorModel[],
  fit: Ties,
  conditions: number,
  known: KnownErrors,
): number {
  const relevant = models.filter(({ noise }) => noise === models[0].noise);
  const changes = input.polynomials.map((p, i) => p.minus(fit.fitted[i]));
  const { weights, levelUnit } = models[0];
  const whole = Vector.concat(changes.map((change, i) => change.weighted(weights[i]))).norm();
  const own = (whole * levelUnit) / Math.sqrt(conditions);
  if (!(own > 0) || models[0].isExact) return 0;
  const tied = relevant.map((errors) => readingOf(input, errors, fit));
  return highestLevel((level) => {
    const planted = fit.fitted.map((p, i) => p.plus(changes[i].times(level / own)));
    const subject = subjectOf(planted, relevant);
    const readings = relevant.flatMap((errors, k) => {
      const distance = (whole * level) / own;
      return [
        weigh({ isTied: false }, readingOf(subject, errors)),
        weigh({ isTied: true }, { ...tied[k], distance }),
      ];
    });
    return decide(readings, known).chosen.structure.isTied;
  }, own);
}
