import { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  divisorDistance,
  leadingOf,
  monic,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import { chanceDistance } from "../chance.js";
import type { Resolved } from "../container/plugin.js";
import type { DegreeDistance, GcdCandidate, GcdProblem } from "../interfaces/gcd-solver.js";
import type { Verdict } from "../interfaces/report.js";
import type { Run } from "../run.js";
import { unlessCutOff } from "../watch.js";
import { requireFinite } from "./finite.js";

export interface MeasuredGcd {
  verdict: Verdict;
  /** Monic. */
  divisor: Polynomial;
  cofactors: Polynomial[];
  distance: number;
  noise: Noise;
}

/** The candidate for polynomials with no common divisor. */
export function coprime({ polynomials }: GcdProblem): Pick<GcdCandidate, "divisor" | "cofactors"> {
  return { divisor: Vector.of([1]), cofactors: polynomials };
}

/** Whether a degree of 0, asked for or of a polynomial, leaves nothing to search. */
export function hasNoDivisor({ polynomials, degree }: GcdProblem): boolean {
  return degree === 0 || polynomials.some((p) => degreeOf(p) === 0);
}

/** A solver gets a copy, so that it cannot move the input toward its answer. */
export function copyOf(problem: GcdProblem): GcdProblem {
  return { ...problem, polynomials: problem.polynomials.map((p) => p.slice()) };
}

export interface GcdAnswer extends MeasuredGcd {
  candidate: GcdCandidate;
  /** A divisor that the solver offered and that lies too far away. The answer is then "coprime". */
  refused?: DegreeDistance;
}

/** Asks a solver, and takes nothing that it says on trust. */
export function askGcdSolver(
  solver: Resolved<"gcdSolver">,
  problem: GcdProblem,
  run: Run,
): GcdAnswer {
  const candidate: GcdCandidate = hasNoDivisor(problem)
    ? { ...coprime(problem), stopped: "nothing-to-search" }
    : unlessCutOff(
        () => solver.gcd(copyOf(problem), run),
        () => ({ ...coprime(problem), stopped: "time-limit" }),
      );
  const measured = measureGcd(problem, candidate);
  const { verdict, divisor, distance, noise } = measured;
  requireFinite(solver, distance);
  if (verdict === "found" || degreeOf(divisor) === 0) return { ...measured, candidate };
  const refused = { degree: degreeOf(divisor), distance };
  return { ...measureGcd(problem, { ...coprime(problem), noise }), candidate, refused };
}

/** Normalises a candidate, measures it against the input, and judges it. */
export function measureGcd(
  problem: GcdProblem,
  candidate: Omit<GcdCandidate, "stopped">,
): MeasuredGcd {
  const { polynomials } = problem;
  const noise = problem.noise ?? candidate.noise ?? "absolute";
  const degree = degreeOf(candidate.divisor);
  if (degree === 0) {
    return {
      verdict: "none",
      divisor: Vector.of([1]),
      cofactors: [...polynomials],
      distance: 0,
      noise,
    };
  }
  const complex = polynomials.some((p) => p.isComplex);
  const inField = (p: Polynomial): Polynomial => (complex ? p : p.realPart());
  const divisor = inField(monic(candidate.divisor));
  const cofactors = polynomials.map((_, i) =>
    inField(candidate.cofactors[i].times(leadingOf(candidate.divisor))),
  );
  const distance = divisorDistance(polynomials, divisor, cofactors, noise);
  return {
    verdict: isNearEnough(problem, degree, distance, noise) ? "found" : "none",
    divisor,
    cofactors,
    distance,
    noise,
  };
}

function isNearEnough(
  problem: GcdProblem,
  degree: number,
  distance: number,
  noise: Noise,
): boolean {
  if (problem.tolerance !== undefined) return distance <= problem.tolerance;
  // The nearest of a given degree may lie far away, but not as far as the zero polynomials.
  const useless = noise === "absolute" ? Math.sqrt(problem.polynomials.length) : 1;
  if (problem.degree !== undefined) return distance < useless;
  return distance <= chanceDistance(degree * (problem.polynomials.length - 1));
}
