import {
  accuracyOfVerdict,
  checkedPolynomial,
  checkNumbers,
  invalidInput,
  type Accuracy,
  type Comparison,
  type Posed,
  type Unreported,
  type WrittenTransfer,
} from "@nearpoly/core";
import { counted, fractionOf } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  divisorDistance,
  fitDivisor,
  leadingOf,
  trimmed,
  type Polynomial,
} from "@nearpoly/polynomial";
import { USABLE, variableOf } from "@nearpoly/systems";
import { FAMILIES } from "./families.js";
import type { Fields, ReduceResult } from "./fields.js";

type Truth = { fraction: Polynomial[] };

/** With a monic denominator. */
function read(answer: object, fields: Fields): Polynomial[] {
  const written = { ...answer, variable: variableOf(fields) } as WrittenTransfer;
  const [numerator, given] = fractionOf(written, fields);
  checkNumbers("The numerator", numerator);
  const denominator = checkedPolynomial("The denominator", given);
  return [trimmed(numerator), denominator].map((p) => p.over(leadingOf(denominator)));
}

/** From the input to the nearest multiple of this fraction by a common factor. */
function distanceTo(
  fraction: Polynomial[],
  { fields, noise }: Posed<Fields, Truth>,
): number | undefined {
  const { numerator, denominator } = fields.transferFunction;
  const input = [trimmed(numerator), denominator];
  const cancelled = degreeOf(denominator) - degreeOf(fraction[1]);
  const length = input[0].length - cancelled;
  if (cancelled < 0 || fraction[0].length > length || numerator.maxAbs() === 0) return undefined;
  const cofactors = [fraction[0].resized(length), fraction[1]];
  return divisorDistance(input, fitDivisor(input, cofactors, noise), cofactors, noise);
}

function accuracy(problem: Posed<Fields, Truth>, answer: Unreported<ReduceResult>): Accuracy {
  const { fields, expected } = problem;
  const found = read(answer, fields);
  const backwardError = distanceTo(found, problem);
  const order = degreeOf(found[1]);
  const exact = expected.fraction;
  if (!exact) {
    const isReduced = order < degreeOf(fields.transferFunction.denominator);
    return { ...accuracyOfVerdict(isReduced, expected.verdict), backwardError };
  }
  const distances = { backwardError, noiseDistance: distanceTo(exact, problem) };
  if (order !== degreeOf(exact[1])) {
    const mismatch = { found: counted(order, "pole"), expected: `${degreeOf(exact[1])}` };
    return { rightDegree: false, mismatch, ...distances };
  }
  const errors = exact.map((p, i) => found[i].minus(p).norm() / (p.norm() || 1));
  return { rightDegree: true, forwardError: Vector.of(errors).maxAbs(), ...distances };
}

export const comparison: Comparison<Fields, Unreported<ReduceResult>, Truth> = {
  families: FAMILIES,
  stored: ["numerator", "denominator"],
  readExpected: (stated, fields) => ({ fraction: read(stated, fields) }),
  degreesOf({ fields, expected: { fraction } }) {
    const degree = fraction && fields.transferFunction.denominator.length - fraction[1].length;
    if (Number(degree) < 0)
      throw invalidInput("The expected function has more poles than the input.");
    return { degree };
  },
  noiseDistance: (problem) =>
    problem.expected.fraction && distanceTo(problem.expected.fraction, problem),
  success: USABLE,
  accuracy,
};
