// Which outside solvers of an experiment, or of a configuration, are installed here.
import { invalidInput, NearpolyError, quoted } from "@nearpoly/core";
import type { Command } from "../experiment/schema.js";
import { locate, type Program } from "./program.js";

/** An optional solver that is not installed. */
export interface Absent {
  label: string;
  cause: string;
}

/** With the folder that its paths start from. */
export type PlacedCommand = Command & { folder: string };

export async function locateAll(
  commands: readonly PlacedCommand[],
): Promise<{ programs: Program[]; absent: Absent[] }> {
  const [programs, absent]: [Program[], Absent[]] = [[], []];
  for (const entry of commands) {
    try {
      programs.push(await locate(entry, entry.folder));
    } catch (thrown) {
      const { message: cause } = NearpolyError.from(thrown);
      if (!entry.optional)
        throw invalidInput(`Solver ${quoted(entry.label)} cannot run: ${cause}.`);
      absent.push({ label: entry.label, cause });
    }
  }
  return { programs, absent };
}

export function absenceOf({ label, cause }: Absent): string {
  return `${label} is left out, as it is not installed: ${cause}.`;
}
