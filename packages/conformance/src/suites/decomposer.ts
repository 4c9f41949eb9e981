import type { DecompositionProblem } from "@nearpoly/core";
import { measureDecomposition } from "@nearpoly/evidence";
import { Complex, Vector, type Scalar } from "@nearpoly/kernels";
import { compose, monic, rootsOfComposition } from "@nearpoly/polynomial";
import { HIGHEST_DEGREE, mismatch, type Example, type Suite } from "./suite.js";

type Input = DecompositionProblem["input"];

/** Lowest power first, by degree. The inner ones are normalised as core normalises an answer. */
const OUTER = { 2: [-1.3, 0.7, 2], 3: [0.9, -1.1, 0.4, 1.5], 4: [-0.8, 0.6, 1.2, -0.5, 1.1] };
const INNER = { 2: [0, 0.8, 1], 3: [0, -0.9, 0.6, 1] };

/** From the highest degree down. */
const SPLITS = [
  [4, 3],
  [3, 3],
  [4, 2],
  [3, 2],
  [2, 3],
  [2, 2],
] as const;

/** Every split up to here is among the known answers. */
const SMALL_DEGREE = 6;

function composition(
  input: Input,
  outerList: Scalar[],
  innerList: Scalar[],
): Example<"decomposer"> {
  const inner = Vector.of(innerList);
  const outer = input === "roots" ? monic(Vector.of(outerList)) : Vector.of(outerList);
  const [outerDegree, innerDegree] = [outer.length - 1, inner.length - 1];
  const data =
    input === "roots"
      ? interleaved(rootsOfComposition(outer, inner), outerDegree)
      : compose(outer, inner);
  const complex = outer.isComplex || inner.isComplex;
  const problem = { input, data, complex, outerDegree, innerDegree, degreesGiven: true };
  return {
    title: `the ${input} of a ${complex ? "complex" : "real"} ${outerDegree}x${innerDegree} composition`,
    problem,
    attempt(solver, run) {
      const candidate = solver.decompose(problem, run);
      const measured = measureDecomposition(problem, candidate);
      const fault =
        mismatch("inner polynomial", measured.inner, inner) ??
        mismatch("outer polynomial", measured.outer, outer) ??
        (candidate.byChance ? "it puts an exact fit down to chance" : undefined);
      return { ...candidate, answer: { ...candidate, details: undefined }, fault };
    },
  };
}

/** The roots come in their groups, which would give the answer away. */
function interleaved(roots: Vector, groups: number): Vector {
  const size = roots.length / groups;
  return Vector.from(roots.length, (i) => roots.get((i % groups) * size + Math.floor(i / groups)));
}

/** There is no known answer to this, but there must be an answer: core asks about every split. */
function indecomposable(input: Input): Example<"decomposer"> {
  const data = Vector.of(input === "roots" ? [-1.5, 0.2, 0.5, 0.9] : [0.4, 1.9, -1.2, 0.3, 1]);
  const problem = {
    input,
    data,
    complex: false,
    outerDegree: 2,
    innerDegree: 2,
    degreesGiven: false,
  };
  return {
    title: `the ${input} of an indecomposable polynomial`,
    problem,
    attempt(solver, run) {
      const candidate = solver.decompose(problem, run);
      const { distance } = measureDecomposition(problem, candidate);
      const fault = Number.isFinite(distance)
        ? undefined
        : "a leading coefficient of its answer is zero, or the answer overflows";
      return { ...candidate, answer: { ...candidate, details: undefined }, fault };
    },
  };
}

export const decomposerSuite: Suite<"decomposer"> = ({ input: inputs, complex, maxDegree }) => {
  const upTo = (degree: number): (typeof SPLITS)[number][] =>
    SPLITS.filter(([m, n]) => m * n <= degree);
  const real = (input: Input, [m, n]: (typeof SPLITS)[number]): Example<"decomposer"> =>
    composition(input, OUTER[m], INNER[n]);
  const examples: ReturnType<Suite<"decomposer">> = {};
  for (const input of inputs) {
    examples[`finds known answers from ${input}`] = [
      ...upTo(SMALL_DEGREE).map((split) => real(input, split)),
      indecomposable(input),
    ];
  }
  if (complex) {
    const outer = [new Complex(-1.3, 0.4), new Complex(0.7, -0.6), new Complex(1, 1)];
    const inner = [0, new Complex(0.8, 0.5), 1];
    examples["takes complex polynomials"] = inputs.map((input) => composition(input, outer, inner));
  }
  const [highest] = upTo(Math.min(maxDegree ?? Infinity, HIGHEST_DEGREE));
  if (highest) {
    examples[`takes degree ${highest[0] * highest[1]}`] = inputs.map((input) =>
      real(input, highest),
    );
  }
  return examples;
};
