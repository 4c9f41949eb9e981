import {
  accuracyOfVerdict,
  type Accuracy,
  type Comparison,
  type Family,
  type Posed,
  type Unreported,
} from "@nearpoly/core";
import { readNumbers, writePolynomial } from "@nearpoly/formats";
import type { Complex } from "@nearpoly/kernels";
import {
  accuracyOfSet,
  distanceToSet,
  productOf,
  randomRootSet,
  readRootSet,
  systemOf,
  USABLE,
  writeRootSet,
  type RootSet,
} from "@nearpoly/systems";
import type { Fields, ZpkResult } from "./fields.js";

type Factors = { zeros: RootSet; poles: RootSet; gain?: Complex };
type Problem = Posed<Fields, { factors: Factors }>;

const family: Family<object> = {
  id: "zeros-and-poles",
  summary: "A random stable system with half as many zeros as poles, both of them repeated",
  job: "zpk",
  size: ["order", "highest multiplicity"],
  noise: "relative",
  generate({ size: [order, highest], random }) {
    const below = randomRootSet(order, highest, random);
    const count = Math.ceil(order / 2);
    const above = randomRootSet(count, Math.min(highest, count), random, below.roots);
    const [[zeros, zeroMultiplicities], [poles, poleMultiplicities]] = [above, below].map(
      writeRootSet,
    );
    const gain = 10 ** (2 * random.uniform() - 1);
    return {
      numerator: writePolynomial(productOf(above).times(gain).realPart(), {}),
      denominator: writePolynomial(productOf(below).realPart(), {}),
      expected: { zeros, zeroMultiplicities, poles, poleMultiplicities, gain },
    };
  },
};

function read(answer: Partial<ZpkResult>): Factors {
  return {
    zeros: readRootSet(answer, "zeros", "zeroMultiplicities"),
    poles: readRootSet(answer, "poles", "poleMultiplicities"),
    gain: answer.gain === undefined ? undefined : readNumbers("The gain", [answer.gain]).get(0),
  };
}

function distanceTo({ zeros, poles }: Factors, { fields, noise }: Problem): number {
  const { numerator, denominator } = systemOf(fields);
  const parts = [distanceToSet(numerator, zeros, noise), distanceToSet(denominator, poles, noise)];
  return Math.hypot(...parts.map((distance) => distance ?? Infinity));
}

function accuracy(problem: Problem, answer: Unreported<ZpkResult>): Accuracy {
  const found = read(answer);
  const { factors: exact, verdict } = problem.expected;
  const backwardError = distanceTo(found, problem);
  if (!exact) {
    const counts = [...found.zeros.multiplicities, ...found.poles.multiplicities];
    return { ...accuracyOfVerdict(Math.max(...counts) > 1, verdict), backwardError };
  }
  const distances = { backwardError, noiseDistance: distanceTo(exact, problem) };
  const parts = [
    accuracyOfSet(found.poles, exact.poles, "pole"),
    accuracyOfSet(found.zeros, exact.zeros, "zero"),
  ];
  const wrong = parts.find(({ rightDegree }) => !rightDegree);
  if (wrong) return { ...wrong, ...distances };
  const gainError = exact.gain ? exact.gain.minus(found.gain ?? 0).abs() / exact.gain.abs() : 0;
  const errors = parts.map(({ forwardError = 0 }) => forwardError);
  return { rightDegree: true, forwardError: Math.max(gainError, ...errors), ...distances };
}

export const comparison: Comparison<Fields, Unreported<ZpkResult>, { factors: Factors }> = {
  families: [family],
  stored: ["zeros", "zeroMultiplicities", "poles", "poleMultiplicities", "gain"],
  readExpected: (stated) => ({ factors: read(stated) }),
  noiseDistance: (problem) =>
    problem.expected.factors && distanceTo(problem.expected.factors, problem),
  success: USABLE,
  accuracy,
};
