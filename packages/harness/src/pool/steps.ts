// What a worker thread can be asked to do. A trial is prepared, solved and scored in separate
// steps, so that only the solving is on the clock.
import { NearpolyError, type JsonObject } from "@nearpoly/core";
import { createNearpoly, type BatchResult, type Nearpoly } from "@nearpoly/library";
import type { Trial } from "../experiment/schema.js";
import { checkSettings, solverFor, unknownSolver } from "../experiment/solvers.js";
import { Contests } from "../problems/contests.js";
import type { Instance } from "../problems/problem.js";
import type { Score } from "../results/outcome.js";
import { scoreOf } from "../results/score.js";
import { loadSetup, type Choices, type Setup } from "../setup.js";
import { instanceOf, jobOf } from "../trial.js";

export interface Steps {
  start(nothing: undefined): Choices;
  /** A batch job, under the thread's own configuration. */
  run(job: unknown): Promise<BatchResult>;
  /** Makes the problem. */
  prepare(trial: Trial): Promise<{ degree: number }>;
  /** Loads the solver, and says whether it is new to this thread. */
  load(nothing: undefined): Promise<boolean>;
  /** Gives the seconds that it took, if it gave an answer. */
  solve(nothing: undefined): Promise<number | undefined>;
  score(nothing: undefined): Score;
}

export async function createSteps(setup: Setup): Promise<Steps> {
  const { choices, plugins } = await loadSetup(setup);
  const own = createNearpoly({ ...choices, plugins });
  const bySettings = new Map<string, Nearpoly>();
  let current: { trial: Trial; instance: Instance; job: JsonObject };
  let contests: Contests;
  let nearpoly: Nearpoly;
  let result: BatchResult;

  return {
    start: () => choices,
    run: own.run,
    async prepare(trial) {
      contests ??= await Contests.load(plugins);
      const instance = instanceOf(trial, contests);
      current = { trial, instance, job: jobOf(trial, instance, contests) };
      return { degree: instance.degree };
    },
    async load() {
      // A trial brings its configuration along, so that every machine runs it alike.
      const { job, settings, configuration } = current.trial;
      const key = JSON.stringify([job, settings, configuration]);
      const met = bySettings.get(key);
      nearpoly = met ?? createNearpoly({ ...configuration, plugins });
      if (met) return false;
      const info = solverFor(own.solvers(), settings.solver, contests.find(job));
      if (!info) throw unknownSolver(own.solvers(), settings.solver, [contests.find(job)]);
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
    score() {
      try {
        const { trial, instance, job } = current;
        return scoreOf(trial, instance, job, result, contests.find(trial.job).comparison);
      } catch (thrown) {
        // An answer too strange to measure must not hold up the trials behind it.
        const { code, message } = NearpolyError.from(thrown);
        return {
          outcome: "failed",
          error: { code, message: `It could not be scored: ${message}` },
        };
      }
    },
  };
}
