import type { Accuracy, JsonObject, PlainError, SolverUsed, Stopped } from "@nearpoly/core";

/** Every trial has exactly one. */
export const OUTCOMES = ["success", "wrong", "unsupported", "failed", "timed-out"] as const;
/**
 * - "success": the structure is right, and the errors are within the set's bounds. That needs the
 *   verdict "found", unless a decomposer was told the degrees. Under a tolerance, a GCD of higher
 *   degree is right too.
 * - "wrong": any other answer that came in time.
 * - "unsupported": the solver declined the problem.
 * - "failed": it threw, returned nonsense or ended its thread, or a `fallback` answered.
 * - "timed-out": it stopped for the time limit or overran it, however good its answer. One that
 *   does not stop is ended after 1.5 × the limit + 2 s.
 */
export type Outcome = (typeof OUTCOMES)[number];

/** Errors below rounding are all alike, and zero has no logarithm. */
export const ERROR_FLOOR = 1e-16;
export const TIME_FLOOR = 1e-6;

export interface Score extends Accuracy {
  outcome: Outcome;
  /** Of the input. */
  degree?: number;
  /**
   * The wall time of the job, without making the problem, loading or scoring. A solver's first
   * trial on a thread runs twice if it takes under 0.25 s, to leave out compilation.
   */
  seconds?: number;
  stopped?: Stopped;
  answeredBy?: string;
  iterations?: number;
  error?: PlainError;
  /** Why it is no success, in a sentence. */
  reason?: string;
  /** What an outside solver calls itself, such as "SciPy 1.17.0". */
  program?: string;
  /** The verdict, and the fields that the job has stored. */
  answer?: JsonObject;
  /** Those of the solver's details that are single values. */
  details?: JsonObject;
  /** Each solver that took part, with its options as they applied. */
  solversUsed?: SolverUsed[];
}

/** False for the trials of a job whose answer is a degree alone. */
export function hasErrors(scores: readonly Score[]): boolean {
  return scores.some(({ backwardError }) => backwardError !== undefined);
}
