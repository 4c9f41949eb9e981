import { NearpolyError, quoted } from "@nearpoly/core";
import { JOBS } from "@nearpoly/library/builtins";
import { loadConfiguration } from "@nearpoly/library/configuration";
import { createEngine } from "@nearpoly/library/run";
import { Command } from "commander";
import { withSignsGuarded } from "./arguments.js";
import { addBatchCommand } from "./commands/batch.js";
import { addCompareCommand } from "./commands/compare.js";
import { addJobCommand } from "./commands/job.js";
import { addJobsCommand } from "./commands/jobs.js";
import { addNewPluginCommand } from "./commands/new-plugin.js";
import { addPlaygroundCommand } from "./commands/playground.js";
import { addSolversCommand } from "./commands/solvers.js";
import { addWorkerCommand } from "./commands/worker.js";
import { print } from "./context.js";
import { addConfigurationFlags, loadOptionsOf } from "./flags.js";
import manifest from "../../../package.json";

/** It throws where commander would end the process. */
function emptyProgram(): Command {
  return new Command("nearpoly")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => void print(text.trimEnd()),
      outputError: (text, write) => write(text.replace(/^error:/, "nearpoly:")),
    });
}

/** Every built-in command, with its flags. */
export function createProgram(): Command {
  const program = emptyProgram();
  for (const job of JOBS) addJobCommand(program, job);
  addPlaygroundCommand(program);
  addBatchCommand(program);
  addJobsCommand(program);
  addSolversCommand(program);
  addCompareCommand(program);
  addWorkerCommand(program);
  addNewPluginCommand(program);
  return program;
}

export async function runProgram(args: string[]): Promise<void> {
  const name = args[args[0] === "help" ? 1 : 0] ?? "-";
  const job = JOBS.find(({ id }) => id === name);
  // A job starts sooner without the other commands.
  const program = job ? emptyProgram() : createProgram();
  const isOther = name.startsWith("-") || program.commands.some((each) => each.name() === name);
  if (!isOther) args = withSignsGuarded(args);
  if (job) addJobCommand(program, job);
  else if (!isOther) await addPluginJob(program, name, args);
  await program.parseAsync(args, { from: "user" });
}

/** A plugin's job has no command until the flags that name plugins have been read. */
async function addPluginJob(program: Command, name: string, args: string[]): Promise<void> {
  const early = new Command().copyInheritedSettings(program);
  addConfigurationFlags(early);
  early.parseOptions(args);
  const configuration = await loadConfiguration(loadOptionsOf(early.opts()));
  const entry = createEngine(configuration).jobs.find(({ definition }) => definition.id === name);
  try {
    if (entry) addJobCommand(program, entry.definition, configuration);
  } catch (thrown) {
    const describe = (cause: string): string =>
      `The job ${quoted(name)} cannot be a command: ${cause.split("\n")[0]}.`;
    throw NearpolyError.from(thrown, "invalid-plugin", describe);
  }
}
