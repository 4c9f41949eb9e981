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
  if (json) {
    const head = { version, name, folder, trials, done: results.length };
    await print(JSON.stringify({ ...head, summary, published, rankings, absent, changes }));
  } else await print(tablesText(harness, run, format));
  const stacks = new Set(results.flatMap(({ error }) => error?.stack || []));
  if (process.env.NEARPOLY_DEBUG) for (const stack of stacks) console.error(`\n${stack}`);
  const report = join(out, harness.FILES.report);
  console.error(`\n${results.length} of ${trials} trials are done. The report is ${report}`);
}

function tablesText(
  harness: Harness,
  run: ComparisonRun,
  format: Required<OutputFlags>["format"],
): string {
  const { sets, faults, rankings, pairs } = harness.tablesOf(run);
  const ofSets = sets.flatMap((set) => [set.results, set.measures, set.published]);
  const tables =
    format === "text" ? [...ofSets, faults, ...rankings] : [...rankings, ...pairs, ...ofSets];
  const texts = tables.flatMap((table) => {
    if (!table) return [];
    if (format !== "text") return harness.EXPORTS[format](table);
    const heading = [table.title, table.note ?? ""].filter(Boolean).map(printable);
    return [...heading, aligned(table.rows.map((row) => row.map(printable)))].join("\n");
  });
  return texts.join("\n\n");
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
