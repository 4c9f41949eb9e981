import type { Accuracy, Comparison, JsonObject, Report } from "@nearpoly/core";
import type { BatchResult } from "@nearpoly/library";
import type { Trial } from "../experiment/schema.js";
import type { Instance } from "../problems/problem.js";
import { missedBound, reasonOf } from "./criterion.js";
import type { Score } from "./outcome.js";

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
  const { figures, mismatch, ...accuracy }: Accuracy = fallback
    ? {}
    : comparison.accuracy(posed, report);
  const late = stopped === "time-limit" || seconds > trial.timeLimit;
  // Where there is nothing to find, or only a degree, there is no error to bound.
  const onlyVerdict =
    (accuracy.backwardError ?? accuracy.forwardError) === undefined || expected.verdict === "none";
  const passes = accuracy.rightDegree && (onlyVerdict || !missedBound(accuracy, trial.criterion));
  const stored = ["verdict", ...comparison.stored].map((name) => [name, result[name]]);
  const singles = Object.entries(details ?? {}).filter(([, value]) => typeof value !== "object");
  const score: Score = {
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
  return { ...score, reason: reasonOf({ ...trial, ...score, mismatch }) };
}
