// What a plugin is, and what it may ask for. Built-in plugins have nothing more than this.
import type { JsonObject } from "../interfaces/candidate.js";
import type { Comparison, Family } from "../interfaces/comparison.js";
import type {
  Decomposer,
  DecomposerCapabilities,
  DecompositionProblem,
} from "../interfaces/decomposer.js";
import type { GcdCapabilities, GcdProblem, GcdSolver } from "../interfaces/gcd-solver.js";
import type { FieldSchema, FieldValues, Job } from "../interfaces/job.js";
import type { LinearProgram, Optimizer, OptimizerCapabilities } from "../interfaces/optimizer.js";
import type { Figure, Presentation, View } from "../interfaces/presentation.js";
import type { RankProblem, RankRevealer } from "../interfaces/rank-revealer.js";
import type { Report } from "../interfaces/report.js";
import type { OptionSchema, OptionValues } from "../options.js";

/** The version of the interfaces. It changes only when a plugin would have to. */
export const INTERFACE_VERSION = 1;

export interface Kinds {
  decomposer: {
    solver: Decomposer;
    problem: DecompositionProblem;
    accepts: DecomposerCapabilities;
  };
  gcdSolver: { solver: GcdSolver; problem: GcdProblem; accepts: GcdCapabilities };
  rankRevealer: { solver: RankRevealer; problem: RankProblem; accepts: GcdCapabilities };
  optimizer: { solver: Optimizer; problem: LinearProgram; accepts: OptimizerCapabilities };
}

export type Kind = keyof Kinds;

/** Each kind as a sentence names it. */
export const KIND_NAMES: Record<Kind, string> = {
  decomposer: "decomposer",
  gcdSolver: "GCD solver",
  rankRevealer: "rank revealer",
  optimizer: "optimizer",
};

/** For `@inject`. They are global symbols, so every copy of this library has the same ones. */
export const TOKENS = {
  options: Symbol.for("nearpoly.options"),
  rankRevealer: Symbol.for("nearpoly.rankRevealer"),
  optimizer: Symbol.for("nearpoly.optimizer"),
  services: Symbol.for("nearpoly.services"),
  /** For a job: the solver that the user chose. */
  solver: Symbol.for("nearpoly.solver"),
} as const;

/** A solver from the container. It refuses what it does not support, and its answers are checked. */
export type Resolved<K extends Kind> = Kinds[K]["solver"] & {
  readonly id: string;
  /** The user chose it in place of the default. A job then adds no search of its own. */
  readonly isAlone?: boolean;
  /** Why it cannot take this problem, or undefined if it can. */
  refusal(problem: Kinds[K]["problem"]): string | undefined;
};

/** A solver's way to the container. */
export interface Services {
  /** The one that the user chose, or else the default in this solver's `uses`. */
  rankRevealer(): Resolved<"rankRevealer">;
  optimizer(): Resolved<"optimizer">;
  /** Any other solver, with its configured options. */
  resolve<K extends Kind>(kind: K, id: string): Resolved<K>;
}

export interface Uses {
  /** The id of the default. Naming one lets the user choose another. */
  rankRevealer?: string;
  optimizer?: string;
  /** True for a solver that hands problems on to others, which may use either. */
  solvers?: boolean;
}

export interface Description<K extends Kind = Kind, Schema extends OptionSchema = OptionSchema> {
  id: string;
  summary: string;
  /** Author, title and year, for a published algorithm. */
  reference?: string;
  /** Any other problem is refused before the solver sees it. */
  accepts: Kinds[K]["accepts"];
  options?: Schema;
  uses?: Uses;
}

export interface Definition<
  K extends Kind = Kind,
  Schema extends OptionSchema = OptionSchema,
> extends Description<K, Schema> {
  /** Fetches something heavy. It is awaited once, and only if this solver is chosen. */
  load?(): Promise<void>;
  /** Builds the solver for one job. Give this or `useClass`. */
  create?(options: OptionValues<Schema>, services: Services): Kinds[K]["solver"];
  /**
   * A class whose every constructor parameter has `@inject(TOKENS.…)`, compiled with
   * `experimentalDecorators`. An injected rank revealer or optimizer is built, and must be loaded,
   * before the solver is: take `services` for one that it needs only sometimes.
   */
  useClass?: new (...injected: never[]) => Kinds[K]["solver"];
}

/** A job's way to the container. */
export interface JobServices<K extends Kind = Kind> extends Pick<Services, "resolve"> {
  /** The one that the user chose, of the kind that the job names. */
  solver(): Resolved<K>;
  /**
   * Runs another job within this one: with its solver, clock, notes, tolerance and noise. The fields are
   * those that the other's `run` gets, so polynomials are `Vector`s. The answer comes without a report.
   */
  job<Answer = Record<string, unknown>>(id: string, fields: object): Answer;
}

/** The library function, the command, the batch line and the entry in comparisons derive from this. */
export interface JobDefinition<
  Schema extends FieldSchema = FieldSchema,
  Answer extends object = object,
  K extends Kind = Kind,
> {
  /**
   * Where a command or a function of nearpoly's own has this name, the job runs only in a batch.
   */
  id: string;
  summary: string;
  fields: Schema;
  /** The kind of solver that it asks. Naming one lets the user choose it, and set its options. */
  solver?: K;
  /** For the help and the conformance suite: fields with their inputs as text, and part of the result. */
  example: { given: JsonObject; result: JsonObject };
  /** Builds it for one call. Give this or `useClass`. */
  create?(services: JobServices<K>): Job<FieldValues<Schema>, Answer>;
  /** A class whose every constructor parameter has `@inject` of `TOKENS.solver` or `services`. */
  useClass?: new (...injected: never[]) => Job<FieldValues<Schema>, Answer>;
  present(result: Answer, view: View): Presentation;
  /** By the name of each kind. */
  plots?: Record<string, (fields: FieldValues<Schema>, result: Answer & Partial<Report>) => Figure>;
  /** Fetches its families and scoring. Only comparisons call it. */
  comparison?(): Promise<Comparison>;
}

export type Registry = {
  [K in Kind]: <Schema extends OptionSchema>(definition: Definition<K, Schema>) => void;
} & {
  job<const Schema extends FieldSchema, Answer extends object, K extends Kind>(
    definition: JobDefinition<Schema, Answer, K>,
  ): void;
};

export interface Plugin {
  name: string;
  /** The `INTERFACE_VERSION` that it was written for, as a literal number. */
  interfaceVersion: number;
  /**
   * Register only here. A plugin may bring its own copies of tsyringe and nearpoly, whose
   * containers nobody reads.
   */
  register(registry: Registry): void;
  /** Problems that experiments can name. */
  families?: readonly Family[];
}
