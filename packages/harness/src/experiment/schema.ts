// What an experiment may say. docs/comparing.md explains each field.
import { invalidInput, isRecord, quoted, type JobName, type Problem } from "@nearpoly/core";
import { z } from "zod";
import { checkVersion, FORMAT_VERSION } from "../format.js";
import { isMeasure, MEASURE_NAMES, type MeasureName } from "../results/measures.js";

const name = z.string().min(1);
const job = name as z.ZodType<JobName, JobName>;
const amount = z.number().min(0);
const noise = z.enum(["absolute", "relative"]);
const digits = z.int().min(1).max(17);
const options = z.record(z.string(), z.unknown());
const familyOptions = z.record(z.string(), z.union([z.number(), z.string(), z.boolean()]));
const tell = z.enum(["degree", "noise", "tolerance", "digits"]);
const measure = z.custom<MeasureName>(isMeasure, {
  error: `expected details.NAME, figures.NAME or one of ${MEASURE_NAMES.join(", ")}`,
});
const wholeNumbers = z.array(z.int().min(0));

/** A lone value stands for a list of one. */
function listOf<Item extends z.ZodType>(
  item: Item,
  least: number = 1,
): z.ZodType<z.output<Item>[], z.input<Item> | readonly z.input<Item>[]> {
  const wrap = (value: unknown): unknown =>
    Array.isArray(value) || value === undefined ? value : [value];
  return z.preprocess(wrap, z.array(item).min(least)) as never;
}

const size = z.preprocess(
  (value: number | string | readonly number[]) =>
    /^\d+(\s*[x×]\s*\d+)*$/i.test(String(value)) ? String(value).split(/[x×]/i).map(Number) : value,
  z.array(z.int().min(0), { error: "expected a size such as 12, 3x4 or [3, 4]" }),
);

const settings = z.strictObject({
  solver: name,
  options: options.optional(),
  rankRevealer: name.optional(),
  rankRevealerOptions: options.optional(),
  optimizer: name.optional(),
  optimizerOptions: options.optional(),
  tolerance: amount.optional(),
  noise: noise.optional(),
});
/** YAML reads 1.10 as a number, which would lose its last digit. A whole one is safe. */
const word = z.preprocess(
  (value: string | number) => (Number.isSafeInteger(value) ? String(value) : value),
  z.string({ error: "expected text: put it in quotes" }),
);
const words = z
  .array(word, { error: "expected a list such as [python3, solver.py]: no shell reads it" })
  .min(1);
const program = z.strictObject({
  command: words,
  /** A command that prints it. */
  version: words.optional(),
  /** Those of its code that the command does not lead to. */
  files: listOf(name).optional(),
  optional: z.boolean().optional(),
  startLimit: z.number().positive().optional(),
});
const labelled = settings.extend({
  label: name.optional(),
  tell: listOf(tell, 0).optional(),
  jobs: listOf(job).optional(),
  ...program.partial().shape,
});
type Labelled = z.input<typeof labelled>;
type Outside = Partial<Labelled> & { label: string; command: readonly (string | number)[] };
const solver = z.preprocess(
  (value: string | Labelled | Outside) => {
    if (typeof value === "string") return { solver: value };
    return value?.command === undefined ? value : { solver: value.label ?? "unnamed", ...value };
  },
  labelled
    .refine(({ command, label }) => !command || label, "a command needs a label")
    .refine(
      (entry) => entry.command || program.keyof().options.every((field) => !(field in entry)),
      "version, files, optional and startLimit belong to a command",
    ),
);

const criterion = z.strictObject({
  timesNoise: amount.optional(),
  forwardError: amount.optional(),
  backwardError: amount.optional(),
});

const published = z.strictObject({
  source: name,
  solver: name,
  size: size.optional(),
  noiseLevel: amount.optional(),
  measure: measure.default("success"),
  value: amount,
  /** Why ours differs, in a line. */
  note: name.optional(),
});

const problemSet = z
  .strictObject({
    name: name.optional(),
    family: name.optional(),
    file: name.optional(),
    list: z.array(z.custom<Problem>()).min(1).optional(),
    job: job.optional(),
    options: familyOptions.optional(),
    sizes: listOf(size).optional(),
    noiseLevels: listOf(amount, 0).optional(),
    digits: listOf(digits).optional(),
    noise: z
      .enum(noise.options, {
        error: 'expected "absolute" or "relative"; amounts go in noiseLevels',
      })
      .optional(),
    samples: z.int().min(1).optional(),
    tell: listOf(tell, 0).optional(),
    tolerance: amount.optional(),
    success: criterion.optional(),
    solvers: listOf(name).optional(),
    measures: listOf(measure).optional(),
    published: z.array(published).default([]),
  })
  .transform((set) => ({ ...set, noiseLevels: set.noiseLevels ?? (set.digits ? [] : [0]) }))
  .refine((set) => set.digits || set.noiseLevels.length > 0, "expected noiseLevels or digits");

