// Up to what noise would a structure have shown? The nearest one is planted in the input, by shrinking
// what separates the two, until the judge accepts it.
import type { KnownErrors } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { ROUNDOFF } from "./errors.js";
import { decide, weigh, type Reading } from "./judge.js";
import { readingOf, subjectOf } from "./ties.js";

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

/** `readings` are those of the fit, under each model of the errors. */
export function visibleUpTo(
  polynomials: readonly Polynomial[],
  fitted: readonly Polynomial[],
  readings: readonly Reading[],
  known: KnownErrors,
): number {
  const [{ errors: first, spreads }] = readings;
  const tied = readings.filter(({ errors }) => errors.noise === first.noise);
  const changes = polynomials.map((p, i) => p.minus(fitted[i]));
  const whole = Vector.concat(changes.map((change, i) => change.weighted(first.weights[i])));
  const own = (whole.norm() * first.levelUnit) / Math.sqrt(whole.length - spreads.length);
  if (!(own > 0 && own < Infinity) || first.isExact) return 0;
  return highestLevel(
    (level) => {
      const planted = fitted.map((p, i) => p.plus(changes[i].times(level / own)));
      const subject = subjectOf(
        planted,
        tied.map(({ errors }) => errors),
      );
      const weighed = tied.flatMap((reading) => [
        weigh({ isTied: false }, readingOf(subject, reading.errors)),
        weigh({ isTied: true }, { ...reading, distance: (whole.norm() * level) / own }),
      ]);
      return decide(weighed, known).chosen.structure.isTied;
    },
    Math.min(own, 1),
  );
}
