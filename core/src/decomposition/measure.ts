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
import { chanceDistance } from "../chance.js";
import type { DecompositionCandidate, DecompositionProblem } from "../interfaces/decomposer.js";
import type { Verdict } from "../report.js";
import { evidenceAgainstDecoys } from "./decoys.js";
import { evidenceNeeded, evidenceOf, ROUNDING_DISTANCE } from "./evidence.js";
import { conditionsOf, type Split } from "./splits.js";

/** Two ways to expand the same roots agree to this, unless nearly all their digits cancel. */
const SAME_OUTER = 1e-9;

/** A true structure is taken for a false one at most about once in this many times. */
const ODDS_OF_REFUSAL = 1000;
/** Noise that is uneven, as rounding is, strays further from its mean than a Gaussian would. */
const UNEVEN_NOISE = 2;

export interface MeasuredDecomposition {
  verdict: Verdict;
  outer: Polynomial;
  /** Monic, with a zero constant term. */
  inner: Polynomial;
  distance: number;
  noise: Noise;
}

/** Normalises a candidate, measures it against the input, and judges it. */
export function measureDecomposition(
  problem: DecompositionProblem,
  candidate: Omit<DecompositionCandidate, "stopped">,
): MeasuredDecomposition {
  const { input, complex, tolerance } = problem;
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
  const distance = distanceOf(problem, { outer, inner, noise }, factored?.roots);
  const fit = { outer, inner, distance, noise };
  const found =
    tolerance === undefined
      ? !candidate.byChance && beatsChance(problem, fit)
      : fit.distance <= tolerance;
  return { verdict: found ? "found" : "none", ...fit };
}

type Fit = Omit<MeasuredDecomposition, "verdict">;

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
export function distanceOf(
  { input, data }: DecompositionProblem,
  { outer, inner, noise }: Omit<Fit, "distance">,
  outerRoots?: Vector,
): number {
  if (!outer.isFinite() || !inner.isFinite()) return Infinity;
  const distance =
    input === "roots"
      ? rootDistance(data, preimages(inner, outerRoots ?? rootsOf(outer)), noise)
      : sizeOfChanges([data], [compose(outer, inner).minus(data)], noise);
  return distance >= 0 ? distance : Infinity;
}

/** Where core chose the degrees itself, it asks for evidence as well, whatever the solver. */
function beatsChance(problem: DecompositionProblem, fit: Fit): boolean {
  if (fit.distance > chanceDistance(conditionsOf(problem))) return false;
  if (problem.degreesGiven || problem.input === "roots" || isFlawless(problem, fit)) return true;
  const needed = evidenceNeeded(problem);
  if (!(significanceOf(problem, fit) >= needed)) return false;
  return isExact(problem, fit) || evidenceAgainstDecoys(problem.data, fit) >= needed;
}

/** Whether the composition gives back every coefficient to the last bit. */
function isFlawless({ data }: DecompositionProblem, { outer, inner }: Fit): boolean {
  return compose(outer, inner).minus(data).maxAbs() === 0;
}

/** About −log of the chance of so good a fit. It compares splits, which distances cannot. */
export function significanceOf(problem: DecompositionProblem, fit: Fit): number {
  if (problem.input === "coefficients") {
    return evidenceOf(problem, problem.data.minus(compose(fit.outer, fit.inner)));
  }
  return -conditionsOf(problem) * Math.log(fit.distance + Number.EPSILON);
}

/** Whether only rounding separates the fit from the input, in small coefficients as in large. */
export function isExact(problem: DecompositionProblem, fit: Fit): boolean {
  const distance =
    problem.input === "roots" ? fit.distance : distanceOf(problem, { ...fit, noise: "relative" });
  return distance <= ROUNDING_DISTANCE;
}

/**
 * How far away a true structure with these conditions may lie, once a split is known to lie at this
 * distance. Noise leaves a distance in proportion to the root of the number of conditions. The split
 * tells its size from c conditions, too low by a factor k with a chance of about k⁻ᶜ.
 */
export function explainedByNoise(split: Split, distance: number, conditions: number): number {
  const known = conditionsOf(split);
  const expected = distance * Math.sqrt(conditions / known);
  return Math.max(ROUNDING_DISTANCE, expected * UNEVEN_NOISE * ODDS_OF_REFUSAL ** (1 / known));
}
