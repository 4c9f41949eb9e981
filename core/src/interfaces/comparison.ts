// Problems to compare solvers on, and how answers are scored. Only the harness reads these.
import type { Random } from "@nearpoly/kernels";
import type { Noise } from "@nearpoly/polynomial";
import type { FieldSchema } from "./job.js";
import type { Report } from "./report.js";

/** As users write them: a complex number is a pair. */
export type Numbers = ArrayLike<number | readonly [re: number, im: number]>;

/** A job's id. Some are spelt out, for editors to offer. */
export type JobName = "decompose" | "gcd" | "rank" | (string & {});

/** What a problem itself tells the solver, as in a batch job. */
interface Given {
  outerDegree?: number;
  innerDegree?: number;
  degree?: number;
  tolerance?: number;
  noise?: Noise;
}

interface Expected {
  outer?: Numbers;
  inner?: Numbers;
  gcd?: Numbers;
  cofactors?: readonly Numbers[];
  /** Of the GCD, where nothing more is known. */
  degree?: number;
  verdict?: "found" | "none";
  // For the other jobs it is written as their results are.
  roots?: Numbers;
  multiplicities?: readonly number[];
  numerator?: Numbers;
  denominator?: Numbers;
  poles?: Numbers;
  residues?: readonly Numbers[];
  direct?: Numbers;
  zeros?: Numbers;
  zeroMultiplicities?: readonly number[];
  poleMultiplicities?: readonly number[];
  gain?: Numbers[number];
  subfilter?: Numbers;
  weights?: Numbers;
  form?: string;
  delay?: number;
}

/** A batch job without a solver, and with as much of the right answer as is known. */
export interface Problem extends Given {
  id?: unknown;
  job?: JobName;
  coefficients?: Numbers;
  roots?: Numbers;
  polynomials?: readonly Numbers[];
  numerator?: Numbers;
  denominator?: Numbers;
  taps?: Numbers;
  ascending?: boolean;
  expected?: Expected;
}

export type FamilyOptions = Record<string, number | string | boolean>;

/** Draws exact problems, to which the harness adds the noise. A plugin lists its own as `families`. */
export interface Family<Drawn = Problem> {
  id: string;
  summary: string;
  job: JobName;
  /** What each number of a size means. A family of one fixed problem has none. */
  size: readonly string[];
  /** Every option, with its default. */
  options?: FamilyOptions;
  /** The default for its noise, which is otherwise absolute. */
  noise?: Noise;
  /** The same request must give the same problem: take all randomness from `random`. */
  generate(request: { size: number[]; options: FamilyOptions; random: Random }): Drawn;
}

/** What the harness measures of an answer. What cannot be measured is left out. */
export interface Accuracy {
  /** The verdict and the degrees are the expected ones. */
  rightDegree?: boolean;
  /** Read only where they are not: the structure that was found and the one expected, in a few words each. */
  mismatch?: { found: string; expected: string };
  /** Relative, from the expected answer: of the GCD, or of the worse of the two components. */
  forwardError?: number;
  /** The distance from the input, under the trial's noise model. */
  backwardError?: number;
  /** The same distance, of the expected answer. */
  noiseDistance?: number;
  outerError?: number;
  innerError?: number;
  composedError?: number;
  /** The answer splits the roots into the same groups as the expected one. */
  rightGrouping?: boolean;
  /** ‖d − expected‖, with both monic. */
  divisorError?: number;
  /** Whatever else the job measures. An experiment names each as `figures.NAME`. */
  figures?: Record<string, number | boolean | undefined>;
}

/** A problem with its noise added, and what is known of the right answer. */
export interface Posed<Fields, Truth> {
  fields: Fields;
  expected: Partial<Truth> & Pick<Expected, "verdict">;
  /** From `degreesOf`. */
  degrees: Record<string, number | undefined>;
  /** The model of the noise that was added. */
  noise: Noise;
}

/** All that the harness needs to compare solvers on a job, or to measure a job that has none. */
export interface Comparison<Fields = object, Answer = object, Truth = object> {
  /** The job whose problems serve this one too. The next seven are then that job's to give. */
  problemsOf?: string;
  families?: readonly Family<object>[];
  /** The fields of a problem's `expected`, beside `verdict`. */
  expected?: FieldSchema;
  /** In place of that, where it is written as an answer is, in the `stored` fields. */
  readExpected?(stated: object, fields: Fields): Truth;
  /** The right answer's degrees, named as the job's fields. Throws if it does not suit the problem. */
  degreesOf?(
    problem: Omit<Posed<Fields, Truth>, "degrees" | "noise">,
  ): Posed<Fields, Truth>["degrees"];
  /** How far the right answer lies from the input, for a solver that is told it as its tolerance. */
  noiseDistance?(problem: Posed<Fields, Truth>): number | undefined;
  /** What solvers are told of a family's problems, unless the experiment says. */
  tell?: readonly ("degree" | "noise" | "digits")[];
  /** The bounds on a success, unless the experiment says. Left out, `timesNoise` is 1. */
  success?: { timesNoise?: number; forwardError?: number; backwardError?: number };
  /** The fields of a result that a run stores, beside the verdict. */
  stored: readonly string[];
  /** It takes no distance on trust. An outside solver's result may have only the `stored` fields. */
  accuracy(problem: Posed<Fields, Truth>, result: Answer & Report): Accuracy;
}
