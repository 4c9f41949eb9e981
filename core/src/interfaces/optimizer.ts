import type { Run } from "../run.js";

/** A bound that is left out is infinite: a variable is free unless it says otherwise. */
export interface Bounds {
  lower?: number;
  upper?: number;
}

export interface Variable extends Bounds {
  cost?: number;
  integer?: boolean;
}

/** lower ≤ Σ coefficient × x[variable] ≤ upper */
export interface Constraint extends Bounds {
  terms: readonly (readonly [variable: number, coefficient: number])[];
}

/** Minimise Σ cost × x. */
export interface LinearProgram {
  variables: readonly Variable[];
  constraints: readonly Constraint[];
  /** Seconds for this program, within what the run has left. */
  timeLimit?: number;
}

export interface ProgramSolution {
  status: "optimal" | "infeasible" | "unbounded" | "time-limit";
  /** One per variable: the optimum, or at the time limit the best feasible point if there is one. */
  values?: readonly number[];
}

/**
 * One that can show no status throws. A malformed program is refused as "unsupported" before it
 * gets here. The built-in ones share a driver, `optimizeWith` of nearpoly/unstable:
 *
 * - Each status of a linear program rests on checked evidence: a point, multipliers or a ray. Where
 *   nothing stands the check, or 1000 branchings on unbounded integers gain nothing, the error is
 *   "solver-failed".
 * - Rows and the cost are met to 10⁻⁶ (1 + |x|) in the continuous variables, so choose their units
 *   to make that negligible. A row's terms may also be off by 10⁻⁶ of their size, or 10⁻¹² if its
 *   coefficients are whole. At worst, a slope below 10⁻⁷ of the largest cost counts as flat.
 * - A library's own search for integers is taken on trust. So the driver branches itself, far more
 *   slowly, where an integer's range or a row's entries span over 10⁴, or the costs over 10⁶.
 * - Setting a program up is not interrupted by the time limit.
 */
export interface Optimizer {
  optimize(program: LinearProgram, run: Run): ProgramSolution;
}

export interface OptimizerCapabilities {
  integers: boolean;
}
