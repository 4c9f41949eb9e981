// A run's tables and a replayed trial, as the command prints them.
import { join } from "node:path";
import { aligned, printable, roughly } from "@nearpoly/formats";
import type { ComparisonRun } from "@nearpoly/harness";
import type { Replay } from "@nearpoly/harness/command";
import { Option, type Command } from "commander";
import { print, userPath } from "../context.js";

export type Harness = typeof import("@nearpoly/harness/command");

export interface OutputFlags {
  json?: boolean;
  format?: "text" | "latex" | "markdown";
  charts?: string;
}

export function addOutputFlags(command: Command): void {
  const format = new Option("--format <form>", "of the tables");
  command
    .option("--json", "print the summary as JSON")
    .addOption(format.choices(["text", "latex", "markdown"]).conflicts("json"))
    .option("--charts <folder>", "also write each chart there, as SVG");
}

export async function show(
  harness: Harness,
  run: ComparisonRun & { changes?: object },
  out: string,
  { json, format = "text", charts }: OutputFlags,
): Promise<void> {
  const { folder, experiment, trials, results, summary, published, rankings, absent, changes } =
    run;
  const { version, name } = experiment;
  if (charts !== undefined) await harness.writeCharts(run, userPath(charts));
  const { sets, faults, ...overall } = harness.tablesOf(run);
  const ofSets = sets.flatMap((set) => [set.results, set.measures, set.published]);
  if (json) {
    const head = { version, name, folder, trials, done: results.length };
    await print(JSON.stringify({ ...head, summary, published, rankings, absent, changes }));
  } else if (format === "text") {
    const texts = [...ofSets, faults, ...overall.rankings].flatMap((table) => {
      if (!table) return [];
      const heading = [table.title, table.note ?? ""].filter(Boolean).map(printable);
      return [...heading, aligned(table.rows.map((row) => row.map(printable)))].join("\n");
    });
    await print(texts.join("\n\n"));
  } else {
    const tables = [...overall.rankings, ...overall.pairs, ...ofSets];
    await print(
      tables.flatMap((table) => (table ? harness.EXPORTS[format](table) : [])).join("\n\n"),
    );
  }
  const stacks = new Set(results.flatMap(({ error }) => error?.stack || []));
  if (process.env.NEARPOLY_DEBUG) for (const stack of stacks) console.error(`\n${stack}`);
  const report = join(out, harness.FILES.report);
  console.error(`\n${results.length} of ${trials} trials are done. The report is ${report}`);
}

export async function showReplay(
  harness: Harness,
  { job, expected, answer, result, stored }: Replay,
  { json }: OutputFlags,
): Promise<void> {
  if (json) return print(JSON.stringify({ job, expected, answer, result }));
  const { outcome, forwardError, backwardError, error } = result;
  const rows = [
    ["job", JSON.stringify(job)],
    ["expected", JSON.stringify(expected)],
    ["answer", answer?.error ? undefined : JSON.stringify(answer)],
    ["forward error", forwardError === undefined ? undefined : roughly(forwardError)],
    ["backward error", backwardError === undefined ? undefined : roughly(backwardError)],
    ["outcome", outcome === stored.outcome ? outcome : `${outcome}, and was ${stored.outcome}`],
    ["reason", harness.reasonOf(result)],
  ];
  await print(aligned(rows.flatMap(([name, text]) => (text ? [[name!, printable(text)]] : []))));
  // An outside solver's stderr has been passed on already.
  if (error?.stack && !result.outside) console.error(`\n${error.stack}`);
}
