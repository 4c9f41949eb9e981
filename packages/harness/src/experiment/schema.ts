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
const tell = z.enum(["degree", "noise", "tolerance"]);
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
const labelled = settings.extend({ label: name.optional(), tell: listOf(tell, 0).optional() });
const solver = z.preprocess(
  (value: string | z.input<typeof labelled>) =>
    typeof value === "string" ? { solver: value } : value,
  labelled,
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

const problemSet = z.strictObject({
  name: name.optional(),
  family: name.optional(),
  file: name.optional(),
  list: z.array(z.custom<Problem>()).min(1).optional(),
  job: job.optional(),
  options: familyOptions.optional(),
  sizes: listOf(size).optional(),
  noiseLevels: listOf(amount).default([0]),
  noise: z
    .enum(noise.options, { error: 'expected "absolute" or "relative"; amounts go in noiseLevels' })
    .optional(),
  samples: z.int().min(1).optional(),
  tell: listOf(tell, 0).optional(),
  tolerance: amount.optional(),
  success: criterion.optional(),
  solvers: listOf(name).optional(),
  measures: listOf(measure).optional(),
  published: z.array(published).default([]),
});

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
  /** The significant digits that the input was rounded to. The level is then the largest error. */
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
});

export type Experiment = z.input<typeof experiment>;
export type ParsedExperiment = z.output<typeof experiment>;
export type ProblemSet = z.output<typeof problemSet>;
export type Published = z.output<typeof published>;
export type Criterion = z.output<typeof criterion>;
export type SolverSettings = z.output<typeof settings>;
export type Trial = z.output<typeof trial>;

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
