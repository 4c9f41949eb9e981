// The verdict on a decomposition.
import {
  chanceDistance,
  measurePair,
  pairDistance,
  type DecompositionCandidate,
  type DecompositionProblem,
  type MeasuredPair,
  type Verdict,
} from "@nearpoly/core";
import { compose } from "@nearpoly/polynomial";
import { evidenceAgainstDecoys } from "./decoys.js";
import {
  conditionsOf,
  evidenceNeeded,
  evidenceOf,
  ROUNDING_DISTANCE,
  type Split,
} from "./evidence.js";

/** A true structure is taken for a false one at most about once in this many times. */
const ODDS_OF_REFUSAL = 1000;
/** Noise that is uneven, as rounding is, strays further from its mean than a Gaussian would. */
const UNEVEN_NOISE = 2;

export interface MeasuredDecomposition extends MeasuredPair {
  verdict: Verdict;
}

/** Normalises a candidate, measures it against the input, and judges it. */
export function measureDecomposition(
  problem: DecompositionProblem,
  candidate: Omit<DecompositionCandidate, "stopped">,
): MeasuredDecomposition {
  return judgeDecomposition(problem, measurePair(problem, candidate), candidate.byChance);
}

/** `byChance` is the solver's own doubt. */
export function judgeDecomposition(
  problem: DecompositionProblem,
  fit: MeasuredPair,
  byChance: boolean = false,
): MeasuredDecomposition {
  const { tolerance } = problem;
  const found =
    tolerance === undefined ? !byChance && beatsChance(problem, fit) : fit.distance <= tolerance;
  return { verdict: found ? "found" : "none", ...fit };
}

/** Where the job chose the degrees itself, evidence is needed as well, whatever the solver. */
function beatsChance(problem: DecompositionProblem, fit: MeasuredPair): boolean {
  if (fit.distance > chanceDistance(conditionsOf(problem))) return false;
  if (problem.degreesGiven || problem.input === "roots" || isFlawless(problem, fit)) return true;
  const needed = evidenceNeeded(problem);
  if (!(significanceOf(problem, fit) >= needed)) return false;
  return isExactFit(problem, fit) || evidenceAgainstDecoys(problem.data, fit) >= needed;
}

/** Whether the composition gives back every coefficient to the last bit. */
function isFlawless({ data }: DecompositionProblem, { outer, inner }: MeasuredPair): boolean {
  return compose(outer, inner).minus(data).maxAbs() === 0;
}

/** About −log of the chance of so good a fit. It compares splits, which distances cannot. */
export function significanceOf(problem: DecompositionProblem, fit: MeasuredPair): number {
  if (problem.input === "coefficients") {
    return evidenceOf(problem, problem.data.minus(compose(fit.outer, fit.inner)));
  }
  return -conditionsOf(problem) * Math.log(fit.distance + Number.EPSILON);
}

/** Whether only rounding separates the fit from the input, in small coefficients as in large. */
export function isExactFit(problem: DecompositionProblem, fit: MeasuredPair): boolean {
  const distance =
    problem.input === "roots" ? fit.distance : pairDistance(problem, { ...fit, noise: "relative" });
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
