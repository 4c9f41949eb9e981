// The files of a run. run.json says which experiment it holds, and results.jsonl has a line for each
// trial done. A line counts once its line end is written, so a kill at any moment loses at most the
// trials under way, which run again.
import * as fs from "node:fs";
import { join } from "node:path";
import { invalidInput } from "@nearpoly/core";
import { parseExperiment } from "../experiment/parse.js";
import type { ParsedExperiment } from "../experiment/schema.js";
import { checkVersion } from "../format.js";
import type { Absent } from "../outside/entrants.js";
import type { Choices, Setup } from "../setup.js";
import { OUTCOMES } from "./outcome.js";
import type { TrialResult } from "./result.js";

export const FILES = {
  run: "run.json",
  results: "results.jsonl",
  superseded: "superseded.jsonl",
  trials: "results.csv",
  summary: "summary.csv",
  report: "report.html",
};
const LINE_END = 0x0a;

export interface Header {
  version: number;
  /** Tells this run from any that was in its folder before. */
  key: string;
  /** How many the experiment has. */
  trials: number;
  configuration: Choices;
  experiment: ParsedExperiment;
  absent?: Absent[];
  /** For replays. Its folders are relative to the run's. */
  setup?: Setup;
}

/** Its results are in the order of their ids. */
export function readStoredRun(folder: string): Header & { results: TrialResult[] } {
  const header = readHeader(folder);
  if (!header) throw invalidInput(`There is no run in ${folder}: it has no ${FILES.run}.`);
  const byId = new Map<number, TrialResult>();
  for (const result of readResults(join(folder, FILES.results)))
    if (!byId.has(result.id)) byId.set(result.id, result);
  return { ...header, results: [...byId.values()].sort((a, b) => a.id - b.id) };
}

export function readHeader(folder: string): Header | undefined {
  const path = join(folder, FILES.run);
  if (!fs.existsSync(path)) return undefined;
  const header = parseStored<Header>(path, fs.readFileSync(path, "utf8"));
  return { ...header, experiment: parseExperiment(header.experiment, path) };
}

/** The whole lines of a file, if there is one. */
export function readResults(path: string): TrialResult[] {
  const bytes = fs.existsSync(path) ? fs.readFileSync(path) : Buffer.alloc(0);
  const length = bytes.lastIndexOf(LINE_END) + 1;
  const results: TrialResult[] = [];
  for (let start = 0, number = 1; start < length; number++) {
    const line = bytes.toString("utf8", start, (start = bytes.indexOf(LINE_END, start) + 1));
    if (line.trim() === "") continue;
    const place = `Line ${number} of ${path}`;
    const result = parseStored<TrialResult>(place, line, ": delete it, and its trial runs again");
    if (!Number.isInteger(result.id) || !OUTCOMES.includes(result.outcome))
      throw invalidInput(`${place} is not the result of a trial.`);
    results.push(result);
  }
  return results;
}

/** A reader, or a later run, sees the old file or the new one, and never a part. */
export function writeWhole(path: string, parts: readonly string[]): void {
  const file = fs.openSync(`${path}.part`, "w");
  try {
    for (const part of parts) fs.appendFileSync(file, part);
    fs.fsyncSync(file);
  } finally {
    fs.closeSync(file);
  }
  fs.renameSync(`${path}.part`, path);
}

function parseStored<Value>(place: string, text: string, cure: string = ""): Value {
  let value;
  try {
    value = JSON.parse(text.trim());
  } catch {
    throw invalidInput(`${place} is damaged${cure}.`);
  }
  checkVersion(place, value?.version);
  return value;
}
