import { resolve } from "node:path";
import { invalidInput, quoted, type JsonObject } from "@nearpoly/core";
import { prepare, type PlanOptions } from "./experiment/prepare.js";
import type { Experiment, Trial } from "./experiment/schema.js";
import { absenceOf } from "./outside/entrants.js";
import { Pool } from "./pool/pool.js";
import { onThreads } from "./pool/trials.js";
import { Contests } from "./problems/contests.js";
import { connect } from "./queue/connection.js";
import { onQueue } from "./queue/submit.js";
import { writeReport } from "./report/write.js";
import { sentencesOf, type Changes } from "./results/reuse.js";
import { Store } from "./results/store.js";
import { readRun, type ComparisonRun } from "./run.js";
import { loadSetup, setupOf, type SetupOptions } from "./setup.js";
import { instanceOf, jobOf } from "./trial.js";

export interface CompareOptions extends PlanOptions {
  /**
   * The run's folder. Results that still hold are kept. It is refused, and left as it is, if a run
   * is under way in it or it holds another experiment: one with another seed, with no set of the
   * same name, or with both another name and a set that is now gone.
   */
  out: string;
  /** Threads; one for each core by default. */
  workers?: number;
  /** A redis:// URL: the trials then go to the workers of that queue. */
  queue?: string;
  /**
   * The labels of solvers whose trials run again, whether or not they have changed. Changes show in
   * a fingerprint. A plugin's covers its file, what that imports, and the versions of its packages.
   * A command's covers its arguments, the output of `version`, its `files`, and the scripts that it
   * names, and they in turn. Results of release 0.1.0 have none, and are kept.
   */
  redo?: readonly string[];
  /** Called once before the first trial, and after each. */
  onProgress?(done: number, total: number): void;
  /** Before that: which solvers are not installed, and which results are kept or redone. */
  onNote?(sentence: string): void;
}

/** Runs an experiment, given as an object or as the path of its file, and writes its report. */
export async function compare(
  experiment: string | Experiment,
  options: CompareOptions,
): Promise<ComparisonRun & { changes: Changes }> {
  if (!options?.out) throw invalidInput("A comparison needs `out`, the folder for its results.");
  if (options.queue !== undefined && options.workers !== undefined)
    throw invalidInput("With a queue, each worker sets its own number of threads.");
  const prepared = await prepare(experiment, options);
  const { trials, setup, programs, absent } = prepared;
  const stranger = options.redo?.find((label) => !trials.some(({ solver }) => solver === label));
  if (stranger !== undefined)
    throw invalidInput(`The experiment has no solver with the label ${quoted(stranger)} to redo.`);
  const folder = resolve(setup.cwd, options.out);
  const pool = new Pool(setup, options.workers, programs);
  const link = options.queue === undefined ? undefined : await connect(options.queue, "give-up");
  let store: Store | undefined;
  try {
    const { done, key, changes } = (store = new Store(folder, prepared, options.redo));
    for (const note of [...absent.map(absenceOf), ...sentencesOf(changes)]) options.onNote?.(note);
    const execute = link ? onQueue(link, key) : onThreads(pool);
    options.onProgress?.(done.size, trials.length);
    await execute(
      trials.filter(({ id }) => !done.has(id)),
      (result) => {
        store?.add(result);
        options.onProgress?.(done.size, trials.length);
      },
    );
    const run = readRun(folder);
    await writeReport(run);
    return { ...run, changes };
  } finally {
    store?.close();
    link?.close();
  }
}

/** The batch job that a trial's solver gets, from its line of results.jsonl. */
export async function trialJob(trial: Trial, options: SetupOptions = {}): Promise<JsonObject> {
  const contests = await loadContests(options);
  return jobOf(trial, instanceOf(trial, contests), contests);
}

export async function loadContests(options: SetupOptions): Promise<Contests> {
  return Contests.load((await loadSetup(setupOf(options))).plugins);
}

/** The batch job of one trial of an experiment, whose own plugins may hold the family. */
export async function plannedJob(
  experiment: string | Experiment,
  id: number,
  options: PlanOptions = {},
): Promise<JsonObject> {
  const { trials, contests } = await prepare(experiment, options);
  const trial = trials[id];
  if (!trial) throw invalidInput(`There is no trial ${id}: ids end at ${trials.length - 1}.`);
  return jobOf(trial, instanceOf(trial, contests), contests);
}