const experiment = z.strictObject({
  version: z.number().default(FORMAT_VERSION),
  name: name.default("Comparison"),
  description: z.string().optional(),
  seed: z.int().optional(),
  samples: z.int().min(1).default(20),
  timeLimit: z.number().positive().optional(),
  plugins: listOf(name, 0).default([]),
  solvers: listOf(solver),
  problems: listOf(problemSet),
});

/** One solver on one problem: all that is needed to run it anywhere, and nothing but data. */
const trial = z.strictObject({
  id: z.int().min(0),
  /** The name of its set of problems. */
  set: name,
  job,
  family: name.optional(),
  familyOptions: familyOptions.optional(),
  problem: z.custom<Problem>().optional(),
  size: wholeNumbers,
  noiseLevel: amount,
  /** The significant digits that the input was rounded to. The noise level is then the largest error. */
  digits: digits.optional(),
  noise,
  sample: z.int().min(0),
  /** Of the problem, its noise and the solver. */
  seed: z.int(),
  tell: z.array(tell),
  criterion,
  /** The label. */
  solver: name,
  settings,
  timeLimit: z.number().positive(),
  /** Without plugins. */
  configuration: options.refine((value) => !("plugins" in value), "it cannot name plugins"),
  /** Its solver is a program, which each machine knows by the label. */
  outside: z.boolean().optional(),
  /** Of the solver's code and options. Results of release 0.1.0 have none. */
  fingerprint: name.optional(),
  /** Of the exact problem, where a plugin's family drew it. */
  problemDigest: name.optional(),
});

export type Experiment = z.input<typeof experiment>;
export type ParsedExperiment = z.output<typeof experiment>;
export type ProblemSet = z.output<typeof problemSet>;
export type Published = z.output<typeof published>;
export type Criterion = z.output<typeof criterion>;
export type SolverSettings = z.output<typeof settings>;
export type Trial = z.output<typeof trial>;

export type Entry = z.output<typeof solver>;
export type Command = Entry & z.output<typeof program> & { label: string };

export function isCommand(entry: Entry): entry is Command {
  return entry.command !== undefined;
}

/** What a solver's entry adds to its jobs. */
export function settingsOf(entry: Entry): SolverSettings {
  return only(settings, entry);
}

/** A result, without its score. */
export function trialOf(result: Trial): Trial {
  return only(trial, result);
}

function only<Schema extends z.ZodObject>(schema: Schema, value: object): z.output<Schema> {
  const entries = Object.entries(value).filter(([field]) => field in schema.shape);
  return Object.fromEntries(entries) as z.output<Schema>;
}

export function parseCommands(commands: unknown): Command[] {
  const each = solver.refine(isCommand, "expected a label and a command");
  const schema = z.object({ commands: z.array(each) });
  return parse(schema, withoutNulls({ commands }), "The configuration").commands as Command[];
}

/** `role` opens a sentence. */
export function parseExperiment(value: unknown, role: string = "The experiment"): ParsedExperiment {
  if (!isRecord(value))
    throw invalidInput(
      `${role} must be an object with solvers and problems, not ${quoted(value)}.`,
    );
  checkVersion(role, value.version ?? FORMAT_VERSION);
  return parse(experiment, withoutNulls(value), role);
}

export function parseTrial(value: unknown): Trial {
  return parse(trial, value, "The trial");
}

function parse<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  role: string,
): z.output<Schema> {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  // A misspelt field is also a missing one, and the spelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const place = issue.path.length > 0 ? ` in ${z.core.toDotPath(issue.path)}` : "";
  const cause = issue.message.replace(/^Invalid \w+: |^Too \w+: |, received \w+$/g, "");
  throw invalidInput(
    issue.code === "unrecognized_keys"
      ? `${role} has the unknown field ${quoted(issue.keys[0])}${place}.`
      : `${role} has ${issue.input === undefined ? "nothing" : quoted(issue.input)}${place}: ${cause}.`,
  );
}

/** In YAML, a key whose entries are all commented out has the value null. */
function withoutNulls(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutNulls(entry)]));
}
