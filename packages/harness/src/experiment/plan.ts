// From an experiment to its trials. Everything that can be wrong with it is found here, before
// anything is written or run.
import { createHash } from "node:crypto";
import { asJson, invalidInput, quoted, type Problem } from "@nearpoly/core";
import { createNearpoly } from "@nearpoly/library";
import { familyOptions, type Contest, type Contests } from "../problems/contests.js";
import type { Loaded } from "../setup.js";
import { instanceOf, jobOf } from "../trial.js";
import type { ParsedExperiment, ProblemSet, Trial } from "./schema.js";
import { checkSettings, labelOf, solverFor, unknownSolver } from "./solvers.js";

const DEFAULT_TIME_LIMIT = 60;
/** Trials and results are held in memory, at about two kilobytes each. */
const MAX_TRIALS = 1_000_000;

export interface Plan {
  /** With every default written out, and without the paths of plugins. */
  experiment: ParsedExperiment;
  trials: Trial[];
}

/** A trial, before a solver is chosen. */
type Draw = Omit<Trial, "id" | "solver" | "settings" | "timeLimit" | "configuration">;

export function planOf(given: ParsedExperiment, loaded: Loaded, contests: Contests): Plan {
  const { choices: configuration, plugins } = loaded;
  const known = createNearpoly({ ...configuration, plugins }).solvers();
  const seed = given.seed ?? configuration.seed ?? 0;
  const timeLimit = given.timeLimit ?? configuration.timeLimit ?? DEFAULT_TIME_LIMIT;
  const solvers = given.solvers.map(({ label, ...settings }) => ({
    label: label ?? labelOf(settings),
    ...settings,
  }));
  const labels = solvers.map(({ label }) => label);
  const problems = given.problems.map((set) => withDefaults(set, given.samples, contests));
  const names = problems.map(({ name }) => name);
  checkDistinct(labels, "Two solvers have the label", "give one a label of its own");
  checkDistinct(names, "Two problem sets have the name", "give one a name of its own");
  if (problems.reduce((sum, set) => sum + trialCount(set, labels), 0) > MAX_TRIALS)
    throw invalidInput(`The experiment has more than ${MAX_TRIALS} trials: split it.`);

  const trials: Trial[] = [];
  const jobs = new Set<Contest>();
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
      jobs.add(contest);
      const able = entrants.filter(({ solver }) => solverFor(known, solver, contest));
      if (able.length === 0) throw unknownSolver(known, entrants[0].solver, [contest]);
      for (const { label, tell: extra = [], ...own } of able) {
        const settings = { tolerance: set.tolerance, ...own };
        const id = trials.length;
        const tell = [...new Set([...draw.tell, ...extra])];
        trials.push({ id, ...draw, tell, solver: label, settings, timeLimit, configuration });
        // A tolerance that cannot be told shows at once.
        if (tell.includes("tolerance") && (draw.sample === 0 || draw.problem))
          jobOf(trials[id], instanceOf(draw, contests), contests);
      }
    }
  }
  for (const { label, ...settings } of solvers) {
    const infos = [...jobs].map((job) => solverFor(known, settings.solver, job));
    if (!infos.some(Boolean)) throw unknownSolver(known, settings.solver, [...jobs]);
    const own = new Set(
      trials.filter(({ solver }) => solver === label).map(({ job }) => contests.find(job)),
    );
    if (own.size === 0) throw invalidInput(`No problem set is open to solver ${quoted(label)}.`);
    for (const job of own) checkSettings(settings, solverFor(known, settings.solver, job)!, loaded);
  }
  return {
    experiment: asJson({ ...given, seed, timeLimit, plugins: [], solvers, problems }),
    trials,
  };
}

/** As if each of its solvers took each of its problems. */
function trialCount(set: ProblemSet, labels: readonly string[]): number {
  const { samples = 1, sizes, noiseLevels, list, solvers = labels } = set;
  const choices = [sizes, noiseLevels, list, solvers].map((each) => each?.length ?? 1);
  return choices.reduce((product, count) => product * count, samples);
}

function withDefaults(
  set: ProblemSet,
  samples: number,
  contests: Contests,
): ProblemSet & { name: string } {
  const family = set.family === undefined ? undefined : contests.family(set.family);
  const name = set.name ?? set.family ?? "list";
  const subject = `Problem set ${quoted(name)}`;
  if (!family && (set.sizes || set.options))
    throw invalidInput(`${subject} has sizes or options, which only a family takes.`);
  const sizes = set.sizes ?? [[]];
  if (family && sizes.some((size) => size.length !== family.size.length)) {
    const form = family.size.join(" x ");
    throw invalidInput(
      `${subject} ${form ? `needs sizes of the form ${form}` : "takes no sizes"}.`,
    );
  }
  checkDistinct(
    sizes.map((size) => size.join("x")),
    `${subject} repeats the size`,
    "remove one",
  );
  checkDistinct(set.noiseLevels, `${subject} repeats the noise level`, "remove one");
  return {
    ...set,
    name,
    sizes: family && sizes,
    options: family && familyOptions(family, set.options ?? {}),
    noise: set.noise ?? family?.noise ?? "absolute",
    samples: set.samples ?? (family ? samples : 1),
    tell: set.tell ?? [...((family && contests.ownerOf(family.job).comparison.tell) ?? [])],
  };
}

function* drawsOf(set: ProblemSet, seed: number, contests: Contests): Generator<Draw> {
  const { family, options, noise, tell, samples } = set as Required<ProblemSet>;
  const list: (Problem | undefined)[] = set.list ?? [undefined];
  for (const size of set.sizes ?? [[]]) {
    for (const noiseLevel of set.noiseLevels) {
      for (let sample = 0; sample < samples * list.length; sample++) {
        const problem = list[sample % list.length];
        const own = problem ? contests.jobOf(problem) : contests.family(family).job;
        const job = set.job ?? own;
        const owner = contests.ownerOf(job);
        if (owner !== contests.ownerOf(own))
          throw invalidInput(
            `Problem set ${quoted(set.name)} has no ${job}: its problems are for ${own}.`,
          );
        const { timesNoise = 1 } = owner.comparison;
        const draw = {
          ...{ set: set.name!, job, family, familyOptions: options, problem, size, noiseLevel },
          ...{ noise: problem?.noise ?? noise, sample, seed: seedOf(seed, size, sample) },
          ...{ tell, criterion: set.success ?? { timesNoise } },
        };
        // A size or an option that the family refuses shows at once.
        if (sample === 0) instanceOf(draw, contests);
        yield draw;
      }
    }
  }
}

/**
 * From nothing but these, so that a problem stays the same when solvers, sizes or samples are
 * added, and so that noise levels differ in the noise alone.
 */
function seedOf(seed: number, size: readonly number[], sample: number): number {
  return createHash("sha256")
    .update(JSON.stringify([seed, size, sample]))
    .digest()
    .readUInt32BE();
}

function checkDistinct(values: readonly unknown[], fault: string, cure: string): void {
  const repeated = values.find((value, i) => values.indexOf(value) < i);
  if (repeated !== undefined) throw invalidInput(`${fault} ${quoted(repeated)}: ${cure}.`);
}
