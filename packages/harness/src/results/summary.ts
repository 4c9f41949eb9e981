import type { JobName } from "@nearpoly/core";
import type { ParsedExperiment, Published } from "../experiment/schema.js";
import { measureOf, MEASURES, type Measure } from "./measures.js";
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

/** A rate in percent, with its interval at 95%, or a median, with the least and the most. */
export interface Measured {
  value?: number;
  interval?: [low: number, high: number];
  range?: [least: number, most: number];
}

/** One solver on the problems of one size and noise level. */
export interface SummaryRow extends Statistics {
  set: string;
  job: JobName;
  size: number[];
  noiseLevel: number;
  digits?: number;
  solver: string;
  /** Those that its set names. */
  measures?: Record<string, Measured>;
}

/** A published figure, with each solver's own on the same problems. Rates are in percent. */
export interface PublishedRow extends Published {
  set: string;
  ours: ({ solver: string } & Measured)[];
}

export function statisticsOf(results: readonly TrialResult[]): Statistics {
  const count = (outcome: Outcome): number => results.filter((r) => r.outcome === outcome).length;
  const reasons = groupsOf(results, ({ stopped }) => stopped).filter(([{ stopped }]) => stopped);
  return {
    trials: results.length,
    counts: Object.fromEntries(OUTCOMES.map((name) => [name, count(name)])) as Statistics["counts"],
    successRate: count("success") / results.length,
    interval: wilsonInterval(count("success"), results.length),
    forwardError: measured(results, MEASURES.forwardError).value,
    backwardError: measured(results, MEASURES.backwardError).value,
    seconds: median(results.flatMap(({ seconds }) => seconds ?? [])),
    stopped: Object.fromEntries(reasons.map((group) => [group[0].stopped, group.length])),
  };
}

export function summaryOf(
  results: readonly TrialResult[],
  sets: ParsedExperiment["problems"] = [],
): SummaryRow[] {
  const keyOf = (result: TrialResult): Omit<SummaryRow, keyof Statistics> => {
    const { set, job, size, noiseLevel, digits, solver } = result;
    return { set, job, size, noiseLevel, ...(digits && { digits }), solver };
  };
  return groupsOf(results, keyOf).map((group) => {
    const names = sets.find(({ name }) => name === group[0].set)?.measures;
    const measures = names?.map((name) => [name, measured(group, measureOf(name))]);
    return {
      ...keyOf(group[0]),
      ...statisticsOf(group),
      ...(measures && { measures: Object.fromEntries(measures) }),
    };
  });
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
        ...measured(group, measureOf(figure.measure)),
      }));
      return ours.length > 0 ? [{ set: alike[0].set, ...figure, ours }] : [];
    }),
  );
}

function measured(results: readonly TrialResult[], measure: Measure): Measured {
  const values = results.flatMap((result) => {
    const value = measure.of(result) ?? [];
    // As with success, an answer that came too late adds to no rate.
    return typeof value === "boolean" ? value && result.outcome !== "timed-out" : value;
  });
  if (values.length === 0 || results.every(({ outcome }) => outcome === "unsupported")) return {};
  if (values.every((value) => typeof value === "number")) {
    const sorted = values.toSorted((a, b) => a - b);
    return { value: median(sorted), range: [sorted[0], sorted[sorted.length - 1]] };
  }
  const successes = values.filter(Boolean).length;
  const [low, high] = wilsonInterval(successes, values.length);
  return { value: (100 * successes) / values.length, interval: [100 * low, 100 * high] };
}
