// One job's view of the container: the call's settings over the configuration's, and each solver
// built with its own options and collaborators.
import { NearpolyError, quoted } from "../errors.js";
import type { SolverUsed } from "../interfaces/report.js";
import { isRecord, resolveOptions, type OptionSchema } from "../options.js";
import { Run } from "../run.js";
import { nameOf, type Catalog, type Entry, type JobEntry } from "./catalog.js";
import { blame, guard, type Calls } from "./guard.js";
import { construct } from "./inject.js";
import { KIND_NAMES, type JobServices, type Kind, type Resolved, type Services } from "./plugin.js";
import {
  checkSharedSettings,
  type Configuration,
  type Settings,
  type SharedSettings,
} from "./settings.js";

type Collaborator = "rankRevealer" | "optimizer";

/** Solving is synchronous, so a solver that is not loaded yet ends the job with this. */
export class NotLoadedError extends NearpolyError {
  constructor(readonly entry: Entry) {
    super(
      "not-loaded",
      `The ${nameOf(entry)} must be loaded first: await load(${quoted(entry.definition.id)}).`,
    );
  }
}

export class Scope {
  readonly run: Run;
  readonly shared: SharedSettings & { seed: number };
  readonly used = new Map<Entry, SolverUsed>();
  readonly calls: Calls = { active: new Set(), stops: new Set() };
  /** The job's own solver, if it has one. */
  readonly solver?: Resolved<Kind>;

  constructor(
    private readonly catalog: Catalog,
    private readonly configuration: Configuration,
    private readonly call: Settings,
    chosen?: { entry: Entry; isAlone: boolean },
    spent: number = 0,
  ) {
    checkSharedSettings(call, "invalid-input");
    this.shared = {
      tolerance: call.tolerance ?? configuration.tolerance,
      noise: call.noise ?? configuration.noise,
      seed: call.seed ?? configuration.seed ?? 0,
      timeLimit: call.timeLimit ?? configuration.timeLimit,
    };
    this.run = new Run(this.shared.seed, (this.shared.timeLimit ?? Infinity) - spent);
    if (!chosen) return;
    const { entry, isAlone } = chosen;
    this.checkCollaborators(entry);
    this.solver = { ...this.build(entry, call.options), isAlone };
  }

  /** Builds the job and runs it. Whatever goes wrong in it bears its name. */
  answer(entry: JobEntry, fields: object): object {
    const { create, useClass } = entry.definition;
    const { tolerance, noise } = this.shared;
    const solver = (): Resolved<Kind> => {
      if (this.solver) return this.solver;
      throw new Error("it asked for its solver, but names no kind in `solver`.");
    };
    const job = (id: string, given: object): never => {
      const other = this.catalog.jobs.find(({ definition }) => definition.id === id);
      const kind = other?.definition.solver;
      if (!other || (kind && kind !== entry.definition.solver))
        throw new Error(
          `it asked for the job ${quoted(id)}, which is unknown or takes another kind of solver.`,
        );
      const defaults = Object.entries(other.definition.fields).map(([name, field]) => [
        name,
        field.default,
      ]);
      return this.answer(other, { ...Object.fromEntries(defaults), ...given }) as never;
    };
    const services: JobServices = { solver, job, resolve: this.resolve };
    try {
      const built = useClass
        ? construct(useClass, { solver, services: () => services })
        : create!.call(entry.definition, services);
      const answer = built.run({ ...fields, tolerance, noise } as never, this.run);
      if (!isRecord(answer) || "then" in answer) throw new Error("it returned no answer at once.");
      const taken = ["id", "error"].find((name) => name in answer);
      if (taken) throw new Error(`it returned a field ${taken}, which a batch keeps for itself.`);
      return answer;
    } catch (thrown) {
      throw blame(entry, thrown);
    }
  }

  private readonly resolve: Services["resolve"] = (kind, id) =>
    this.build(this.catalog.find(kind, id));

  /** What the call says of a collaborator must be valid, and must reach one. */
  private checkCollaborators(entry: Entry): void {
    const revealer = this.chosen("rankRevealer", entry);
    const optimizer =
      this.chosen("optimizer", entry) ?? (revealer && this.chosen("optimizer", revealer));
    for (const [kind, used] of [
      ["rankRevealer", revealer],
      ["optimizer", optimizer],
    ] as const) {
      const id = this.call[kind];
      const options = this.call[`${kind}Options`];
      if (id === undefined && options === undefined) continue;
      const named = id === undefined ? used : this.catalog.find(kind, id);
      if (named) this.optionsOf(named, options);
      if (used || entry.definition.uses?.solvers || revealer?.definition.uses?.solvers) continue;
      throw new NearpolyError("unsupported", `The ${nameOf(entry)} takes no ${KIND_NAMES[kind]}.`);
    }
  }

  private chosen<C extends Collaborator>(kind: C, user: Entry): Entry<C> | undefined {
    const fallback = user.definition.uses?.[kind];
    if (fallback === undefined) return undefined;
    return this.catalog.find(kind, this.call[kind] ?? this.configuration[kind] ?? fallback);
  }

  private optionsOf(entry: Entry, given: unknown = {}): Record<string, unknown> {
    const { id, options = {} } = entry.definition;
    const configured = resolveOptions(
      nameOf(entry),
      options,
      this.configuration.options?.[entry.kind]?.[id] ?? {},
    );
    const overDefaults: OptionSchema = Object.fromEntries(
      Object.entries(options).map(([name, spec]) => [name, { ...spec, default: configured[name] }]),
    );
    return resolveOptions(nameOf(entry), overDefaults, given);
  }

  private collaborator<C extends Collaborator>(kind: C, user: Entry): Resolved<C> {
    const entry = this.chosen(kind, user);
    if (!entry)
      throw new Error(`it asked for its ${KIND_NAMES[kind]}, but names none in \`uses\`.`);
    return this.build(entry, this.call[`${kind}Options`]);
  }

  private build<B extends Kind>(entry: Entry<B>, given?: unknown): Resolved<B> {
    const { id, create, useClass } = entry.definition;
    const options = this.optionsOf(entry, given);
    if (!this.catalog.isLoaded(entry)) throw new NotLoadedError(entry);
    this.used.set(entry, { kind: entry.kind, id, options });

    const rankRevealer = (): Resolved<"rankRevealer"> => this.collaborator("rankRevealer", entry);
    const optimizer = (): Resolved<"optimizer"> => this.collaborator("optimizer", entry);
    const services: Services = { rankRevealer, optimizer, resolve: this.resolve };
    const providers = { rankRevealer, optimizer, options: () => options, services: () => services };
    try {
      const solver = useClass
        ? construct(useClass, providers)
        : create!.call(entry.definition, options, services);
      return guard(entry, solver, this.calls);
    } catch (thrown) {
      throw blame(entry, thrown);
    }
  }
}
