import type { JobName } from "@nearpoly/core";
import type { ParsedExperiment, Published } from "../experiment/schema.js";
import { MEASURES, type Measure } from "./measures.js";
import { OUTCOMES, type Outcome } from "./outcome.js";
import type { TrialResult } from "./result.js";
import { groupsOf, median, wilsonInterval } from "./statistics.js";

export interface Statistics {
  trials: number;
  counts: Record<Outcome, number>;
  /** Of all the trials, from 0 to 1. */
  successRate: number;
  /** At 95%. */
  interval: [low: number, high: number];
  /** Medians over the answers of the right degree. */
  forwardError?: number;
  backwardError?: number;
  /** The median over the trials that answered or timed out. */
  seconds?: number;
  /** How often the solver gave each reason. */
  stopped: Record<string, number>;
}

/** One solver on the problems of one size and noise level. */
export interface SummaryRow extends Statistics {
  set: string;
  job: JobName;
  size: number[];
  noiseLevel: number;
  solver: string;
}

/** A published figure, with each solver's own on the same problems. Rates are in percent. */
export interface PublishedRow extends Published {
  set: string;
  ours: { solver: string; value?: number; interval?: [low: number, high: number] }[];
}

export function statisticsOf(results: readonly TrialResult[]): Statistics {
  const count = (outcome: Outcome): number => results.filter((r) => r.outcome === outcome).length;
  const reasons = groupsOf(results, ({ stopped }) => stopped).filter(([{ stopped }]) => stopped);
  return {
    trials: results.length,
    counts: Object.fromEntries(OUTCOMES.map((name) => [name, count(name)])) as Statistics["counts"],
    successRate: count("success") / results.length,
    interval: wilsonInterval(count("success"), results.length),
    forwardError: median(valuesOf(results, MEASURES.forwardError)),
    backwardError: median(valuesOf(results, MEASURES.backwardError)),
    seconds: median(results.flatMap(({ seconds }) => seconds ?? [])),
    stopped: Object.fromEntries(reasons.map((group) => [group[0].stopped, group.length])),
  };
}

export function summaryOf(results: readonly TrialResult[]): SummaryRow[] {
  const keyOf = (result: TrialResult): Omit<SummaryRow, keyof Statistics> => {
    const { set, job, size, noiseLevel, solver } = result;
    return { set, job, size, noiseLevel, solver };
  };
  return groupsOf(results, keyOf).map((group) => ({ ...keyOf(group[0]), ...statisticsOf(group) }));
}

export function publishedOf(
  experiment: ParsedExperiment,
  results: readonly TrialResult[],
): PublishedRow[] {
  return experiment.problems.flatMap(({ name, published }) =>
    published.flatMap((figure) => {
      const alike = results.filter(
        ({ set, size, noiseLevel }) =>
          set === name &&
          String(size) === String(figure.size ?? size) &&
          noiseLevel === (figure.noiseLevel ?? noiseLevel),
      );
      const ours = groupsOf(alike, ({ solver }) => solver).map((group) => ({
        solver: group[0].solver,
        ...measured(group, MEASURES[figure.measure]),
      }));
      return ours.length > 0 ? [{ set: alike[0].set, ...figure, ours }] : [];
    }),
  );
}

function measured(
  results: readonly TrialResult[],
  measure: Measure,
): Omit<PublishedRow["ours"][number], "solver"> {
  // As with success, an answer that came too late adds to no rate.
  const inTime = (result: TrialResult): boolean =>
    measure.kind === "median" || result.outcome !== "timed-out";
  const values = results.flatMap((result) =>
    valuesOf([result], measure).map((value) => (inTime(result) ? value : 0)),
  );
  if (values.length === 0 || results.every(({ outcome }) => outcome === "unsupported")) return {};
  if (measure.kind === "median") return { value: median(values) };
  const successes = values.filter(Boolean).length;
  const [low, high] = wilsonInterval(successes, values.length);
  return { value: (100 * successes) / values.length, interval: [100 * low, 100 * high] };
}

function valuesOf(results: readonly TrialResult[], measure: Measure): number[] {
  return results.flatMap((result) => measure.of(result) ?? []).map(Number);
}
