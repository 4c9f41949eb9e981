import { asJson, NearpolyError, quoted } from "@nearpoly/core";
import type { Trial } from "../experiment/schema.js";
import { FORMAT_VERSION } from "../format.js";
import { installedVersion, machine } from "../installation.js";
import type { OutsideSolver } from "../outside/solver.js";
import type { Score } from "../results/outcome.js";
import type { TrialResult } from "../results/result.js";
import { deadlineOf, type Pool } from "./pool.js";
import type { Exchange } from "./steps.js";
import { ThreadLost, type Thread } from "./thread.js";

/** Seconds beyond the solver's own for each untimed step. They only end a hang. */
const UNTIMED_ALLOWANCE = 120;
/** A first run this short is mostly the compiler's time, and is repeated. */
const WARM_UP_SECONDS = 0.25;

/** Runs these trials, and hands over each result as it comes. */
export type Executor = (
  trials: readonly Trial[],
  record: (result: TrialResult) => void,
) => Promise<void>;

let maker: Pick<TrialResult, "nearpoly" | "machine"> | undefined;

export function resultOf(trial: Trial, score: Score): TrialResult {
  maker ??= { nearpoly: installedVersion(), machine: machine() };
  return asJson({ version: FORMAT_VERSION, ...trial, ...score, ...maker });
}

/**
 * Whatever the solver does, it gives a result. It rejects only where the fault is not the trial's:
 * no thread starts, or the plugin with this solver or family is not there.
 */
export async function runTrial(
  pool: Pool,
  trial: Trial,
  inspect?: (exchange: Exchange) => void,
): Promise<TrialResult> {
  const deadline = deadlineOf(trial.timeLimit);
  const untimed = deadline + UNTIMED_ALLOWANCE;
  const outside = trial.outside ? outsideSolverOf(pool, trial) : undefined;
  const { digest, version } = outside?.program ?? {};
  let degree: number | undefined;
  try {
    const score = await pool.use(async (thread) => {
      const posed = await thread.call("prepare", { trial, program: digest }, untimed);
      degree = posed.degree;
      inspect?.(posed);
      const answer = await outside?.solve(posed.job, trial.timeLimit);
      if (!outside) await solveOn(thread, deadline);
      inspect?.({ ...posed, answer: answer ?? (await thread.call("answer", undefined)) });
      return thread.call("score", answer, untimed);
    });
    return resultOf(trial, { degree, ...score, program: version });
  } catch (thrown) {
    const lost = thrown instanceof ThreadLost;
    const { code, message } = NearpolyError.from(thrown, "solver-failed");
    // A family may give no problem for one sample, and that too costs one trial.
    if (!lost && code !== "invalid-input" && code !== "out-of-memory") throw thrown;
    const timedOut = lost && thrown.timedOut;
    return resultOf(trial, {
      degree,
      outcome: timedOut ? "timed-out" : "failed",
      seconds: timedOut ? deadline : undefined,
      error: { code, message: lost ? `${message}.` : message },
    });
  }
}

async function solveOn(thread: Thread, deadline: number): Promise<void> {
  const isNew = await thread.call("load", undefined, deadline + UNTIMED_ALLOWANCE);
  const seconds = (await thread.call("solve", undefined, deadline)) ?? Infinity;
  if (isNew && seconds < WARM_UP_SECONDS) await thread.call("solve", undefined, deadline);
}

/** A trial holds only a label, so nothing runs here that was not named on this machine. */
function outsideSolverOf(pool: Pool, { solver: label }: Trial): OutsideSolver {
  const solver = pool.outside.find(({ program }) => program.label === label);
  if (solver) return solver;
  throw new NearpolyError(
    "invalid-configuration",
    `It runs only the commands of its own configuration, and none has the label ${quoted(label)}.`,
  );
}

export function onThreads(pool: Pool): Executor {
  return async (trials, record) => {
    const left = trials.values();
    const work = async (): Promise<void> => {
      for (const trial of left) record(await runTrial(pool, trial));
    };
    try {
      await Promise.all(Array.from({ length: Math.min(pool.size, trials.length) }, work));
    } finally {
      await pool.close();
    }
  };
}
