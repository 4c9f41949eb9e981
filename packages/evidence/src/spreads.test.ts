import { convolve, Random, Vector } from "@nearpoly/kernels";
import { fromRoots, rootsOf } from "@nearpoly/polynomial";
import { expect, it } from "vitest";
import { errorModelsOf, readingOf, subjectOf, weigh } from "./index.js";

it.each([1, 2, 3])(
  "weighs a tie without the far roots as it does with them all (seed %d)",
  (seed) => {
    const random = new Random(seed);
    const rest = random.vector(41);
    const withPair = (gap) => convolve(rest, fromRoots(Vector.of([0.4 - gap, 0.4 + gap])));
    const [p, fitted] = [withPair(1e-5), withPair(0)];
    const models = errorModelsOf([p], {});
    /** The prior is left out: that of the far roots is the same only for the same roots. */
    const oddsOn = (subject) => {
      const logs = models.flatMap((errors) => {
        const distance = p.minus(fitted).weighted(errors.weights[0]).norm();
        const tie = {
          fitted: [fitted],
          distance,
          cofactors: [rest],
          roots: Vector.of([0.4]),
          counts: [[2]],
        };
        return [undefined, tie].map(
          (each) => weigh({}, { ...readingOf(subject, errors, each), logPrior: 0 }).logProbability,
        );
      });
      return logs.map((log) => log - logs[0]);
    };
    const local = subjectOf([p], models, rootsOf(rest));
    expect(local.free).toHaveLength(2);
    expect(oddsOn(local)).toEqual(
      oddsOn(subjectOf([p], models)).map((log) => expect.closeTo(log, 1)),
    );
  },
);
