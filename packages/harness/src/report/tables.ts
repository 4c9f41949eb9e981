// All the tables of a run, and those of each set of problems.
import type { Criterion } from "../experiment/schema.js";
import { absenceOf } from "../outside/entrants.js";
import { measureOf, type MeasureName } from "../results/measures.js";
import { hasErrors } from "../results/outcome.js";
import { rankingsOf } from "../results/ranking.js";
import type { TrialResult } from "../results/result.js";
import { groupsOf } from "../results/statistics.js";
import type { Measured, PublishedRow, SummaryRow } from "../results/summary.js";
import type { ComparisonRun } from "../run.js";
import { noiseText, shortest } from "../shortest.js";
import {
  countCells,
  COUNTS,
  duration,
  measuredCell,
  plain,
  RATE,
  rateCells,
  scientific,
} from "./cells.js";
import { faultsTable, makersTable, pairsTable, rankingTable } from "./overview.js";
import { NOTHING, type Scope, type Table } from "./table.js";

export interface SetTables {
  name: string;
  /** Where a job has other sets too. */
  rankings: Table[];
  /** A job that is only measured has no successes to count. */
  results?: Table;
  measures?: Table;
  published?: Table;
}

export interface Tables {
  sets: SetTables[];
  /** For each job. */
  rankings: Table[];
  pairs: (Table | undefined)[];
  faults?: Table;
  makers: Table;
}

export function tablesOf(run: ComparisonRun): Tables {
  const { results, summary, published, rankings = rankingsOf(results) } = run;
  const sets = groupsOf(results, ({ set }) => set).map((own): SetTables => {
    const [{ set: name }] = own;
    const rows = summary.filter(({ set }) => set === name);
    const measures = measuresTable(rows);
    const isMeasured = measures && own.every(({ settings, job }) => settings.solver === job);
    const isShared = results.some(({ set, job }) => set !== name && job === own[0].job);
    return {
      name,
      rankings: (isShared && !isMeasured ? rankingsOf(own) : []).map((each) =>
        rankingTable(each, own, name),
      ),
      results: isMeasured ? undefined : resultsTable(rows, own),
      measures,
      published: publishedTable(published.filter(({ set }) => set === name)),
    };
  });
  return {
    sets,
    rankings: rankings.map((ranking) => rankingTable(ranking, results)),
    pairs: rankings.map(pairsTable),
    faults: faultsTable(results),
    makers: makersTable(results),
  };
}

/** What a reader must know before trusting the tables. */
export function warningsOf({ results, trials, absent = [] }: ComparisonRun): string[] {
  const machines = new Set(results.map(({ machine }) => machine)).size;
  return [
    ...(results.length < trials ? [`Unfinished: the experiment has ${trials} trials.`] : []),
    ...(machines > 1
      ? ["The results are not all from one known machine, so their times may not compare."]
      : []),
    ...absent.map(absenceOf),
  ];
}

function scopeOf(row: SummaryRow): Scope {
  const { set, job, size, solver } = row;
  return { set, job, size: size.join("x"), noise: noiseText(row), solvers: [solver] };
}

function resultsTable(summary: SummaryRow[], results: TrialResult[]): Table {
  const [{ set, noise }] = results;
  const jobs = groupsOf(results, ({ job }) => job);
  const mixed = jobs.length > 1;
  const sorted = summary.toSorted((a, b) => (mixed ? a.job.localeCompare(b.job) : 0));
  const rows = sorted.map((row) => [
    ...[mixed ? row.job : row.size.join("x") || NOTHING, noiseText(row), row.solver],
    ...rateCells(row),
    ...[scientific(row.forwardError), scientific(row.backwardError), duration(row.seconds)],
    ...countCells(row),
    Object.entries(row.stopped)
      .map(([reason, count]) => `${reason} ${count}`)
      .join(", "),
  ]);
  const criteria = jobs.map((group) => {
    const isBounded = hasErrors(group) || !group.some(({ rightDegree }) => rightDegree);
    return criterionText(isBounded ? group[0].criterion : {});
  });
  const figures = [...RATE, "forward", "backward", "time"];
  return {
    title: set,
    note: `Noise is ${noise}. Success is ${criteria.map((text, i) => (mixed ? `${text} (${jobs[i][0].job})` : text)).join("; ")}. Errors are medians over the answers of the right structure.`,
    rows: [[mixed ? "job" : "size", "noise", "solver", ...figures, ...COUNTS, "stopped"], ...rows],
    keyColumns: 2,
    paperColumns: 9,
    scopes: sorted.map(scopeOf),
  };
}

function criterionText({ timesNoise, forwardError, backwardError }: Criterion): string {
  const bounds = [
    forwardError !== undefined && `forward error up to ${shortest(forwardError)}`,
    backwardError !== undefined && `backward error up to ${shortest(backwardError)}`,
    timesNoise !== undefined && `backward error up to ${timesNoise} × that of the true answer`,
  ];
  return ["the right structure", ...bounds.filter(Boolean)].join(", and ");
}

function measuresTable(rows: SummaryRow[]): Table | undefined {
  const names = Object.keys(rows[0].measures ?? {}) as MeasureName[];
  if (names.length === 0) return undefined;
  const cellOf = (measured: Measured = {}): string =>
    measuredCell(measured) +
    (measured.range ? ` (${measured.range.map((x) => plain(x)).join(" to ")})` : "");
  return {
    title: `${rows[0].set}: measures`,
    note: "Rates have their 95% interval, and medians the least and the most.",
    rows: [
      ["size", "noise", "solver", ...names.map((name) => measureOf(name).title)],
      ...rows.map((row) => [
        ...[row.size.join("x") || NOTHING, noiseText(row), row.solver],
        ...names.map((name) => cellOf(row.measures?.[name])),
      ]),
    ],
    scopes: rows.map(scopeOf),
    keyColumns: 2,
  };
}

function publishedTable(figures: PublishedRow[]): Table | undefined {
  if (figures.length === 0) return undefined;
  const solvers = [...new Set(figures.flatMap(({ ours }) => ours.map(({ solver }) => solver)))];
  const notes = [...new Set(figures.flatMap(({ note }) => note ?? []))];
  const mark = (note: string): string => `[${notes.indexOf(note) + 1}]`;
  const rows = figures.map(
    ({ size = [], noiseLevel, measure, solver, value, ours, source, note }) => {
      const problem = [size.join("x"), noiseLevel !== undefined && `noise ${shortest(noiseLevel)}`];
      return [
        problem.filter(Boolean).join(", ") || NOTHING,
        measureOf(measure).title,
        solver,
        ours.some(({ interval }) => interval) ? `${value}%` : plain(value, 3),
        ...solvers.map((label) => measuredCell(ours.find((own) => own.solver === label))),
        note ? `${source} ${mark(note)}` : source,
      ];
    },
  );
  return {
    title: `${figures[0].set}: beside the published figures`,
    note: notes.map((note) => `${mark(note)} ${note}`).join(" ") || undefined,
    rows: [["problem", "measure", "of solver", "published", ...solvers, "source"], ...rows],
    keyColumns: 1,
  };
}
