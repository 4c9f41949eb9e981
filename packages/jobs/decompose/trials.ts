import {
  askDecomposer,
  NearpolyError,
  type DecompositionCandidate,
  type DecompositionProblem,
  type ErrorCode,
  type MeasuredPair,
  type Resolved,
  type Run,
} from "@nearpoly/core";

/** These may befall one split and spare the next. Any other error would only come again. */
const PASSING_FAULTS: readonly ErrorCode[] = ["solver-failed", "unsupported", "out-of-memory"];

/** Whom to ask, and on whose clock. */
export interface Inquiry {
  solver: Resolved<"decomposer">;
  run: Run;
}

/** A solver's answer for one split, measured. */
export interface Trial {
  problem: DecompositionProblem;
  candidate: DecompositionCandidate;
  pair: MeasuredPair;
}

export interface Failure {
  problem: DecompositionProblem;
  error: NearpolyError;
}

export function trySplit(inquiry: Inquiry, problem: DecompositionProblem): Trial | Failure {
  try {
    return { problem, ...askDecomposer(inquiry.solver, problem, inquiry.run) };
  } catch (thrown) {
    const error = NearpolyError.from(thrown);
    if (!PASSING_FAULTS.includes(error.code)) throw error;
    return { problem, error };
  }
}

export function noteFailure(inquiry: Inquiry, { problem, error }: Failure): void {
  const { outerDegree, innerDegree } = problem;
  inquiry.run.note(
    `Outer degree ${outerDegree} with inner degree ${innerDegree} was left out. ${error.message}`,
  );
}
