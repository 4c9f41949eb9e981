// What a success must meet, and why a trial is none.
import type { Accuracy } from "@nearpoly/core";
import { roughly } from "@nearpoly/formats";
import type { Criterion, Trial } from "../experiment/schema.js";
import type { Score } from "./outcome.js";

/** An exact problem lies about 1e-16 from its answer. Ten digits count as meeting that. */
const EXACT_ENOUGH = 1e-10;
/** An answer equal to the expected one must pass, though the two are measured with rounding. */
const ROUNDING_SLACK = 1 + 1e-6;

/** The largest backward error that counts as no more than this one. */
export function nearEnough(distance: number): number {
  return Math.max(distance * ROUNDING_SLACK, EXACT_ENOUGH);
}

/** The first, in a sentence. Those that need the expected polynomials apply where they are known. */
export function missedBound(accuracy: Accuracy, criterion: Criterion): string | undefined {
  const { forwardError = Infinity, backwardError = Infinity, noiseDistance } = accuracy;
  const beyond = (kind: string, error: number, bound?: number): string | undefined =>
    bound === undefined || error <= bound
      ? undefined
      : `Its ${kind} error is ${roughly(error, 3)}, and may be ${roughly(bound, 3)} at most.`;
  const backward = beyond("backward", backwardError, criterion.backwardError);
  if (backward || (noiseDistance ?? accuracy.forwardError) === undefined) return backward;
  const { timesNoise } = criterion;
  const isBounded = timesNoise !== undefined && noiseDistance !== undefined;
  const noisy = isBounded ? nearEnough(timesNoise * noiseDistance) : undefined;
  return (
    beyond("forward", forwardError, criterion.forwardError) ??
    beyond("backward", backwardError, noisy)
  );
}

/** Why a trial is no success. A stored result that does not say is explained from its figures. */
export function reasonOf(result: Trial & Score): string | undefined {
  const { outcome, reason, error, mismatch, rightDegree, criterion, timeLimit } = result;
  if (outcome === "success") return undefined;
  if (reason ?? error) return reason ?? error?.message;
  if (outcome === "timed-out") return `It did not finish within ${timeLimit} s.`;
  if (mismatch && !rightDegree)
    return `It found ${mismatch.found}, and the answer has ${mismatch.expected}.`;
  return (rightDegree && missedBound(result, criterion)) || "Its structure is not the right one.";
}
