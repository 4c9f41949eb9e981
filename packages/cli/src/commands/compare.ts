import { invalidInput } from "@nearpoly/core";
import { aligned, printable } from "@nearpoly/formats";
import { Option, type Command } from "commander";
import { print, userPath } from "../context.js";
import {
  addConfigurationFlags,
  loadOptionsOf,
  numberFlag,
  repeatedFlag,
  type ConfigurationFlags,
} from "../flags.js";
import {
  addOutputFlags,
  show,
  showReplay,
  type Harness,
  type OutputFlags,
} from "./compare-output.js";
import { QUEUE_HELP, WORKERS_HELP } from "./worker.js";

interface CompareFlags extends ConfigurationFlags, OutputFlags {
  preset?: string;
  out: string;
  workers?: number;
  queue?: string;
  seed?: number;
  samples?: number;
  timeLimit?: number;
  solver?: string[];
  list?: boolean;
  print?: boolean;
  trial?: number;
  report?: string;
  replay?: number;
  redo?: string[];
}

const CHANGES = ["seed", "samples", "timeLimit", "solver", "redo"];

export function addCompareCommand(program: Command): void {
  const instead = (flags: string, help: string, conflicts: string[]): Option =>
    new Option(flags, help).conflicts(["queue", "workers", ...conflicts]);
  const compare = program
    .command("compare")
    .description("run solvers on the same problems, and write a report")
    .argument("[experiment]", "a YAML or JSON file")
    .option("--preset <name>", "a built-in experiment, in place of a file")
    .option(
      "--out <folder>",
      "where the results go; those there that still hold are kept",
      "comparison",
    )
    .option("--redo <label>", "run this solver's trials again (repeatable)", repeatedFlag)
    .option("--workers <count>", WORKERS_HELP, numberFlag)
    .option("--queue <url>", `run on \`nearpoly worker\`s: ${QUEUE_HELP}`);
  addOutputFlags(compare);
  compare
    .optionsGroup("Changes to the experiment:")
    .option("--solver <id>", "enter one more solver (repeatable)", repeatedFlag)
    .option("--samples <count>", "problems of each size and noise level", numberFlag)
    .option("--seed <number>", "draw other problems", numberFlag)
    .option("--time-limit <seconds>", "for each trial", numberFlag)
    .optionsGroup("Instead of a run:")
    .addOption(
      instead("--list", "list the presets and the problem families", ["preset", ...CHANGES]),
    )
    .addOption(instead("--print", "print the preset as YAML, to change it", ["list", ...CHANGES]))
    .addOption(
      instead("--trial <id>", "print one trial as a batch job", ["list", "print"]).argParser(
        numberFlag,
      ),
    )
    .addOption(
      instead("--report <folder>", "report on a stored run, finished or not", [
        "preset",
        "list",
        "print",
        "trial",
        ...CHANGES,
      ]),
    )
    .addOption(
      instead("--replay <id>", "run one trial of the run in --out again, and show all of it", [
        ...["preset", "list", "print", "trial", "report"],
        ...CHANGES,
      ]).argParser(numberFlag),
    )
    .action(runCompare);
  addConfigurationFlags(compare);
}

async function runCompare(file: string | undefined, flags: CompareFlags): Promise<void> {
  const harness = await import("@nearpoly/harness/command");
  if (flags.list) return list(harness, flags);
  if (flags.replay !== undefined) {
    // The threads read it too.
    process.env.NEARPOLY_DEBUG ||= "1";
    const replay = await harness.replay(userPath(flags.out), flags.replay, loadOptionsOf(flags));
    return showReplay(harness, replay, flags);
  }
  if (flags.report !== undefined) {
    const run = harness.readRun(userPath(flags.report));
    await harness.writeReport(run);
    return show(harness, run, flags.report, flags);
  }
  if ((file === undefined) === (flags.preset === undefined))
    throw invalidInput("Give either an experiment's file or a preset, such as --preset quick.");
  const experiment = file ?? harness.preset(flags.preset ?? "");
  if (flags.print) {
    if (file) throw invalidInput("--print takes a preset, not a file.");
    const { default: yaml } = await import("yaml");
    return print(yaml.stringify(experiment, { aliasDuplicateObjects: false }).trimEnd());
  }
  const { seed, samples, timeLimit, solver: solvers, out, workers, queue, redo } = flags;
  const options = { ...loadOptionsOf(flags), seed, samples, timeLimit, solvers };
  if (flags.trial !== undefined)
    return print(JSON.stringify(await harness.plannedJob(experiment, flags.trial, options)));

  const { default: progress } = await import("cli-progress");
  // It draws on stderr, and only if that is a terminal. The cursor stays, since a run may be killed.
  const format = "{bar} {value} of {total} trials, {duration_formatted}";
  const bar = new progress.SingleBar(
    { format, linewrap: true, clearOnComplete: true },
    progress.Presets.shades_classic,
  );
  let started = false;
  function onProgress(done: number, total: number): void {
    if (started) return bar.update(done);
    started = true;
    if (queue && done < total)
      console.error("Trials go to the queue, and wait there for `nearpoly worker`.");
    bar.start(total, done);
  }
  const onNote = (sentence: string): void => console.error(printable(sentence));
  const run = await harness
    .compare(experiment, { ...options, out, workers, queue, redo, onProgress, onNote })
    .finally(() => bar.stop());
  await show(harness, run, out, flags);
}

async function list(harness: Harness, flags: CompareFlags): Promise<void> {
  const presets = Object.entries(harness.PRESETS).map(([id, { name = "" }]) => ({ id, name }));
  const { families } = await harness.loadContests(loadOptionsOf(flags));
  if (flags.json) return print(JSON.stringify({ presets, families }));
  const rows = families.flatMap(({ id, summary = "", size, options = {} }) => [
    [id, summary],
    ...(size.length > 0 ? [["", `size: ${size.join(" x ")}`]] : []),
    ...(Object.keys(options).length > 0 ? [["", `options: ${JSON.stringify(options)}`]] : []),
  ]);
  await print(`Presets\n${aligned(presets.map(({ id, name }) => [id, name]))}\n`);
  await print(`Problem families\n${aligned(rows)}`);
}
