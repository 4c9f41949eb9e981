// A subfilter is fixed only up to a scale and a constant, so errors are those of the taps that a
// cascade realises. They are absolute under any noise, as the job's fit is.
import {
  accuracyOfVerdict,
  checkNumbers,
  checkWholeNumber,
  invalidInput,
  quoted,
  type Accuracy,
  type Comparison,
  type Posed,
  type Unreported,
} from "@nearpoly/core";
import { readNumbers } from "@nearpoly/formats";
import type { Vector } from "@nearpoly/kernels";
import { timesPower } from "@nearpoly/polynomial";
import { tapsOf } from "./cascade.js";
import { FAMILIES } from "./families.js";
import type { CascadeResult, Fields } from "./fields.js";

interface Realised {
  taps: Vector;
  subfilterLength: number;
  sections: number;
}
type Problem = Posed<Fields, { cascade: Realised }>;

function read(answer: Partial<CascadeResult>): Realised {
  const { form = "plain", delay = 0 } = answer;
  const [subfilter, weights] = (["subfilter", "weights"] as const).map((name) => {
    const values = readNumbers(`The field ${name}`, answer[name]);
    checkNumbers(`The field ${name}`, values);
    return values;
  });
  checkWholeNumber("The delay", delay, 0);
  if (form !== "plain" && (form !== "linear-phase" || subfilter.length % 2 === 0))
    throw invalidInput(`A subfilter of ${subfilter.length} taps has no form ${quoted(form)}.`);
  return {
    taps: timesPower(tapsOf({ form, subfilter, weights: weights.reversed() }), delay),
    subfilterLength: subfilter.length,
    sections: weights.length - 1,
  };
}

const errorOf = (taps: Vector, exact: Vector): number => taps.minus(exact).norm() / exact.norm();
const described = ({ sections, subfilterLength }: Realised): string =>
  sections < 2 ? "no cascade" : `${sections} sections of ${subfilterLength} taps`;

function accuracy({ fields, expected }: Problem, answer: Unreported<CascadeResult>): Accuracy {
  const isNone = answer.verdict === "none";
  const found = isNone ? { taps: fields.taps, subfilterLength: 0, sections: 1 } : read(answer);
  const backwardError = errorOf(found.taps, fields.taps);
  const exact = expected.cascade;
  if (!exact) return { ...accuracyOfVerdict(found.sections > 1, expected.verdict), backwardError };
  const mismatch = { found: described(found), expected: described(exact) };
  const distances = { backwardError, noiseDistance: errorOf(exact.taps, fields.taps) };
  return mismatch.found === mismatch.expected
    ? { rightDegree: true, forwardError: errorOf(found.taps, exact.taps), ...distances }
    : { rightDegree: false, mismatch, ...distances };
}

export const comparison: Comparison<Fields, Unreported<CascadeResult>, { cascade: Realised }> = {
  families: FAMILIES,
  stored: ["form", "subfilter", "weights", "delay"],
  readExpected: (stated) => ({ cascade: read(stated) }),
  degreesOf: ({ expected }) => ({ subfilterLength: expected.cascade?.subfilterLength }),
  noiseDistance: ({ fields, expected: { cascade } }) =>
    cascade && errorOf(cascade.taps, fields.taps),
  // Round weights that the job prefers may lie a little farther than the true ones.
  success: { timesNoise: 10 },
  accuracy,
};
