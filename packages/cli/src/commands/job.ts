// The command of a job, from its definition: flags, reading the arguments, and printing.
import { writeFileSync } from "node:fs";
import { asJson, invalidInput, type Configuration, type JobDefinition } from "@nearpoly/core";
import {
  FORMATS,
  formattedEntries,
  judgementRows,
  readEntries,
  shownEntries,
  type Format,
  type TextOptions,
} from "@nearpoly/formats";
import { JOBS } from "@nearpoly/library/builtins";
import { loadConfiguration } from "@nearpoly/library/configuration";
import { createEngine, runEntries } from "@nearpoly/library/run";
import { Option, type Command } from "commander";
import { checkQuoting, readArguments } from "../arguments.js";
import { print, userPath } from "../context.js";
import {
  addConfigurationFlags,
  addInputFlags,
  addRunFlags,
  addSolverFlags,
  loadOptionsOf,
  numberFlag,
  settingsOf,
  sourceRows,
  textOptionsOf,
  type ConfigurationFlags,
  type SolverFlags,
} from "../flags.js";
import { addFields, exampleLine, givenFields } from "../job-flags.js";
import { clearProgress, showProgress } from "../progress.js";

interface JobFlags extends ConfigurationFlags, TextOptions, SolverFlags {
  json?: boolean;
  format: Format;
  digits?: number;
  plot?: string;
  plotKind?: string;
}

/** A double holds no more. */
const MOST_DIGITS = 17;

/** A plugin's job comes with the configuration that it was found in. */
export function addJobCommand(program: Command, job: JobDefinition, loaded?: Configuration): void {
  const command = program.command(job.id).description(job.summary).allowExcessArguments();
  // Every built-in job takes the flag with the kinds of all, and refuses those that it lacks later.
  const kinds = new Set((loaded ? [job] : JOBS).flatMap(({ plots = {} }) => Object.keys(plots)));
  addFields(command, job.fields);
  addInputFlags(command);
  command
    .optionsGroup("Output:")
    .addOption(new Option("--format <format>", "how to print").choices(FORMATS).default("text"))
    .option("--json", "the same as --format json")
    .option("--digits <count>", "significant digits of text and LaTeX (default: 10)", numberFlag)
    .option("--plot <file.svg>", "also draw the result")
    .addOption(new Option("--plot-kind <kind>", "what to draw").choices([...kinds]));
  if (job.solver) addSolverFlags(command);
  addRunFlags(command);
  addConfigurationFlags(command);
  const help = "A polynomial is an expression, a list of numbers, a file, or - for standard input.";
  command
    .addHelpText("after", () => `\n${help}\n\n  ${exampleLine(job)}`)
    .action(() => runCommand(job, command, loaded));
}

async function runCommand(
  job: JobDefinition,
  command: Command,
  loaded?: Configuration,
): Promise<void> {
  const { args, registeredArguments: wanted } = command;
  const flags = command.opts<JobFlags>();
  checkOutputFlags(flags);
  checkQuoting(args, wanted.some(({ variadic }) => variadic) ? Infinity : wanted.length);
  const own = givenFields(job.fields, await readArguments(args), { ...flags });
  const given = { ...own, ...textOptionsOf(flags) };
  const configuration = loaded ?? (await loadConfiguration(loadOptionsOf(flags)));
  const engine = createEngine(configuration);
  const settings = asJson(settingsOf(flags, engine));
  const { watch, reads, result } = await engine.loading(() => {
    const watch = engine.watch(job.id, { ...settings, onProgress: showProgress });
    const reads = watch.over(() => readEntries(`the ${job.id} job`, job.fields, given));
    const result = watch.over(() => runEntries(engine, job.id, reads, watch, settings));
    return { watch, reads, result };
  });

  const format = flags.json ? "json" : flags.format;
  if (format === "json") await print(JSON.stringify({ id: null, ...result }));
  else {
    const shown = shownEntries(job, reads, result, format, flags.digits);
    for (const [i, entry] of shown.flat().entries()) {
      const { remarks = [], runnersUp } = entry.presentation;
      const judged = runnersUp ? judgementRows(entry.result, runnersUp, job.fields) : [];
      const sources = i === 0 ? sourceRows(reads[0][0], flags) : [];
      entry.presentation = { ...entry.presentation, remarks: [...remarks, ...judged, ...sources] };
    }
    await print(formattedEntries(shown));
    // A table has no place for remarks.
    if (format === "csv")
      for (const { result: own } of shown.flat()) own.notes?.forEach((note) => console.error(note));
  }
  if (flags.plot === undefined) return;
  // Loading the drawing libraries takes a good part of a second.
  watch.look("drawing");
  const { plot } = await import("@nearpoly/library/plot");
  const options = { kind: flags.plotKind, plugins: configuration.plugins };
  savePlot(
    flags.plot,
    watch.over(() => plot({ ...given, job: job.id }, result, options)),
  );
  clearProgress();
}

function checkOutputFlags({ json, format, digits = 1, plot, plotKind }: JobFlags): void {
  if (json && format !== "text" && format !== "json") {
    throw invalidInput(`Give --json or --format ${format}, not both.`);
  }
  if (!Number.isInteger(digits) || digits < 1 || digits > MOST_DIGITS) {
    throw invalidInput(
      `The digits must be a whole number from 1 to ${MOST_DIGITS}, not ${digits}.`,
    );
  }
  if (plot !== undefined && !/\.svg$/i.test(plot)) {
    throw invalidInput("A plot is an SVG file, so its name must end in .svg.");
  }
  if (plotKind && plot === undefined) throw invalidInput("--plot-kind needs --plot FILE.svg.");
}

function savePlot(path: string, svg: string): void {
  try {
    writeFileSync(userPath(path), svg);
  } catch (thrown) {
    throw invalidInput(`The plot cannot be written: ${(thrown as Error).message}.`);
  }
}
