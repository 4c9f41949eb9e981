// The side of core that hosts plugins, and that no plugin needs.
import { Catalog, type JobEntry } from "./container/catalog.js";
import {
  KIND_NAMES,
  type Description,
  type JobDefinition,
  type Kind,
  type Plugin,
  type Resolved,
} from "./container/plugin.js";
import { NotLoadedError, Scope } from "./container/scope.js";
import {
  checkChoices,
  checkConfiguration,
  type Configuration,
  type Settings,
} from "./container/settings.js";
import { invalidInput, NearpolyError, quoted } from "./errors.js";
import { asJson, reported } from "./report.js";
import { Watch, type WatchSettings } from "./watch.js";

export {
  argumentsOf,
  COMMON_FIELDS,
  DISTANCE_FIELDS,
  isInput,
  RUN_FIELDS,
} from "./container/fields.js";
export { unmetDemand } from "./options.js";

/** What a distribution brings before any configuration: its plugins, and its choice of each kind. */
export interface Builtins {
  plugins: readonly Plugin[];
  defaults: Partial<Record<Kind, string>>;
}

export interface SolverInfo extends Description {
  kind: Kind;
  plugin: string;
}

export interface JobInfo extends Pick<
  JobDefinition,
  "id" | "summary" | "fields" | "solver" | "example"
> {
  /** The kinds that it draws. */
  plots: string[];
  plugin: string;
}

/** One configuration: its solvers, and the jobs that run on them. */
export class Engine {
  private readonly catalog = new Catalog();
  private readonly configuration: Configuration;

  constructor(
    configuration: Configuration,
    private readonly builtins: Builtins = { plugins: [], defaults: {} },
  ) {
    checkConfiguration(configuration);
    const { plugins, ...choices } = configuration;
    for (const plugin of [...builtins.plugins, ...(plugins ?? [])]) this.catalog.add(plugin);
    checkChoices(choices, this.catalog);
    this.configuration = asJson(choices);
  }

  get jobs(): JobEntry[] {
    return this.catalog.jobs;
  }

  job(id: unknown): JobEntry {
    const entry = this.jobs.find(({ definition }) => definition.id === id);
    if (entry) return entry;
    const ids = this.jobs.map(({ definition }) => definition.id).join(", ");
    throw invalidInput(`Unknown job ${quoted(id)}: the valid ones are ${ids}.`);
  }

  /** The fields have been read and checked, and hold the call's settings too. `spent` seconds of the time limit are gone. */
  run(id: string, fields: Settings, spent: number = 0): object {
    const entry = this.job(id);
    const scope = this.scope(entry.definition.solver, fields, spent);
    return reported(scope, scope.answer(entry, fields));
  }

  /** The clock over one call of this job. It starts now. */
  watch(id: string, { timeLimit, onProgress }: WatchSettings): Watch {
    return new Watch(id, { timeLimit: timeLimit ?? this.configuration.timeLimit, onProgress });
  }

  /** The solver that these settings choose. */
  solver<K extends Kind>(kind: K, settings: Settings = {}): Resolved<K> {
    return this.scope(kind, settings).solver as Resolved<K>;
  }

  describeJobs(): JobInfo[] {
    return this.jobs.map(({ plugin, definition }) => {
      const { id, summary, fields, solver, example, plots = {} } = definition;
      return asJson({ id, summary, fields, solver, example, plots: Object.keys(plots), plugin });
    });
  }

  solvers(): SolverInfo[] {
    return this.entries().map(({ kind, plugin, definition }) => {
      const { id, summary, reference, accepts, options = {}, uses } = definition;
      return asJson({ kind, id, summary, reference, accepts, options, uses, plugin });
    });
  }

  /** Loads the solvers with this id, of any kind, and the default optimizer of each. */
  async load(id: string): Promise<void> {
    const named = this.entries().filter(({ definition }) => definition.id === id);
    if (named.length === 0)
      throw new NearpolyError("unknown-solver", `There is no solver ${quoted(id)} to load.`);
    for (const entry of named) {
      await this.catalog.load(entry);
      const optimizer = entry.definition.uses?.optimizer;
      if (optimizer)
        await this.catalog.load(
          this.catalog.find("optimizer", this.configuration.optimizer ?? optimizer),
        );
    }
  }

  /** Runs synchronous work, and starts it again whenever it stops for a solver that must load. */
  async loading<Result>(work: () => Result): Promise<Result> {
    for (;;) {
      try {
        return work();
      } catch (thrown) {
        if (!(thrown instanceof NotLoadedError) || this.catalog.isLoaded(thrown.entry))
          throw thrown;
        await this.catalog.load(thrown.entry);
      }
    }
  }

  private scope(kind: Kind | undefined, given: Settings, spent?: number): Scope {
    let call = given;
    // Where a job's own solver is a rank revealer or an optimizer, either setting names it.
    if ((kind === "rankRevealer" || kind === "optimizer") && !given.solver) {
      const { [kind]: solver, [`${kind}Options` as const]: options, ...rest } = given;
      call = { ...rest, solver, options: given.options ?? options };
    }
    const id = kind && (call.solver ?? this.configuration[kind] ?? this.builtins.defaults[kind]);
    return new Scope(
      this.catalog,
      this.configuration,
      call,
      kind && { entry: this.catalog.find(kind, id), isAlone: id !== this.builtins.defaults[kind] },
      spent,
    );
  }

  private entries(): ReturnType<Catalog["entries"]> {
    return (Object.keys(KIND_NAMES) as Kind[]).flatMap((kind) => this.catalog.entries(kind));
  }
}
