// FIR filters that are tapped cascades, and others that are not.
import { invalidInput, type Family } from "@nearpoly/core";
import { writeNumbers } from "@nearpoly/formats";
import { Vector, type Random } from "@nearpoly/kernels";
import { peakGain, tapsOf } from "./cascade.js";

/** Gaussian, with a peak gain of 1. Its end taps are not small, so that it really has this length. */
function randomFilter(length: number, isSymmetric: boolean, random: Random): Vector {
  const drawn = random.vector(length);
  for (const end of [0, length - 1]) drawn.set(end, drawn.re[end] + Math.sign(drawn.re[end]));
  const taps = isSymmetric ? drawn.map((_, k) => drawn.get(Math.min(k, length - 1 - k))) : drawn;
  return taps.over(peakGain(taps));
}

export const FAMILIES: Family<object>[] = [
  {
    id: "tapped-cascade",
    summary: "A random subfilter in series with itself, under random weights",
    job: "cascade",
    size: ["subfilter's length", "sections"],
    options: { linearPhase: false },
    generate({ size: [length, sections], options: { linearPhase }, random }) {
      if (length < 3 || sections < 2)
        throw invalidInput("The subfilter needs 3 taps or more, and 2 sections or more.");
      // Every symmetric filter is a cascade of three taps.
      if (linearPhase && (length < 5 || length % 2 === 0))
        throw invalidInput("A linear-phase subfilter has an odd length from 5.");
      const form = linearPhase ? "linear-phase" : "plain";
      const subfilter = randomFilter(length, linearPhase === true, random);
      const weights = Vector.concat([random.vector(sections), Vector.of([1])]);
      return {
        taps: writeNumbers(tapsOf({ form, subfilter, weights })),
        expected: {
          form,
          subfilter: writeNumbers(subfilter),
          weights: writeNumbers(weights.reversed()),
        },
      };
    },
  },
  {
    id: "no-cascade",
    summary: "A random filter, which should be called no cascade",
    job: "cascade",
    size: ["length"],
    options: { linearPhase: false },
    generate: ({ size: [length], options: { linearPhase }, random }) => ({
      taps: writeNumbers(randomFilter(length, linearPhase === true, random)),
      expected: { verdict: "none" },
    }),
  },
];
