// What a worker thread can be asked to do. A trial is prepared, solved and scored in separate
// steps, so that only the solving is on the clock.
import { NearpolyError, plainError, quoted, type JsonObject } from "@nearpoly/core";
import { createNearpoly, type BatchResult, type Nearpoly } from "@nearpoly/library";
import type { Trial } from "../experiment/schema.js";
import { checkSettings, solverFor, unknownSolver } from "../experiment/solvers.js";
import { Contests } from "../problems/contests.js";
import type { Instance } from "../problems/problem.js";
import { Fingerprints } from "../provenance/fingerprints.js";
import type { Score } from "../results/outcome.js";
import { scoreOf } from "../results/score.js";
import { loadSetup, type Choices, type Setup } from "../setup.js";
import { instanceOf, jobOf } from "../trial.js";

/** What a solver was asked, and what it said. */
export interface Exchange {
  job: JsonObject;
  expected?: object;
  answer?: BatchResult;
}

export interface Steps {
  start(nothing: undefined): Choices;
  /** A batch job, under the thread's own configuration. */
  run(job: unknown): Promise<BatchResult>;
  /** Makes the problem. `program` is the digest of an outside solver. */
  prepare(given: { trial: Trial; program?: string }): Promise<Exchange & { degree: number }>;
  /** Loads the solver, and says whether it is new to this thread. */
  load(nothing: undefined): Promise<boolean>;
  /** Gives the seconds that it took, if it gave an answer. */
  solve(nothing: undefined): Promise<number | undefined>;
  /** Of an outside solver's answer, or else of the thread's own. */
  score(answer: BatchResult | undefined): Score;
  answer(nothing: undefined): BatchResult;
}

export async function createSteps(setup: Setup): Promise<Steps> {
  const loaded = await loadSetup(setup);
  const { choices, plugins } = loaded;
  const fingerprints = new Fingerprints(loaded);
  const own = createNearpoly({ ...choices, plugins });
  const known = own.solvers();
  const bySettings = new Map<string, Nearpoly>();
  let current: { trial: Trial; instance: Instance; job: JsonObject };
  let contests: Contests;
  let nearpoly: Nearpoly;
  let result: BatchResult;

  return {
    start: () => choices,
    run: own.run,
    async prepare({ trial, program }) {
      contests ??= await Contests.load(plugins);
      const instance = instanceOf(trial, contests);
      const contest = contests.find(trial.job);
      const { solver } = trial.settings;
      if (!trial.outside && !solverFor(known, solver, contest))
        throw unknownSolver(known, solver, [contest]);
      if (trial.fingerprint && trial.fingerprint !== fingerprints.of(trial, program)) {
        throw new NearpolyError(
          "invalid-configuration",
          `The code of ${quoted(trial.solver)} is not the one that the run was started with: start again, with the same files everywhere.`,
        );
      }
      current = { trial, instance, job: jobOf(trial, instance, contests) };
      return { degree: instance.degree, job: current.job, expected: instance.stated };
    },
    async load() {
      // A trial brings its configuration along, so that every machine runs it alike.
      const { job, settings, configuration } = current.trial;
      const key = JSON.stringify([job, settings, configuration]);
      const met = bySettings.get(key);
      nearpoly = met ?? createNearpoly({ ...configuration, plugins });
      if (met) return false;
      const info = solverFor(known, settings.solver, contests.find(job))!;
      checkSettings(settings, info, { choices: configuration, plugins });
      const { solver, rankRevealer, optimizer } = settings;
      // What fails to load here fails again in the job, if the job needs it.
      const named = [solver, rankRevealer, optimizer].filter((id) => id !== undefined);
      await Promise.allSettled(named.map(nearpoly.load));
      bySettings.set(key, nearpoly);
      return true;
    },
    async solve() {
      // A result's clock starts afresh after anything that the job had to load.
      result = await nearpoly.run(structuredClone(current.job));
      return result.seconds as number | undefined;
    },
    answer: () => result,
    score(answer = result) {
      const { trial, instance, job } = current;
      try {
        const { comparison } = contests.find(trial.job);
        return scoreOf(trial, instance, job, answer, comparison);
      } catch (thrown) {
        // An answer too strange to measure must not hold up the trials behind it.
        const error = plainError(thrown);
        const message = `It could not be scored: ${error.message}`;
        return { outcome: "failed", error: { ...error, message } };
      }
    },
  };
}
