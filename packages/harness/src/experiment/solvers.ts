import { isRecord, NearpolyError, quoted } from "@nearpoly/core";
import type { SolverInfo } from "@nearpoly/core/engine";
import { createEngine } from "@nearpoly/library/run";
import type { Contest } from "../problems/contests.js";
import type { Loaded } from "../setup.js";
import { shortest } from "../shortest.js";
import { settingsOf, type Entry, type SolverSettings } from "./schema.js";

type Entrant = Pick<SolverInfo, "id" | "uses"> & Pick<Contest, "kind">;

function entrantsOf(known: readonly SolverInfo[], { job, kind }: Contest): Entrant[] {
  return kind ? known.filter((info) => info.kind === kind) : [{ id: job.id }];
}

/** The solver with this id that does this job, if there is one. */
export function solverFor(
  known: readonly SolverInfo[],
  id: string,
  contest: Contest,
): Entrant | undefined {
  return entrantsOf(known, contest).find((info) => info.id === id);
}

export function unknownSolver(
  known: readonly SolverInfo[],
  id: string,
  contests: readonly Contest[],
): NearpolyError {
  const ids = contests.flatMap((contest) => entrantsOf(known, contest)).map((s) => s.id);
  return new NearpolyError(
    "unknown-solver",
    `There is no solver ${quoted(id)} for ${contests.map(({ job }) => job.id).join(" or ")} problems: the valid ones are ${[...new Set(ids)].sort().join(", ")}.`,
  );
}

/** Refuses unknown ids and options, by writing them as a configuration. No solver is built. */
export function checkSettings(
  settings: SolverSettings,
  info: Entrant,
  loaded: Pick<Loaded, "choices" | "plugins">,
): void {
  if (!info.kind) return;
  const options = { [info.kind]: { [info.id]: settings.options ?? {} } };
  for (const kind of ["rankRevealer", "optimizer"] as const) {
    const id = settings[kind] ?? loaded.choices[kind] ?? info.uses?.[kind];
    const given = settings[`${kind}Options`];
    if (id && given) options[kind] = { ...options[kind], [id]: given };
  }
  const { rankRevealer, optimizer } = settings;
  createEngine({ plugins: loaded.plugins, rankRevealer, optimizer, options });
}

/** Its own, or else the id with whatever is set beside it: gauss-newton (rankRevealer=li-zeng). */
export function labelOf(entry: Entry): string {
  if (entry.label !== undefined) return entry.label;
  const { solver, ...rest } = settingsOf(entry);
  const set = Object.entries(rest)
    .flatMap(([name, value]) => Object.entries(isRecord(value) ? value : { [name]: value }))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${typeof value === "number" ? shortest(value) : value}`);
  return set.length > 0 ? `${solver} (${set.join(", ")})` : solver;
}
