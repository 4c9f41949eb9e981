// All that a run needs before its first trial: the experiment as the flags change it, its plugins,
// its programs and its plan.
import { locateAll, type Absent } from "../outside/entrants.js";
import type { Program } from "../outside/program.js";
import { Contests } from "../problems/contests.js";
import { loadSetup, setupOf, type Loaded, type Setup, type SetupOptions } from "../setup.js";
import { readExperiment, readProblemSets } from "./files.js";
import { planOf, type Plan } from "./plan.js";
import { parseExperiment } from "./parse.js";
import { isCommand, type Experiment, type ParsedExperiment } from "./schema.js";
import { labelOf } from "./solvers.js";

/** Changes to an experiment, as the flags of the command make them. */
export interface PlanOptions extends SetupOptions {
  seed?: number;
  /** In place of the experiment's. A set that gives its own number keeps it. */
  samples?: number;
  timeLimit?: number;
  /** Ids to enter beside the experiment's solvers, in every set. */
  solvers?: readonly string[];
}

export interface Prepared extends Plan {
  setup: Setup;
  loaded: Loaded;
  contests: Contests;
  programs: Program[];
  absent: Absent[];
}

export async function prepare(
  source: string | Experiment,
  options: PlanOptions,
): Promise<Prepared> {
  const own = setupOf(options);
  const { experiment: read, folder } = await readExperiment(source, own.cwd);
  const setup = { ...own, experimentPlugins: { sources: read.plugins, folder } };
  const loaded = await loadSetup(setup);
  const contests = await Contests.load(loaded.plugins);
  await readProblemSets(read, folder, contests);
  const experiment = changed(read, options);
  const commands = experiment.solvers.flatMap((entry, i) => {
    if (isCommand(entry)) return { ...entry, folder };
    // The configuration's commands are entered by their labels.
    const named = loaded.commands.find(({ label }) => label === entry.solver);
    if (!named) return [];
    const { folder: home, ...fields } = named;
    const label = labelOf(entry);
    const solver = named.solver === named.label ? label : named.solver;
    experiment.solvers[i] = { ...fields, ...entry, label, solver };
    return { ...named, label, folder: home };
  });
  const { programs, absent } = await locateAll(commands);
  const plan = planOf(experiment, loaded, contests, programs);
  return { ...plan, setup, loaded, contests, programs, absent };
}

function changed(experiment: ParsedExperiment, options: PlanOptions): ParsedExperiment {
  const labels = experiment.solvers.map(labelOf);
  const entered = [...new Set(options.solvers)];
  return parseExperiment({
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
}
