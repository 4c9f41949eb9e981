// From an experiment to its trials. Everything that can be wrong with it is found here, before
// anything is written or run.
import { asJson, invalidInput, quoted } from "@nearpoly/core";
import { createNearpoly } from "@nearpoly/library";
import type { Program } from "../outside/program.js";
import type { Contest, Contests } from "../problems/contests.js";
import { Fingerprints } from "../provenance/fingerprints.js";
import type { Loaded } from "../setup.js";
import { instanceOf, jobOf } from "../trial.js";
import { checkDistinct, drawsOf, noisesOf, withDefaults } from "./draws.js";
import {
  settingsOf,
  type Entry,
  type ParsedExperiment,
  type ProblemSet,
  type Trial,
} from "./schema.js";
import { checkSettings, labelOf, solverFor, unknownSolver } from "./solvers.js";

const DEFAULT_TIME_LIMIT = 60;
/** Trials and results are held in memory, at about two kilobytes each. */
const MAX_TRIALS = 1_000_000;

export interface Plan {
  /** With every default written out, and without the paths of plugins. */
  experiment: ParsedExperiment;
  trials: Trial[];
}

/** An outside solver that is not among the `programs` is not installed, and gets no trials. */
export function planOf(
  given: ParsedExperiment,
  loaded: Loaded,
  contests: Contests,
  programs: readonly Program[] = [],
): Plan {
  const { choices, plugins } = loaded;
  const known = createNearpoly({ ...choices, plugins }).solvers();
  const fingerprints = new Fingerprints(loaded);
  const seed = given.seed ?? choices.seed ?? 0;
  const timeLimit = given.timeLimit ?? choices.timeLimit ?? DEFAULT_TIME_LIMIT;
  const solvers = given.solvers.map((entry) => ({ ...entry, label: labelOf(entry) }));
  const labels = solvers.map(({ label }) => label);
  const problems = given.problems.map((set) => withDefaults(set, given.samples, contests));
  const names = problems.map(({ name }) => name);
  checkDistinct(labels, "Two solvers have the label", "give one a label of its own");
  checkDistinct(names, "Two problem sets have the name", "give one a name of its own");
  if (problems.reduce((sum, set) => sum + trialCount(set, labels), 0) > MAX_TRIALS)
    throw invalidInput(`The experiment has more than ${MAX_TRIALS} trials: split it.`);
  const takes = ({ jobs, command, solver }: Entry, contest: Contest): boolean =>
    (jobs?.map((id) => contests.find(id)).includes(contest) ?? true) &&
    (command ?? solverFor(known, solver, contest)) !== undefined;

  const trials: Trial[] = [];
  const all = new Set<Contest>();
  const entered = new Map(labels.map((label) => [label, new Set<Contest>()]));
  for (const set of problems) {
    const stranger = set.solvers?.find((label) => !labels.includes(label));
    if (stranger) {
      throw invalidInput(
        `Problem set ${quoted(set.name)} names the solver ${quoted(stranger)}: the experiment's are ${labels.join(", ")}.`,
      );
    }
    const entrants = solvers.filter(({ label }) => set.solvers?.includes(label) ?? true);
    for (const draw of drawsOf(set, seed, contests)) {
      const contest = contests.find(draw.job);
      all.add(contest);
      const able = entrants.filter((entry) => takes(entry, contest));
      if (able.length === 0) throw unknownSolver(known, entrants[0].solver, [contest]);
      for (const entry of able) {
        const { label, command, tell: extra = [] } = entry;
        entered.get(label)!.add(contest);
        const program = programs.find((each) => each.label === label);
        if (command && !program) continue;
        const trial: Trial = {
          ...{ id: trials.length, ...draw, tell: [...new Set([...draw.tell, ...extra])] },
          ...{ solver: label, settings: { tolerance: set.tolerance, ...settingsOf(entry) } },
          ...{
            timeLimit,
            ...(program ? { outside: true, configuration: {} } : { configuration: choices }),
          },
        };
        trials.push({ ...trial, fingerprint: fingerprints.of(trial, program?.digest) });
        // A tolerance that cannot be told shows at once.
        if (trial.tell.includes("tolerance") && (draw.sample === 0 || draw.problem))
          jobOf(trial, instanceOf(draw, contests), contests);
      }
    }
  }
  for (const entry of solvers) {
    const { label, solver, command } = entry;
    const own = entered.get(label)!;
    if (!command && ![...all].some((contest) => solverFor(known, solver, contest)))
      throw unknownSolver(known, solver, [...all]);
    if (own.size === 0) throw invalidInput(`No problem set is open to solver ${quoted(label)}.`);
    for (const contest of command ? [] : own)
      checkSettings(settingsOf(entry), solverFor(known, solver, contest)!, loaded);
  }
  if (trials.length === 0) throw invalidInput("None of the experiment's solvers is installed.");
  return {
    experiment: asJson({ ...given, seed, timeLimit, plugins: [], solvers, problems }),
    trials,
  };
}

/** As if each of its solvers took each of its problems. */
function trialCount(set: ProblemSet, labels: readonly string[]): number {
  const { samples = 1, sizes, list, solvers = labels } = set;
  const choices = [sizes, noisesOf(set), list, solvers].map((each) => each?.length ?? 1);
  return choices.reduce((product, count) => product * count, samples);
}
