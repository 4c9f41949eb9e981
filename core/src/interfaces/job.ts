// A job, and the fields that it takes. They are plain data, so that they can be listed.
import type { Vector } from "@nearpoly/kernels";
import type { Noise, Polynomial } from "@nearpoly/polynomial";
import type { OptionSpec } from "../options.js";
import type { Run } from "../run.js";

/** The inputs, which users give as numbers or as text. A job gets them checked, lowest power first. */
export interface InputTypes {
  polynomial: Polynomial;
  /** Two or more. */
  polynomials: Polynomial[];
  roots: Vector;
  /** First tap first. */
  taps: Vector;
  /**
   * In s or z, however it was given. The numerator may be zero. A job is run once for each entry
   * of a matrix. `inDelays` says that it was written in powers of 1/z.
   */
  transferFunction: { numerator: Polynomial; denominator: Polynomial; inDelays?: boolean };
}

interface ValueTypes extends InputTypes {
  number: number;
  integer: number;
  boolean: boolean;
  choice: string;
  text: string;
  list: readonly string[];
  integers: readonly number[];
}

/** An input is an argument of the function and of the command. Any other field is an option and a flag. */
export interface Field extends Omit<OptionSpec, "type" | "default"> {
  /**
   * `polynomials` must be the last argument. An option named maxDepth has the flag --max-depth, and
   * a boolean whose default is true has one with --no-. A choice named `variable` defaults to that
   * of the input's text.
   */
  type: keyof ValueTypes;
  default?: unknown;
  /** Its name on the command line, where that differs. */
  alias?: string;
  /** How a message about an input opens, as in "The outer polynomial". */
  role?: string;
  /** The input that this one may replace. */
  insteadOf?: string;
}

/**
 * The names of the settings and of the command's own flags are taken, but a job with no solver may
 * declare `tolerance` and `noise`. With `CARRIED` of nearpoly/unstable among them, a job gets a
 * transfer function's variable, sample time and delay.
 */
export type FieldSchema = Readonly<Record<string, Field>>;

type ValueOf<F extends Field> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : ValueTypes[F["type"]];
type Input = { type: keyof InputTypes };
type AlwaysThere = (Input & { insteadOf?: undefined }) | { default: NonNullable<unknown> };

export interface Ordering {
  /** Coefficients, given and returned, run from the lowest power up. */
  ascending?: boolean;
}

/** The fields that are no inputs, as a caller gives them. */
export type OptionFields<Schema extends FieldSchema> = Ordering & {
  -readonly [Name in keyof Schema as Schema[Name] extends Input ? never : Name]?: ValueOf<
    Schema[Name]
  >;
};

/** What a job is given. The tolerance and the noise are the call's, or else the configuration's. */
export type FieldValues<Schema extends FieldSchema> = Ordering & {
  [Name in keyof Schema]:
    ValueOf<Schema[Name]> | (Schema[Name] extends AlwaysThere ? never : undefined);
} & { tolerance?: number; noise?: Noise };

export interface Job<Fields = never, Answer = object> {
  /**
   * Returns what JSON can hold, in fields other than `id` and `error`, with polynomials from the
   * highest power down unless `ascending` is set. The `Report` is added to it. Unless the job says
   * why it `stopped`, that is the gravest reason among its solver's calls.
   */
  run(fields: Fields, run: Run): Answer;
}
