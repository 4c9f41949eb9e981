import { resolve } from "node:path";
import { invalidInput, type JsonObject } from "@nearpoly/core";
import { readExperiment, readProblemSets } from "./experiment/files.js";
import { planOf, type Plan } from "./experiment/plan.js";
import { parseExperiment, type Experiment, type Trial } from "./experiment/schema.js";
import { labelOf } from "./experiment/solvers.js";
import { Pool } from "./pool/pool.js";
import { onThreads } from "./pool/trials.js";
import { Contests } from "./problems/contests.js";
import { connect } from "./queue/connection.js";
import { onQueue } from "./queue/submit.js";
import { writeReport } from "./report/write.js";
import { Store } from "./results/store.js";
import { readRun, type ComparisonRun } from "./run.js";
import { loadSetup, setupOf, type Loaded, type Setup, type SetupOptions } from "./setup.js";
import { instanceOf, jobOf } from "./trial.js";

/** Changes to an experiment, as the flags of the command make them. */
export interface PlanOptions extends SetupOptions {
  seed?: number;
  /** In place of the experiment's. A set that gives its own number keeps it. */
  samples?: number;
  timeLimit?: number;
  /** Ids to enter beside the experiment's solvers, in every set. */
  solvers?: readonly string[];
}

export interface CompareOptions extends PlanOptions {
  /** The run's folder. A run of the same experiment that is there already is taken up. */
  out: string;
  /** Threads; one for each core by default. */
  workers?: number;
  /** A redis:// URL: the trials then go to the workers of that queue. */
  queue?: string;
  /** Called once before the first trial, and after each. */
  onProgress?(done: number, total: number): void;
}

/** Runs an experiment, given as an object or as the path of its file, and writes its report. */
export async function compare(
  experiment: string | Experiment,
  options: CompareOptions,
): Promise<ComparisonRun> {
  if (!options?.out) throw invalidInput("A comparison needs `out`, the folder for its results.");
  if (options.queue !== undefined && options.workers !== undefined)
    throw invalidInput("With a queue, each worker sets its own number of threads.");
  const { plan, setup, loaded } = await prepare(experiment, options);
  const folder = resolve(setup.cwd, options.out);
  const pool = new Pool(setup, options.workers);
  const link = options.queue === undefined ? undefined : await connect(options.queue, "give-up");
  let store: Store | undefined;
  try {
    const { done, key } = (store = new Store(folder, plan, loaded.choices));
    const execute = link ? onQueue(link, key) : onThreads(pool);
    options.onProgress?.(done.size, plan.trials.length);
    await execute(
      plan.trials.filter(({ id }) => !done.has(id)),
      (result) => {
        store?.add(result);
        options.onProgress?.(done.size, plan.trials.length);
      },
    );
    const run = readRun(folder);
    await writeReport(run);
    return run;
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
  const { plan, contests } = await prepare(experiment, options);
  const trial = plan.trials[id];
  if (!trial) throw invalidInput(`There is no trial ${id}: ids end at ${plan.trials.length - 1}.`);
  return jobOf(trial, instanceOf(trial, contests), contests);
}

async function prepare(
  source: string | Experiment,
  options: PlanOptions,
): Promise<{ plan: Plan; setup: Setup; loaded: Loaded; contests: Contests }> {
  const own = setupOf(options);
  const { experiment, folder } = await readExperiment(source, own.cwd);
  const setup = { ...own, experimentPlugins: { sources: experiment.plugins, folder } };
  const loaded = await loadSetup(setup);
  const contests = await Contests.load(loaded.plugins);
  await readProblemSets(experiment, folder, contests);
  const labels = experiment.solvers.map(({ label, ...settings }) => label ?? labelOf(settings));
  const entered = [...new Set(options.solvers)];
  const changed = parseExperiment({
    ...experiment,
    seed: options.seed ?? experiment.seed,
    samples: options.samples ?? experiment.samples,
    timeLimit: options.timeLimit ?? experiment.timeLimit,
    solvers: [...experiment.solvers, ...entered.filter((id) => !labels.includes(id))],
    problems: experiment.problems.map((set) => ({
      ...set,
      solvers: set.solvers && [...new Set([...set.solvers, ...entered])],
    })),
  });
  return { plan: planOf(changed, loaded, contests), setup, loaded, contests };
}
