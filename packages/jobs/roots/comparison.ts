import { accuracyOfVerdict, invalidInput, type Comparison, type Unreported } from "@nearpoly/core";
import { degreeOf } from "@nearpoly/polynomial";
import {
  accuracyOfSet,
  degreeOfSet,
  distanceToSet,
  readRootSet,
  USABLE,
  type RootSet,
} from "@nearpoly/systems";
import { FAMILIES } from "./families.js";
import type { Fields, RootsResult } from "./fields.js";

const read = (answer: object): RootSet => readRootSet(answer, "roots", "multiplicities");

export const comparison: Comparison<Fields, Unreported<RootsResult>, { set: RootSet }> = {
  families: FAMILIES,
  stored: ["roots", "multiplicities"],
  readExpected(stated, { coefficients }) {
    const set = read(stated);
    if (degreeOfSet(set) === degreeOf(coefficients)) return { set };
    throw invalidInput(`The expected multiplicities must add up to ${degreeOf(coefficients)}.`);
  },
  noiseDistance: ({ fields, expected: { set }, noise }) =>
    set && distanceToSet(fields.coefficients, set, noise),
  success: USABLE,
  accuracy({ fields: { coefficients: p }, expected: { set: exact, verdict }, noise }, answer) {
    const found = read(answer);
    const backwardError = distanceToSet(p, found, noise);
    if (backwardError === undefined) {
      const mismatch = { found: `${degreeOfSet(found)} roots in all`, expected: `${degreeOf(p)}` };
      return { rightDegree: false, mismatch };
    }
    if (!exact)
      return { ...accuracyOfVerdict(found.roots.length < degreeOf(p), verdict), backwardError };
    const noiseDistance = distanceToSet(p, exact, noise);
    return { ...accuracyOfSet(found, exact, "root"), backwardError, noiseDistance };
  },
};
