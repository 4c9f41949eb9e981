import type { Noise, Polynomial } from "@nearpoly/polynomial";
import type { Run } from "../run.js";
import type { Candidate } from "./candidate.js";
import type { Judgement, KnownErrors } from "./judgement.js";

/**
 * With a degree: the nearest common divisor of that degree. With a tolerance alone: the highest
 * degree within it. With neither: the degree that the data show.
 */
export interface GcdProblem {
  /** Two or more, each of degree 1 or more, with a non-zero leading coefficient. */
  polynomials: readonly Polynomial[];
  degree?: number;
  tolerance?: number;
  /** Left out, the solver decides. */
  noise?: Noise;
  /** Only for a solver that accepts it, and never beside a degree or a tolerance. */
  known?: KnownErrors;
}

/** The least distance that the solver found at one degree. */
export interface DegreeDistance {
  degree: number;
  distance: number;
  /** True when this comes from a singular value or a pivot, and no divisor was fitted. */
  estimated?: boolean;
}

/** In any scale: core makes the divisor monic. A constant divisor means coprime. */
export interface GcdCandidate extends Candidate {
  divisor: Polynomial;
  /** polynomials[i] ≈ divisor × cofactors[i] */
  cofactors: readonly Polynomial[];
  /** The model that the solver chose, when the problem left it open. The default is "absolute". */
  noise?: Noise;
  /** The relative change in the divisor per unit of distance, at worst. */
  conditionNumber?: number;
  /** The distance at each degree that was examined. */
  profile?: readonly DegreeDistance[];
  /** Another degree that is about as plausible: with the default, one of confidence 0.1 or more. */
  alternativeDegree?: number;
  /** From a solver that weighed the degrees. */
  judgement?: Judgement<{ degree: number }>;
}

export interface GcdSolver {
  gcd(problem: GcdProblem, run: Run): GcdCandidate;
}

/** For GCD solvers and rank revealers alike. */
export interface GcdCapabilities {
  complex: boolean;
  maxPolynomials?: number;
  maxDegree?: number;
  /** Whether it heeds a problem's `known`. */
  knownErrors?: boolean;
}
