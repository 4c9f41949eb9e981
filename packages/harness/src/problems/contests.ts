// The jobs that solvers can be compared on, and their families of problems.
import {
  invalidInput,
  NearpolyError,
  quoted,
  type Comparison,
  type Family,
  type FamilyOptions,
  type JobDefinition,
  type Kind,
  type Plugin,
  type Problem,
} from "@nearpoly/core";
import { isInput } from "@nearpoly/core/engine";
import { fieldNames } from "@nearpoly/formats";
import { createEngine } from "@nearpoly/library/run";

export interface Contest {
  job: JobDefinition;
  /** A job that takes no solver is its own only entrant. */
  kind?: Kind;
  comparison: Comparison;
}

export class Contests {
  readonly families: Family<object>[] = [];

  private readonly builtIn = new Set<string>();

  private constructor(readonly all: readonly Contest[]) {}

  /** Those of the built-in jobs and of these plugins. */
  static async load(plugins: readonly Plugin[]): Promise<Contests> {
    const loading = createEngine({ plugins }).jobs.map(async ({ plugin, definition: job }) =>
      job.comparison ? [{ plugin, job, kind: job.solver, comparison: await job.comparison() }] : [],
    );
    const all = (await Promise.all(loading)).flat();
    const contests = new Contests(all);
    for (const { plugin, comparison } of all) {
      contests.add(plugin, comparison.families);
      if (plugins.some(({ name }) => name === plugin)) continue;
      for (const { id } of comparison.families ?? []) contests.builtIn.add(id);
    }
    for (const { name, families } of plugins) contests.add(name, families);
    return contests;
  }

  find(id: unknown): Contest {
    const contest = this.all.find(({ job }) => job.id === id);
    if (contest) return contest;
    throw invalidInput(`Solvers cannot be compared on the job ${quoted(id)}, only on ${this.ids}.`);
  }

  /** The contest whose problems this job takes: most often its own. */
  ownerOf(id: unknown): Contest {
    return this.find(this.find(id).comparison.problemsOf ?? id);
  }

  /** The job that a problem names, or else the first that takes its input. */
  jobOf(problem: Problem): string {
    const named: Record<string, unknown> = Object(problem);
    const inputsOf = ({ job }: Contest): string[] => fieldNames(job.fields, isInput);
    const taker = this.all.find((contest) => inputsOf(contest).some((name) => name in named));
    const id = problem?.job ?? taker?.job.id;
    if (id !== undefined) return id;
    throw invalidInput(
      `A problem needs one of ${[...new Set(this.all.flatMap(inputsOf))].join(", ")}.`,
    );
  }

  family(id: string): Family<object> {
    const family = this.families.find((known) => known.id === id);
    if (family) return family;
    const ids = this.families.map((known) => known.id).join(", ");
    throw new NearpolyError(
      "unknown-solver",
      `Unknown problem family ${quoted(id)}: the valid ones are ${ids}.`,
    );
  }

  /** Such a family draws the same problems in every release. */
  isBuiltIn(family: string): boolean {
    return this.builtIn.has(family);
  }

  private get ids(): string {
    return this.all.map(({ job }) => job.id).join(", ");
  }

  private add(plugin: string, families: readonly Family<object>[] = []): void {
    const refuse = (cause: string): NearpolyError =>
      new NearpolyError("invalid-plugin", `Plugin ${quoted(plugin)} cannot be used: ${cause}.`);
    const isFamily = (value: unknown): boolean => {
      const { id, job, size, generate } = Object(value);
      const hasJob = this.all.some((contest) => contest.job.id === job);
      return (
        typeof id === "string" && hasJob && Array.isArray(size) && typeof generate === "function"
      );
    };
    if (!Array.isArray(families) || !families.every(isFamily)) {
      throw refuse(
        `its families must be a list, each with an id, a job (one of ${this.ids}), a size (a list of names) and generate`,
      );
    }
    for (const family of families) {
      if (this.families.some(({ id }) => id === family.id))
        throw refuse(`the id of its family ${quoted(family.id)} is taken`);
      this.families.push(family);
    }
  }
}

/** The given options over the family's defaults, each of the type of its default. */
export function familyOptions(
  { id, options = {} }: Family<object>,
  given: FamilyOptions,
): FamilyOptions {
  for (const [name, value] of Object.entries(given)) {
    const known = Object.hasOwn(options, name);
    if (known && typeof value === typeof options[name]) continue;
    throw new NearpolyError(
      "invalid-option",
      known
        ? `Option ${name} of family ${quoted(id)} must be a ${typeof options[name]} such as ${quoted(options[name])}, not ${quoted(value)}.`
        : `Unknown option ${quoted(name)} for family ${quoted(id)}: its options are ${Object.keys(options).join(", ") || "none"}.`,
    );
  }
  return { ...options, ...given };
}
