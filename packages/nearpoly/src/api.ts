// The types of the built-in jobs' functions. The functions themselves derive from the definitions.
import type { Configuration, Numbers } from "@nearpoly/core";
import type { JobInfo, SolverInfo } from "@nearpoly/core/engine";
import type { Carried, Input, TextOptions } from "@nearpoly/formats";
import type { CascadeOptions, CascadeResult } from "@nearpoly/jobs/cascade";
import type { DecomposeOptions, DecomposeResult } from "@nearpoly/jobs/decompose";
import type { GcdOptions, GcdResult } from "@nearpoly/jobs/gcd";
import type { RankOptions, RankResult } from "@nearpoly/jobs/rank";
import type { ReduceOptions, ReduceResult } from "@nearpoly/jobs/reduce";
import type { ResiduesOptions, ResiduesResult } from "@nearpoly/jobs/residues";
import type { RootsOptions, RootsResult } from "@nearpoly/jobs/roots";
import type { SensitivityOptions, SensitivityResult } from "@nearpoly/jobs/sensitivity";
import type { ZpkOptions, ZpkResult } from "@nearpoly/jobs/zpk";
import type { For } from "./real.js";
import { createEngine, functionsOf, runLine, type BatchResult } from "./run.js";

/** The result of `reduce`, `residues` or `zpk` is one too. */
export interface TransferFunction extends Carried {
  numerator: Input;
  denominator: Input;
}

/** A row for each output, with an entry for each input. */
export type Matrix = Carried & { entries: readonly (readonly (TransferFunction | string)[])[] };

export interface MatrixResult<Result> {
  /** "found" if any entry's is. */
  verdict: "found" | "none";
  entries: Result[][];
  seconds: number;
}

/** Text that holds a matrix gives a `MatrixResult` too. */
export interface TransferJob<Options, Result> {
  <Above extends Input, Below extends Input>(
    numerator: Above,
    denominator: Below,
    options?: Options & TextOptions,
  ): For<Above | Below, Result>;
  <Given extends Matrix>(
    matrix: Given,
    options?: Options & TextOptions,
  ): MatrixResult<For<Given, Result>>;
  <Given extends TransferFunction | string>(
    transferFunction: Given,
    options?: Options & TextOptions,
  ): For<Given, Result>;
}

/** The jobs, under one configuration. Input that is typed as real numbers gives a `Real` result. */
export interface Nearpoly {
  /** Writes a polynomial, given by its coefficients or its roots, as outer(inner(x)). */
  decompose<Given extends Input | { roots: Input }>(
    polynomial: Given,
    options?: DecomposeOptions & TextOptions,
  ): For<Given, DecomposeResult>;
  /** The approximate common divisor of two or more polynomials, which one text may hold. */
  gcd<Given extends readonly Input[] | string>(
    polynomials: Given,
    options?: GcdOptions & TextOptions,
  ): For<Given extends readonly (infer Each)[] ? Each : Given, GcdResult>;
  gcd<P extends Input, Q extends Input>(
    p: P,
    q: Q,
    options?: GcdOptions & TextOptions,
  ): For<P | Q, GcdResult>;
  /** The numerical rank of their Sylvester matrix. */
  rank(polynomials: readonly Input[] | string, options?: RankOptions & TextOptions): RankResult;
  rank(p: Input, q: Input, options?: RankOptions & TextOptions): RankResult;
  /** The distinct roots, with their multiplicities. */
  roots(polynomial: Input, options?: RootsOptions & TextOptions): RootsResult;
  /** Cancels the common poles and zeros of a transfer function. */
  reduce: TransferJob<ReduceOptions, ReduceResult>;
  /** Its partial fractions, once common factors have cancelled. */
  residues: TransferJob<ResiduesOptions, ResiduesResult>;
  /** Its zeros, poles and gain, its stability, and its second-order sections. */
  zpk: TransferJob<ZpkOptions, ZpkResult>;
  /** Writes an FIR filter, first tap first, as a tapped cascade of one subfilter. */
  cascade<Given extends Input>(
    taps: Given,
    options?: CascadeOptions & TextOptions,
  ): For<Given, CascadeResult>;
  /** How changes pass between outer(inner(x)), its components and their roots. */
  sensitivity(
    outer: Input,
    inner: Input,
    options?: SensitivityOptions & TextOptions,
  ): SensitivityResult;
  /** Any job in the form of a batch line. It loads what it needs, and returns errors as results. */
  run(job: unknown): Promise<BatchResult>;
  /** Loads a heavy solver, so that the synchronous functions can use it. */
  load(id: string): Promise<void>;
  solvers(): SolverInfo[];
  jobs(): JobInfo[];
}

/** Each job, a plugin's too, is a function here under its id. */
export function createNearpoly(configuration: Configuration = {}): Nearpoly {
  const engine = createEngine(configuration);
  const others: Partial<Nearpoly> = {
    run: (line) => runLine(engine, line),
    load: (id) => engine.load(id),
    solvers: () => engine.solvers(),
    jobs: () => engine.describeJobs(),
  };
  return { ...functionsOf(engine), ...others } as Nearpoly;
}

/** A job's fields, as in a batch line: numbers or text. Each plot reads those that it needs. */
export interface PlotInput
  extends
    TextOptions,
    Carried,
    Partial<
      Record<
        "coefficients" | "roots" | "numerator" | "denominator" | "taps" | "outer" | "inner",
        Input
      >
    > {
  polynomials?: readonly Input[] | string;
  transferFunction?: TransferFunction | Matrix | string;
  entries?: Matrix["entries"];
}

type Drawn =
  | "outer"
  | "inner"
  | "gcd"
  | "roots"
  | "numerator"
  | "denominator"
  | "cancelled"
  | "subfilter"
  | "weights"
  | "cascadeTaps";

/** The fields of a job's result that the plots read. */
export interface PlotResult extends Partial<Record<Drawn, Numbers>> {
  verdict?: string;
  distance?: number;
  noise?: string;
  settings?: { tolerance?: number };
  degree?: number;
  gcdDegree?: number;
  profile?: readonly { degree: number; distance: number; estimated?: boolean }[];
  lowerBounds?: readonly { degree: number; distance: number }[];
  multiplicities?: readonly number[];
  entries?: readonly (readonly PlotResult[])[];
  /** Any result will do, though it has none of these. */
  seconds?: number;
}
