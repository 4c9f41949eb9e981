// A trial's fingerprint changes whenever its solver might answer otherwise, and as seldom else as can be.
import { isRecord } from "@nearpoly/core";
import type { SolverInfo } from "@nearpoly/core/engine";
import { ORIGINS } from "@nearpoly/library/configuration";
import { createEngine } from "@nearpoly/library/run";
import type { Trial } from "../experiment/schema.js";
import { installedFile } from "../installation.js";
import type { Loaded } from "../setup.js";
import { digestOf, digestOfFiles, filesIn, withUsed } from "./sources.js";

type Entered = Pick<Trial, "job" | "settings" | "configuration">;

let build: string | undefined;

/** Of the code itself: a checkout changes under one version. */
function digestOfBuild(): string {
  return (build ??= digestOfFiles([
    installedFile("worker.js"),
    ...filesIn(installedFile("chunks")),
  ]));
}

export class Fingerprints {
  /** Of each plugin that is not built in, by name. Taken at once, while the files are as loaded. */
  private readonly digests: Map<string, string>;
  private readonly solvers: SolverInfo[];
  private readonly jobs: Map<string, string>;
  private readonly known = new Map<string, string>();

  constructor({ plugins }: Loaded) {
    const engine = createEngine({ plugins });
    this.solvers = engine.solvers();
    this.jobs = new Map(engine.jobs.map(({ definition, plugin }) => [definition.id, plugin]));
    this.digests = new Map(
      plugins.map((plugin) => {
        const file = ORIGINS.get(plugin);
        return [plugin.name, digestOfFiles(withUsed(file ? [file] : []))];
      }),
    );
  }

  /** `program` is the digest of an outside solver. */
  of({ job, settings, configuration }: Entered, program?: string): string {
    const key = JSON.stringify([job, settings, configuration, program], sorted);
    if (!this.known.has(key)) {
      const used = program ? [] : this.solversUsed({ job, settings, configuration });
      const plugins = new Set([this.jobs.get(job), ...used.map(({ plugin }) => plugin)]);
      const code = [...this.digests].flatMap(([name, digest]) => (plugins.has(name) ? digest : []));
      this.known.set(key, digestOf([key, program ?? digestOfBuild(), code.sort()]));
    }
    return this.known.get(key)!;
  }

  /** Every solver whose id a setting or a default names. A third party's may also ask for any. */
  private solversUsed({ settings, configuration }: Entered): SolverInfo[] {
    const chosen = { ...configuration, decomposer: undefined, gcdSolver: undefined };
    const names = new Set(textsIn([settings, chosen]));
    for (const name of names) {
      for (const { uses, options = {}, plugin } of this.solvers.filter(({ id }) => id === name)) {
        if (uses?.solvers && this.digests.has(plugin)) return this.solvers;
        const defaults = Object.values(options).map((option) => option.default);
        for (const other of textsIn([uses, defaults])) names.add(other);
      }
    }
    return this.solvers.filter(({ id }) => names.has(id));
  }
}

function textsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(Object(value)).flatMap(textsIn);
}

/** The order in which options are written means nothing. */
function sorted(_: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
