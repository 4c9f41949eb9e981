import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { NearpolyError } from "@nearpoly/core";
import { FILES, writeWhole } from "../results/folder.js";
import type { ComparisonRun } from "../run.js";

/**
 * Writes report.html, results.csv and summary.csv into the run's folder. In the CSV files, text
 * that a spreadsheet would run gets an apostrophe. The page moves curves up to 6 pixels apart, so
 * that tied ones show, and lists at most 50,000 trials, failures first.
 */
export async function writeReport(run: ComparisonRun): Promise<void> {
  // The plotting library is slow to load, and neither a batch nor a queue's worker needs it.
  const [{ summaryCsv, trialsCsv }, { pageOf }] = await Promise.all([
    import("./csv.js"),
    import("./page.js"),
  ]);
  writeWhole(join(run.folder, FILES.trials), [trialsCsv(run)]);
  writeWhole(join(run.folder, FILES.summary), [summaryCsv(run)]);
  writeWhole(join(run.folder, FILES.report), [pageOf(run)]);
}

/** Their names are numbered in the order of the report. */
export async function writeCharts(run: ComparisonRun, folder: string): Promise<void> {
  const [{ Charts }, { profileCharts }] = await Promise.all([
    import("./charts.js"),
    import("./profiles.js"),
  ]);
  const charts = new Charts(run);
  const ofSets = run.experiment.problems.flatMap(({ name = "" }) => charts.ofSet(name));
  const all = [...profileCharts(run), ...ofSets];
  const numberOf = (i: number): string => String(i + 1).padStart(String(all.length).length, "0");
  try {
    mkdirSync(folder, { recursive: true });
    all.forEach(({ file, svg }, i) => writeWhole(join(folder, `${numberOf(i)}-${file}`), [svg]));
  } catch (thrown) {
    throw NearpolyError.from(thrown, "invalid-input", (cause) => `Cannot write charts: ${cause}.`);
  }
}
