// A run's tables, as the command prints them.
import { join } from "node:path";
import { aligned, printable } from "@nearpoly/formats";
import type { ComparisonRun } from "@nearpoly/harness";
import type { Command } from "commander";
import { print } from "../context.js";

export type Harness = typeof import("@nearpoly/harness/command");

export interface OutputFlags {
  json?: boolean;
}

export function addOutputFlags(command: Command): void {
  command.option("--json", "print the summary as JSON");
}

export async function show(
  harness: Harness,
  run: ComparisonRun,
  out: string,
  { json }: OutputFlags,
): Promise<void> {
  const { folder, experiment, trials, results, summary, published } = run;
  const { version, name } = experiment;
  if (json) {
    await print(
      JSON.stringify({ version, name, folder, trials, done: results.length, summary, published }),
    );
  } else {
    const { sets, totals, faults } = harness.tablesOf(run);
    const tables = [
      ...sets.flatMap((set) => [set.results, set.measures, set.published]),
      faults,
      totals,
    ];
    const texts = tables.flatMap((table) => {
      if (!table) return [];
      const heading = [table.title, table.note ?? ""].filter(Boolean).map(printable);
      return [...heading, aligned(table.rows.map((row) => row.map(printable)))].join("\n");
    });
    await print(texts.join("\n\n"));
  }
  const report = join(out, harness.FILES.report);
  console.error(`\n${results.length} of ${trials} trials are done. The report is ${report}`);
}
