// One stored trial, run again under the code as it is now. Nothing is written.
import { resolve } from "node:path";
import { invalidInput } from "@nearpoly/core";
import { isCommand, trialOf } from "./experiment/schema.js";
import { locateAll } from "./outside/entrants.js";
import { Pool } from "./pool/pool.js";
import type { Exchange } from "./pool/steps.js";
import { runTrial } from "./pool/trials.js";
import { readStoredRun } from "./results/folder.js";
import type { TrialResult } from "./results/result.js";
import { loadSetup, setupOf, withFolders, type SetupOptions } from "./setup.js";

export interface Replay extends Partial<Exchange> {
  stored: TrialResult;
  result: TrialResult;
}

/** With the run's own plugins, unless the options name a configuration or plugins. */
export async function replay(folder: string, id: number, options: SetupOptions): Promise<Replay> {
  const run = readStoredRun(folder);
  const stored = run.results.find((result) => result.id === id);
  if (!stored) throw invalidInput(`The run in ${folder} has no result with the id ${id}.`);
  const given = setupOf(options);
  const own = run.setup && withFolders(run.setup, (path) => resolve(folder, path));
  const setup = given.config === undefined && !given.plugins?.length ? (own ?? given) : given;

  const { commands } = await loadSetup(setup);
  const entries = run.experiment.solvers.filter(isCommand).flatMap((entry) => {
    if (entry.label !== stored.solver) return [];
    const configured = commands.find(({ command }) => `${command}` === `${entry.command}`);
    const home = configured?.folder ?? own?.experimentPlugins?.folder ?? given.cwd;
    return { ...entry, optional: false, folder: home };
  });
  const pool = new Pool(setup, 1, (await locateAll(entries)).programs);
  try {
    let exchange: Partial<Exchange> = {};
    const trial = { ...trialOf(stored), fingerprint: undefined };
    const result = await runTrial(pool, trial, (seen) => (exchange = seen));
    return { ...exchange, stored, result };
  } finally {
    await pool.close();
  }
}
