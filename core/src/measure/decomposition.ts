import { Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  fromRoots,
  leadingOf,
  monic,
  preimages,
  rootDistance,
  rootsOf,
  sizeOfChanges,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Resolved } from "../container/plugin.js";
import type { DecompositionCandidate, DecompositionProblem } from "../interfaces/decomposer.js";
import type { Run } from "../run.js";
import { requireFinite } from "./finite.js";

/** Two ways to expand the same roots agree to this, unless nearly all their digits cancel. */
const SAME_OUTER = 1e-9;

export interface MeasuredPair {
  outer: Polynomial;
  /** Monic, with a zero constant term. */
  inner: Polynomial;
  distance: number;
  noise: Noise;
}

/** Asks a solver, and takes nothing that it says on trust. It gets a copy of the input. */
export function askDecomposer(
  solver: Resolved<"decomposer">,
  problem: DecompositionProblem,
  run: Run,
): { pair: MeasuredPair; candidate: DecompositionCandidate } {
  const candidate = solver.decompose({ ...problem, data: problem.data.slice() }, run);
  const pair = measurePair(problem, candidate);
  requireFinite(solver, pair.distance);
  return { pair, candidate };
}

/** Normalises a candidate, and measures it against the input. */
export function measurePair(
  problem: Pick<DecompositionProblem, "input" | "data" | "complex" | "noise">,
  candidate: Omit<DecompositionCandidate, "stopped">,
): MeasuredPair {
  const { input, complex } = problem;
  const noise = problem.noise ?? candidate.noise ?? "absolute";

  // f(g) = f(a y + b) at y = (g − b) / a
  let outer = compose(
    candidate.outer,
    Vector.of([candidate.inner.get(0), leadingOf(candidate.inner)]),
  );
  let inner = monic(candidate.inner);
  inner.set(0, 0);
  if (input === "roots") outer = monic(outer);
  if (!complex) [outer, inner] = [outer.realPart(), inner.realPart()];

  const factored = input === "roots" ? factoredOuter(candidate, outer) : undefined;
  if (factored) outer = complex ? factored.outer : factored.outer.realPart();
  const distance = pairDistance(problem, { outer, inner, noise }, factored?.roots);
  return { outer, inner, distance, noise };
}

/** The candidate's outer roots, normalised, and their polynomial: if that is its outer one. */
function factoredOuter(
  { outerRoots, inner }: Pick<DecompositionCandidate, "outerRoots" | "inner">,
  outer: Polynomial,
): { roots: Vector; outer: Polynomial } | undefined {
  if (outerRoots?.length !== degreeOf(outer)) return undefined;
  const roots = outerRoots.map((root) => root.minus(inner.get(0)).over(leadingOf(inner)));
  const product = fromRoots(roots);
  const agrees = sizeOfChanges([outer], [product.minus(outer)], "relative") <= SAME_OUTER;
  return agrees ? { roots, outer: product } : undefined;
}

/** Infinity where the answer overflows. */
export function pairDistance(
  { input, data }: Pick<DecompositionProblem, "input" | "data">,
  { outer, inner, noise }: Omit<MeasuredPair, "distance">,
  outerRoots?: Vector,
): number {
  if (!outer.isFinite() || !inner.isFinite()) return Infinity;
  const distance =
    input === "roots"
      ? rootDistance(data, preimages(inner, outerRoots ?? rootsOf(outer)), noise)
      : sizeOfChanges([data], [compose(outer, inner).minus(data)], noise);
  return distance >= 0 ? distance : Infinity;
}
