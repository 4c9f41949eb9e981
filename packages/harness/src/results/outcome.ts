import type { Accuracy, JsonObject, PlainError, SolverUsed, Stopped } from "@nearpoly/core";

/** Every trial has exactly one. "wrong" is an answer in time that misses the criterion. */
export const OUTCOMES = ["success", "wrong", "unsupported", "failed", "timed-out"] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Errors below rounding are all alike, and zero has no logarithm. */
export const ERROR_FLOOR = 1e-16;
export const TIME_FLOOR = 1e-6;

export interface Score extends Accuracy {
  outcome: Outcome;
  /** Of the input. */
  degree?: number;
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
