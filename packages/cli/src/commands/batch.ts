import { checkWholeNumber, invalidInput, isRecord, NearpolyError } from "@nearpoly/core";
import type { Engine } from "@nearpoly/core/engine";
import type { TextOptions } from "@nearpoly/formats";
import { checkJsonNumbers, nameOfFile } from "@nearpoly/formats/files";
import { runLine, withNotes, type BatchResult } from "@nearpoly/library/run";
import type { Command } from "commander";
import { jobTexts, longId } from "../batch-file.js";
import { print, userPath } from "../context.js";
import {
  addConfigurationFlags,
  addInputFlags,
  addRunFlags,
  addSolverFlags,
  loadEngine,
  loadOptionsOf,
  numberFlag,
  settingsOf,
  solversNamed,
  textOptionsOf,
  type ConfigurationFlags,
  type SolverFlags,
} from "../flags.js";
import { showProgress } from "../progress.js";

interface BatchFlags extends ConfigurationFlags, SolverFlags, TextOptions {
  workers?: number;
}

/** Stands among the jobs for a line that is none. */
class BadLine extends NearpolyError {
  constructor(
    readonly id: unknown,
    message: string,
  ) {
    super("invalid-input", message);
  }
}

/** What only the text of a job shows. It waits here for the job's result, since those come in order. */
interface Written {
  id?: string;
  notes: Set<string>;
}

const OWNERS = {
  options: "solver",
  rankRevealerOptions: "rankRevealer",
  optimizerOptions: "optimizer",
};

export function addBatchCommand(program: Command): void {
  const command = program
    .command("batch")
    .description("run one JSON job a line, or an array of them, and print one JSON result a line")
    .argument("<file>", "the jobs, or - for standard input")
    .option("--workers <count>", "run the jobs on this many threads", numberFlag)
    .option("--json", "accepted for uniformity: results are always JSON")
    .action(runBatch);
  addInputFlags(command);
  addSolverFlags(command);
  addRunFlags(command);
  addConfigurationFlags(command);
}

async function runBatch(file: string, flags: BatchFlags): Promise<void> {
  const { workers } = flags;
  checkWholeNumber("The number of workers", workers, 1);
  const engine = await loadEngine(flags);
  // A misspelt flag is the command's fault, and not that of every job.
  for (const id of [flags.solver, flags.rankRevealer, flags.optimizer]) {
    if (id !== undefined) solversNamed(id, engine.solvers());
  }
  const defaults = { ...settingsOf(flags, engine), ...textOptionsOf(flags) };
  const waiting: Written[] = [];
  const jobs = jobsIn(userPath(file), defaults, waiting);
  const results =
    workers === undefined
      ? resultsOf(jobs, engine)
      : (await import("@nearpoly/harness")).runBatch(jobs, { workers, ...loadOptionsOf(flags) });
  let [count, failed] = [0, 0];
  for await (const result of results) {
    count++;
    if (result.error) failed++;
    const { id, notes } = waiting.shift()!;
    const line = JSON.stringify(result.error ? result : withNotes(result, [...notes]));
    await print(id ? line.replace(/^\{"id":[^,]*/, `{"id":${id}`) : line);
  }
  if (count === 0) throw invalidInput(`${nameOfFile(file)} is empty: it holds no job.`);
  if (failed > 0) console.error(`nearpoly: ${failed} of ${count} jobs failed.`);
}

async function* resultsOf(
  jobs: AsyncIterable<unknown>,
  engine: Engine,
): AsyncGenerator<BatchResult> {
  for await (const job of jobs) {
    yield job instanceof BadLine
      ? { id: job.id, error: { code: job.code, message: job.message } }
      : await runLine(engine, job, { onProgress: showProgress });
  }
}

async function* jobsIn(
  path: string,
  defaults: Record<string, unknown>,
  waiting: Written[],
): AsyncGenerator<unknown> {
  for await (const { line, text } of jobTexts(path)) {
    const json = typeof text === "string" ? text : "";
    const notes = new Set<string>();
    waiting.push({ id: longId(json), notes });
    try {
      if (text instanceof NearpolyError) throw text;
      const job = parseJob(json);
      checkJsonNumbers(json, notes);
      yield withDefaults(job, defaults);
    } catch (thrown) {
      yield new BadLine(
        idIn(json),
        `Line ${line}: ${(thrown as Error).message.replace(/\.?$/, ".")}`,
      );
    }
  }
}

function parseJob(text: string): unknown {
  try {
    const job = JSON.parse(text);
    // The id is printed again, which one nested thousands deep would not survive.
    JSON.stringify(job?.id);
    return job;
  } catch (thrown) {
    const word = /[[,:] ?-?(NaN|Infinity)\b/.exec(text)?.[1];
    const cause = word ? `it contains ${word}` : (thrown as Error).message;
    throw invalidInput(`This is not valid JSON: ${cause}.`);
  }
}

/** The id of a line that does not parse, where it can still be made out. */
function idIn(text: string): unknown {
  try {
    return JSON.parse(/"id" ?: ?("[^"]{0,200}"|[-\d.]+)/.exec(text)?.[1] ?? "null");
  } catch {
    return null;
  }
}

/** The flags, under the job's own fields. Options stay with the flags' own solver. */
function withDefaults(line: unknown, defaults: Record<string, unknown>): unknown {
  if (!isRecord(line)) return line;
  const merged = { ...line };
  for (const [field, fallback] of Object.entries(defaults)) {
    const own = line[field];
    const owner = OWNERS[field as keyof typeof OWNERS];
    const isAnothers = owner in line && line[owner] !== (defaults[owner] ?? line[owner]);
    if (fallback === undefined || isAnothers) continue;
    merged[field] =
      isRecord(own) && isRecord(fallback) ? { ...fallback, ...own } : (own ?? fallback);
  }
  return merged;
}
