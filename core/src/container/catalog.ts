// The solvers and the jobs of one configuration.
import { NearpolyError, quoted } from "../errors.js";
import { isRecord } from "../options.js";
import { jobFault } from "./fields.js";
import {
  INTERFACE_VERSION,
  KIND_NAMES,
  type Definition,
  type JobDefinition,
  type Kind,
  type Plugin,
} from "./plugin.js";

export interface Entry<K extends Kind = Kind> {
  kind: K;
  plugin: string;
  definition: Definition<K>;
}

export interface JobEntry {
  kind: "job";
  plugin: string;
  definition: JobDefinition;
}

export class Catalog {
  private readonly all: (Entry | JobEntry)[] = [];
  private readonly loaded = new Set<Entry>();

  add(plugin: Plugin): void {
    if (typeof plugin?.name !== "string" || typeof plugin.register !== "function") {
      throw new NearpolyError(
        "invalid-plugin",
        `A plugin is an object with name, interfaceVersion and register, not ${quoted(plugin)}.`,
      );
    }
    const adder = (kind: Kind | "job") => (definition: object) =>
      this.register({ kind, plugin: plugin.name, definition } as Entry);
    try {
      if (plugin.interfaceVersion !== INTERFACE_VERSION) {
        const needed = quoted(plugin.interfaceVersion);
        throw new Error(
          `it needs interface version ${needed}, and this nearpoly has ${INTERFACE_VERSION}`,
        );
      }
      plugin.register({
        decomposer: adder("decomposer"),
        gcdSolver: adder("gcdSolver"),
        rankRevealer: adder("rankRevealer"),
        optimizer: adder("optimizer"),
        job: adder("job"),
      });
    } catch (thrown) {
      throw NearpolyError.from(
        thrown,
        "invalid-plugin",
        (cause) => `Plugin ${quoted(plugin.name)} cannot be used: ${cause}.`,
      );
    }
  }

  entries<K extends Kind>(kind: K): Entry<K>[] {
    return this.all.filter((entry) => entry.kind === kind) as Entry<K>[];
  }

  get jobs(): JobEntry[] {
    return this.all.filter((entry) => entry.kind === "job");
  }

  find<K extends Kind>(kind: K, id: unknown): Entry<K> {
    const entries = this.entries(kind);
    const entry = entries.find(({ definition }) => definition.id === id);
    if (entry) return entry;
    const ids = entries.map(({ definition }) => definition.id).sort();
    throw new NearpolyError(
      "unknown-solver",
      `Unknown ${KIND_NAMES[kind]} ${quoted(id)}: the valid ones are ${ids.join(", ")}.`,
    );
  }

  isLoaded(entry: Entry): boolean {
    return !entry.definition.load || this.loaded.has(entry);
  }

  async load(entry: Entry): Promise<void> {
    if (this.isLoaded(entry)) return;
    try {
      await entry.definition.load?.();
    } catch (thrown) {
      throw NearpolyError.from(
        thrown,
        "invalid-plugin",
        (cause) => `The ${nameOf(entry)} could not be loaded: ${cause}`,
      );
    }
    this.loaded.add(entry);
  }

  private register(entry: Entry | JobEntry): void {
    const { id, create, useClass } = entry.definition;
    if (typeof id !== "string" || id === "") throw new Error(`its ${kindOf(entry)} has no id`);
    const fault =
      entry.kind === "job"
        ? jobFault(entry.definition)
        : !isRecord(entry.definition.accepts) && "does not say what it accepts";
    if (fault) throw new Error(`its ${nameOf(entry)} ${fault}`);
    if (!create === !useClass)
      throw new Error(`its ${nameOf(entry)} needs either create or useClass`);
    const rival = this.all.find(
      ({ kind, definition }) => kind === entry.kind && definition.id === id,
    );
    if (rival)
      throw new Error(`the id of its ${nameOf(entry)} is taken by plugin ${quoted(rival.plugin)}`);
    this.all.push(entry);
  }
}

function kindOf({ kind }: Entry | JobEntry): string {
  return kind === "job" ? kind : KIND_NAMES[kind];
}

/** As in: GCD solver "stln". */
export function nameOf(entry: Entry | JobEntry): string {
  return `${kindOf(entry)} ${quoted(entry.definition.id)}`;
}
