// The trials, as the page carries them for its script.
import { quoted } from "@nearpoly/core";
import { reasonOf } from "../results/criterion.js";
import type { TrialResult } from "../results/result.js";
import { noiseText } from "../shortest.js";
import { duration, scientific } from "./cells.js";
import type { PackedTrials, TrialRow } from "./browser/trial-row.js";

/** A page with more would open slowly. Successes are the first to be left out. */
const MOST_TRIALS = 50_000;

function rowOf(result: TrialResult): TrialRow {
  const { id, set, job, size, sample, problem, solver, outcome } = result;
  const name = problem?.id ?? sample;
  return {
    ...{ id: String(id), set, job, solver, outcome, sample: String(sample) },
    name: typeof name === "string" ? name : quoted(name),
    size: size.join("x"),
    noise: noiseText(result),
    forward: scientific(result.forwardError),
    backward: scientific(result.backwardError),
    time: duration(result.seconds),
    reason: reasonOf(result) ?? "",
    stack: result.error?.stack ?? "",
  };
}

/** Each text is written once. */
export function packedTrials(results: readonly TrialResult[]): PackedTrials {
  const isSuccess = ({ outcome }: TrialResult): number => Number(outcome === "success");
  const rows = results
    .toSorted((a, b) => isSuccess(a) - isSuccess(b))
    .slice(0, MOST_TRIALS)
    .map(rowOf);
  const texts = new Map<string, number>();
  const indexOf = (text: string): number => texts.get(text) ?? texts.set(text, texts.size).size - 1;
  return {
    fields: Object.keys(rows[0] ?? {}),
    rows: rows.map((row) => Object.values(row).map(indexOf)),
    texts: [...texts.keys()],
    isWhole: rows.length === results.length,
  };
}
