// The flags that several commands share. Each has the name of the job's field that it sets.
import { basename } from "node:path";
import {
  NearpolyError,
  quoted,
  type Field,
  type FieldSchema,
  type Kind,
  type Settings,
} from "@nearpoly/core";
import {
  DISTANCE_FIELDS,
  isInput,
  RUN_FIELDS,
  type Engine,
  type SolverInfo,
} from "@nearpoly/core/engine";
import { flagOf, TEXT_FIELDS, typed, type Read, type TextOptions } from "@nearpoly/formats";
import {
  findConfiguration,
  loadConfiguration,
  type LoadOptions,
} from "@nearpoly/library/configuration";
import { createEngine } from "@nearpoly/library/run";
import { InvalidArgumentError, Option, type Command } from "commander";
import { userDirectory } from "./context.js";

type Assignment = [name: string, value: string];

export interface ConfigurationFlags {
  config?: string | false;
  plugin?: string[];
}

export interface SolverFlags extends Omit<Settings, "options" | `${string}Options`> {
  option?: Assignment[];
  rankRevealerOption?: Assignment[];
  optimizerOption?: Assignment[];
}

export function numberFlag(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError("It must be a number.");
  }
  return Number(text);
}

function assignments(text: string, before: Assignment[] = []): Assignment[] {
  const match = /^([^=]+)=(.*)$/s.exec(text);
  if (!match) throw new InvalidArgumentError("It must have the form name=value.");
  return [...before, [match[1].trim(), match[2]]];
}

export function repeatedFlag(value: string, before: string[] = []): string[] {
  return [...before, value];
}

export const isFlag = ([, field]: [string, Field]): boolean =>
  !isInput(field) || field.insteadOf !== undefined;
/** An input that replaces another is a switch too, which says what the argument is. */
const isSwitch = (field: Field): boolean => field.type === "boolean" || isInput(field);

export function optionOf(name: string, field: Field): Option {
  const { type, description, choices, default: usual } = field;
  const negate = usual === true;
  const flag = `--${negate ? "no-" : ""}${flagOf(name, field)}`;
  if (isSwitch(field)) {
    // Commander would take any flag that starts with --no- for a negation.
    const help = negate ? `do not ${description}` : description;
    return Object.assign(new Option(flag, help), { negate });
  }
  const isNumeric = type === "number" || type === "integer";
  const help = usual === undefined ? description : `${description} (default: ${usual})`;
  const option = new Option(`${flag} <${isNumeric ? "number" : type}>`, help);
  if (choices) return option.choices(choices);
  if (type === "integers")
    return option.argParser((text) => (typed(text, ["list"]) as string[]).map(numberFlag));
  return option.argParser(isNumeric ? numberFlag : (text) => typed(text, [type]));
}

export function addFieldFlags(command: Command, schema: FieldSchema): void {
  for (const [name, field] of Object.entries(schema).filter(isFlag))
    command.addOption(optionOf(name, field));
}

export function addConfigurationFlags(command: Command): void {
  command
    .optionsGroup("Configuration:")
    .option("--config <file>", "use this in place of the nearpoly.config.* in this folder")
    .option("--no-config", "use no configuration file")
    .option("--plugin <name>", "load a plugin by package name or path (repeatable)", repeatedFlag);
}

export function addInputFlags(command: Command): void {
  addFieldFlags(command.optionsGroup("Input:"), TEXT_FIELDS);
}

export function textOptionsOf({ ascending, decimal, layout, select }: TextOptions): TextOptions {
  return { ascending, decimal, layout, select };
}

export function addRunFlags(command: Command): void {
  addFieldFlags(command.optionsGroup("Solver:"), RUN_FIELDS);
}

export function addSolverFlags(command: Command): void {
  addFieldFlags(command.optionsGroup("Solver:"), DISTANCE_FIELDS);
  command
    .option("--solver <id>", "the algorithm; `nearpoly solvers` lists them")
    .option("--rank-revealer <id>", "the rank revealer that the solver uses")
    .option("--optimizer <id>", "the LP or MIP optimizer that the solver uses")
    .option("--option <name=value>", "an option of the solver (repeatable)", assignments)
    .option("--rank-revealer-option <name=value>", "an option of the rank revealer", assignments)
    .option("--optimizer-option <name=value>", "an option of the optimizer", assignments);
}

export function loadOptionsOf({
  config,
  plugin,
}: ConfigurationFlags): LoadOptions & { plugins?: string[] } {
  return { config, plugins: plugin, cwd: userDirectory() };
}

/** Rows for a person: how each file was read, and which configuration had a say. */
export function sourceRows({ files = [] }: Read, { config }: ConfigurationFlags): string[][] {
  const found = config ?? findConfiguration(userDirectory());
  const used = found ? [["configuration", config || basename(found)]] : [];
  return [...files.map((file) => ["read", file]), ...used];
}

export async function loadEngine(flags: ConfigurationFlags): Promise<Engine> {
  return createEngine(await loadConfiguration(loadOptionsOf(flags)));
}

/** Of any kind. There is at least one. */
export function solversNamed(id: string, solvers: SolverInfo[]): SolverInfo[] {
  const named = solvers.filter((info) => info.id === id);
  if (named.length > 0) return named;
  const ids = [...new Set(solvers.map((info) => info.id))].sort().join(", ");
  throw new NearpolyError(
    "unknown-solver",
    `Unknown solver ${quoted(id)}: the valid ones are ${ids}.`,
  );
}

export function settingsOf(flags: SolverFlags, engine: Engine): Settings {
  const { solver, rankRevealer, optimizer, tolerance, noise, seed, timeLimit } = flags;
  const optionsOf = (given?: Assignment[], id?: string, kind?: Kind): Settings["options"] => {
    if (!given) return undefined;
    const owners = engine
      .solvers()
      .filter((info) => info.id === (id ?? info.id) && info.kind === (kind ?? info.kind));
    const typesOf = (name: string): unknown[] => owners.map(({ options }) => options?.[name]?.type);
    return Object.fromEntries(given.map(([name, text]) => [name, typed(text, typesOf(name))]));
  };
  return {
    ...{ solver, rankRevealer, optimizer, tolerance, noise, seed, timeLimit },
    options: optionsOf(flags.option, solver),
    rankRevealerOptions: optionsOf(flags.rankRevealerOption, rankRevealer, "rankRevealer"),
    optimizerOptions: optionsOf(flags.optimizerOption, optimizer, "optimizer"),
  };
}
