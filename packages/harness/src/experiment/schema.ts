// What an experiment may say. The reference in docs/ is generated from these comments.
import type { JobName, Problem } from "@nearpoly/core";
import { z } from "zod";
import { FORMAT_VERSION } from "../format.js";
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
  /** Its id. Options and collaborators are as in a batch line. */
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
  /**
   * A list of arguments, which no shell reads. It runs in the experiment's folder, or in that of
   * the configuration that holds it. `nearpoly:scipy_solver.py` and `nearpoly:octave_solver.m` name
   * our two adapters.
   */
  command: words,
  /** A command that prints the versions that it depends on, for the report and the fingerprint. */
  version: words.optional(),
  /** Files or folders of its code that the command does not lead to, for the fingerprint. */
  files: listOf(name).optional(),
  /**
   * If true, it is left out where its program is missing or `version` fails, and the run says so.
   */
  optional: z.boolean().optional(),
  /** Seconds that its first answer may take beyond the time limit: 30 by default. */
  startLimit: z.number().positive().optional(),
});
const labelled = settings.extend({
  /** Its name in the tables. */
  label: name.optional(),
  /** Adds to the set's. */
  tell: listOf(tell, 0).optional(),
  /** Those that it enters; by default all of its kind. */
  jobs: listOf(job).optional(),
  ...program.partial().shape,
});
type Labelled = z.input<typeof labelled>;
type Outside = Partial<Labelled> & { label: string; command: readonly (string | number)[] };
export const solver = z.preprocess(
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
  /**
   * The backward error may be so many times the true answer's, or else under 1e-10. The default is
   * 1 for decompositions, which is Su's criterion, and 10 for GCDs and for taps.
   */
  timesNoise: amount.optional(),
  /**
   * Relative, in the 2-norm: of the monic GCD, the worse component, the worse half of a fraction,
   * the residues or the taps; or of the worst root. The other jobs ask only for this, of 0.01,
   * which a method can meet without least squares.
   */
  forwardError: amount.optional(),
  /**
   * The distance from the input to the answer's product or composition: always absolute for taps,
   * and for partial fractions the error of the frequency response over its peak.
   */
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
    /** In the tables; by default the family's or the file's. */
    name: name.optional(),
    /** Give this, `file` or `list`. */
    family: name.optional(),
    /**
     * JSON Lines. Each is a batch job without a solver's settings, and with as much of the answer
     * as is known in `expected`; without that, success is the verdict "found". Without `job`,
     * `coefficients` are for `decompose`, and a transfer function for `reduce`.
     */
    file: name.optional(),
    /** Such problems, written in place. */
    list: z.array(z.custom<Problem>()).min(1).optional(),
    /** `rank` makes GCD problems a contest of rank revealers. */
    job: job.optional(),
    /** Of the family. */
    options: familyOptions.optional(),
    /** Each is written 12, 3x4 or [3, 4]. */
    sizes: listOf(size).optional(),
    /** To add: 0 by default, unless there are `digits`. */
    noiseLevels: listOf(amount, 0).optional(),
    /**
     * Further noise levels, which round to so many significant digits. Their `noiseLevel` is the
     * largest relative error: 5e-6 for 6.
     */
    digits: listOf(digits).optional(),
    /**
     * `absolute` is Gaussian, with ‖Δp‖ / ‖p‖ equal to the noise level, so 0.01 is 40 dB.
     * `relative` multiplies each number by 1 + noise level × u, with u uniform in (−1, 1). Backward
     * errors are measured under it too. The default is `relative` with `digits`, and else the
     * family's.
     */
    noise: z
      .enum(noise.options, {
        error: 'expected "absolute" or "relative"; amounts go in noiseLevels',
      })
      .optional(),
    /** For this set, whatever `--samples` says. A file or a list has 1 by default. */
    samples: z.int().min(1).optional(),
    /**
     * What the solvers learn: the true `degree`, the `noise` model, the `digits`, and as
     * `tolerance` the true answer's distance. The default is the first two for a family of
     * decompositions, and else none.
     */
    tell: listOf(tell, 0).optional(),
    /** For each solver that has none of its own. */
    tolerance: amount.optional(),
    /** The bounds, which must all hold. */
    success: criterion.optional(),
    /** The labels that enter this set; by default all. */
    solvers: listOf(name).optional(),
    /**
     * Further ones, for a table of their own. Rates, in percent: `success`, `outerRecovered`,
     * `innerRecovered` and `composedRecovered` (each to 80 dB), `rightGrouping` and
     * `rankDeficient`. Medians: `forwardError`, `backwardError` and `divisorError` (‖d − exact‖,
     * both monic). Either: a solver's own `details.NAME`, and the job's `figures.NAME`. A trial
     * that timed out counts against every rate.
     */
    measures: listOf(measure).optional(),
    /** Figures to show beside ours. */
    published: z.array(published).default([]),
  })
  .transform((set) => ({ ...set, noiseLevels: set.noiseLevels ?? (set.digits ? [] : [0]) }))
  .refine((set) => set.digits || set.noiseLevels.length > 0, "expected noiseLevels or digits");

export const experiment = z.strictObject({
  /** Of the format. */
  version: z.number().default(FORMAT_VERSION),
  /** It heads the report, with `description`. */
  name: name.default("Comparison"),
  description: z.string().optional(),
  /** Of the problems, their noise and the solvers: by default the configuration's, or 0. */
  seed: z.int().optional(),
  /** Problems of each size and noise level. */
  samples: z.int().min(1).default(20),
  /** Seconds for each trial: by default the configuration's, or 60. */
  timeLimit: z.number().positive().optional(),
  /** Package names, or paths from the experiment's folder. */
  plugins: listOf(name, 0).default([]),
  /** Each is an id, or an entry. A job with no solver enters under its own id. */
  solvers: listOf(solver),
  /** Sets of problems. */
  problems: listOf(problemSet),
});

/** One solver on one problem: all that is needed to run it anywhere, and nothing but data. */
export const trial = z.strictObject({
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
