import {
  accuracyOfVerdict,
  checkedPolynomial,
  invalidInput,
  measurePair,
  type Accuracy,
  type Comparison,
  type MeasuredPair,
  type Posed,
  type Unreported,
} from "@nearpoly/core";
import { readPolynomial } from "@nearpoly/formats";
import type { Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  partnersOf,
  rootsOfComposition,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { FAMILIES } from "./families.js";
import type { DecomposeResult, Fields } from "./fields.js";

type Problem = Posed<Fields, Components>;
type Answer = Unreported<DecomposeResult>;

export const comparison: Comparison<Fields, Answer, Components> = {
  families: FAMILIES,
  expected: {
    outer: { type: "polynomial", role: "The expected outer", description: "in any normalisation" },
    inner: { type: "polynomial", role: "The expected inner", description: "in any normalisation" },
  },
  degreesOf({ fields, expected }) {
    const [outerDegree, innerDegree] = [expected.outer, expected.inner].map(
      (p) => p && degreeOf(p),
    );
    const degree = fields.roots?.length ?? degreeOf(fields.coefficients);
    if ((expected.outer || expected.inner) && Number(outerDegree) * Number(innerDegree) !== degree)
      throw invalidInput(`The expected outer and inner must compose to degree ${degree}.`);
    return { outerDegree, innerDegree };
  },
  noiseDistance: (problem) => truthOf(problem)?.distance,
  tell: ["degree", "noise"],
  stored: ["outer", "inner"],
  accuracy,
};

const errorOf = (p: Polynomial, exact: Polynomial): number => p.minus(exact).norm() / exact.norm();

function measure({ fields, noise }: Problem, pair: Components): MeasuredPair {
  const { roots, coefficients } = fields;
  const input = roots ? "roots" : "coefficients";
  return measurePair({ input, data: roots ?? coefficients, complex: true, noise }, pair);
}

function truthOf(problem: Problem): MeasuredPair | undefined {
  const { outer, inner } = problem.expected;
  return outer && inner && measure(problem, { outer, inner });
}

/** With the degrees given, the task is the nearest composition, whatever the verdict on it. */
function accuracy(problem: Problem, answer: Answer): Accuracy {
  const { roots, outerDegree, innerDegree } = problem.fields;
  // An outside solver may give the pair alone, or the verdict "none" alone.
  const { verdict = "found" } = answer;
  const exact = truthOf(problem);
  const byVerdict = accuracyOfVerdict(verdict === "found", problem.expected.verdict);
  if (verdict === "none" && !answer.outer) return byVerdict;
  const [outer, inner] = (["outer", "inner"] as const).map((name) =>
    checkedPolynomial(`The field ${name}`, readPolynomial(`The field ${name}`, answer[name], {})),
  );
  const degree = roots?.length ?? degreeOf(problem.fields.coefficients);
  const degreesIn = (pair: Components): string =>
    `degrees ${degreeOf(pair.outer)} and ${degreeOf(pair.inner)}`;
  const mismatch = {
    found: degreesIn({ outer, inner }),
    expected: exact ? degreesIn(exact) : `degrees whose product is ${degree}`,
  };
  if (degreeOf(outer) * degreeOf(inner) !== degree) return { rightDegree: false, mismatch };
  const found = measure(problem, { outer, inner });
  const backwardError = found.distance;
  if (!exact) return { ...byVerdict, backwardError };

  const distances = { backwardError, noiseDistance: exact.distance };
  if (degreeOf(found.inner) !== degreeOf(exact.inner))
    return { rightDegree: false, mismatch, ...distances };
  const outerError = errorOf(found.outer, exact.outer);
  const innerError = errorOf(found.inner, exact.inner);
  return {
    rightDegree: (outerDegree ?? innerDegree) !== undefined || verdict === "found",
    mismatch: byVerdict.mismatch,
    forwardError: Math.max(outerError, innerError),
    ...distances,
    outerError,
    innerError,
    composedError: errorOf(compose(found.outer, found.inner), compose(exact.outer, exact.inner)),
    rightGrouping: roots && groupsOf(roots, found) === groupsOf(roots, exact),
  };
}

/** Which root of the outer polynomial each root goes to, named by the first root that goes there. */
function groupsOf(roots: Vector, { outer, inner }: Components): string {
  const partners = partnersOf(roots, rootsOfComposition(outer, inner));
  const groups = partners.map((j) => Math.floor(j / degreeOf(inner)));
  return String(groups.map((group) => groups.indexOf(group)));
}
