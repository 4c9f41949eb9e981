import type { Accuracy, Comparison, JsonObject, Report } from "@nearpoly/core";
import type { BatchResult } from "@nearpoly/library";
import type { Criterion, Trial } from "../experiment/schema.js";
import type { Instance } from "../problems/problem.js";
import type { Score } from "./outcome.js";

/** An exact problem lies about 1e-16 from its answer. Ten digits count as meeting that. */
const EXACT_ENOUGH = 1e-10;
/** An answer equal to the expected one must pass, though the two are measured with rounding. */
const ROUNDING_SLACK = 1 + 1e-6;

/** The largest backward error that counts as no more than this one. */
export function nearEnough(distance: number): number {
  return Math.max(distance * ROUNDING_SLACK, EXACT_ENOUGH);
}

export function scoreOf(
  trial: Trial,
  { inputs, expected, degrees }: Instance,
  job: JsonObject,
  result: BatchResult,
  comparison: Comparison,
): Score {
  const { error } = result;
  if (error?.code === "time-limit")
    return { outcome: "timed-out", seconds: trial.timeLimit, error };
  if (error) return { outcome: error.code === "unsupported" ? "unsupported" : "failed", error };
  const report = result as unknown as Report;
  const { seconds, stopped, answeredBy, fallback, iterations, details, settings } = report;
  const posed = { fields: { ...job, ...inputs }, expected, degrees, noise: trial.noise };
  // What a fallback achieves is not the method's, and adds to none of its rates and errors.
  const { figures, ...accuracy }: Accuracy = fallback ? {} : comparison.accuracy(posed, report);
  const late = stopped === "time-limit" || seconds > trial.timeLimit;
  // Where there is nothing to find, or only a degree, there is no error to bound.
  const onlyVerdict = accuracy.backwardError === undefined || expected.verdict === "none";
  const passes = accuracy.rightDegree && (onlyVerdict || meets(accuracy, trial.criterion));
  const stored = ["verdict", ...comparison.stored].map((name) => [name, result[name]]);
  const singles = Object.entries(details ?? {}).filter(([, value]) => typeof value !== "object");
  return {
    outcome: late ? "timed-out" : fallback ? "failed" : passes ? "success" : "wrong",
    ...(fallback && { error: { code: "solver-failed", message: fallback } }),
    ...{ seconds, stopped, answeredBy, iterations },
    ...Object.fromEntries(
      Object.entries(accuracy).filter(([, value]) => Number.isFinite(Number(value))),
    ),
    figures,
    answer: Object.fromEntries(stored),
    details: singles.length > 0 ? Object.fromEntries(singles) : undefined,
    solversUsed: settings?.solvers,
  };
}

/** The bounds that need the expected polynomials apply where the problem gives them. */
function meets(accuracy: Accuracy, criterion: Criterion): boolean {
  const { forwardError = Infinity, backwardError = Infinity, noiseDistance } = accuracy;
  const within = (error: number, bound?: number): boolean => bound === undefined || error <= bound;
  if (!within(backwardError, criterion.backwardError)) return false;
  if (noiseDistance === undefined) return true;
  const { timesNoise } = criterion;
  return (
    within(forwardError, criterion.forwardError) &&
    (timesNoise === undefined || backwardError <= nearEnough(timesNoise * noiseDistance))
  );
}
