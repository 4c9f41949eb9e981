import type { Polynomial } from "@nearpoly/polynomial";
import type { Run } from "../run.js";
import type { Candidate } from "./candidate.js";
import type { GcdCandidate, GcdProblem } from "./gcd-solver.js";

/**
 * By how much does the Sylvester matrix of these polynomials fall short of full rank? A `degree` does
 * not bear on that: it only says that the caller would like a suggestion of this degree.
 */
export type RankProblem = GcdProblem;

export interface DegreeSuggestion {
  degree: number;
  /** A start for the cofactors of all the polynomials, in one common scale. */
  cofactors?: readonly Polynomial[];
  /**
   * No common divisor of a higher degree lies nearer than about this, relative to coefficients of
   * typical size. Give it only when sure: a solver may then look no further.
   */
  distanceAbove?: number;
}

export interface RankCandidate extends Candidate, Pick<GcdCandidate, "judgement"> {
  /** The nullity of the Sylvester matrix: 0 for coprime polynomials. */
  gcdDegree: number;
  /** The degrees worth refining, likeliest first. The default is `gcdDegree` alone. */
  suggestions?: readonly DegreeSuggestion[];
}

export interface RankRevealer {
  reveal(problem: RankProblem, run: Run): RankCandidate;
}
