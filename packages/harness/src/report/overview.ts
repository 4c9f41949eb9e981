// The tables that look across sizes and noise levels. Errors and times are never pooled there: each
// solver gets other problems right, so only ratios on the same problems can be compared.
import { reasonOf } from "../results/criterion.js";
import { clusteredInterval } from "../results/paired.js";
import type { Ranking, SolverPair } from "../results/ranking.js";
import type { TrialResult } from "../results/result.js";
import { groupsOf } from "../results/statistics.js";
import { statisticsOf } from "../results/summary.js";
import { CHANCE, countCells, COUNTS, pointsCell, RATE, rateCells, ratioCell } from "./cells.js";
import { NOTHING, type Table } from "./table.js";

/** Rarer causes are in results.csv. */
const MOST_CAUSES = 20;
/** A smaller p says no more. */
const LEAST_P = 0.001;
const GAPS = ["points behind", "error ratio", "time ratio"];

const gapCells = (pair?: SolverPair): string[] => [
  pointsCell(pair?.success),
  ratioCell(pair?.errorRatio),
  ratioCell(pair?.timeRatio),
];

function legendOf({ error }: Ranking): string {
  const kind = error === "forwardError" ? "forward" : "backward";
  return `Points behind are in the rate of success. The ratios, of ${kind} error and of time, are medians over the problems that both got right; above 1 is worse. Intervals are at 95%, and ${CHANCE} marks a difference that is within chance, allowing for the number of pairs.`;
}

function verdictOf({ solvers: [best, ...others], pairs }: Ranking): string {
  const unbeaten = others.filter(({ solver }) => {
    const gap = pairOf(pairs, best.solver, solver)?.success;
    return !gap || gap.withinChance || gap.value < 0;
  });
  if (unbeaten.length === 0)
    return `On this mix of problems, ${best.solver} succeeds most often, beyond chance.`;
  const names = unbeaten.map(({ solver }) => solver).join("; ");
  return `No lead in success beyond chance is shown for ${best.solver} over: ${names}.`;
}

/** A paper's table has no room for the counts, and a crash must not pass for a wrong answer. */
function unansweredIn(entrants: TrialResult[][]): string {
  const counts = entrants.flatMap((own) => {
    const { length } = own.filter(({ outcome }) => outcome !== "success" && outcome !== "wrong");
    return length > 0 ? `${length} of ${own[0].solver}` : [];
  });
  return counts.length > 0
    ? ` Trials that were declined, failed or timed out: ${counts.join("; ")}.`
    : "";
}

function pairOf(pairs: SolverPair[], first: string, second: string): SolverPair | undefined {
  return pairs.find(({ solvers: [a, b] }) => a === first && b === second);
}

/** `results` are those that the ranking was made from. `set` is left out where they are of all sets. */
export function rankingTable(ranking: Ranking, results: TrialResult[], set?: string): Table {
  const { job, solvers, pairs } = ranking;
  const entrants = groupsOf(
    results.filter((result) => result.job === job),
    ({ solver }) => solver,
  );
  const placeOf = ([{ solver }]: TrialResult[]): number =>
    solvers.findIndex((each) => each.solver === solver) + 1 || Infinity;
  const rows = entrants
    .sort((a, b) => placeOf(a) - placeOf(b) || 0)
    .map((own) => {
      const [{ solver }] = own;
      const draws = groupsOf(own, ({ seed }) => seed).map((draw) =>
        draw.map(({ outcome }) => outcome === "success"),
      );
      const statistics = { ...statisticsOf(own), interval: clusteredInterval(draws) };
      const pair = pairOf(pairs, solvers[0]?.solver, solver);
      const rank = solvers.find((each) => each.solver === solver)?.rank ?? NOTHING;
      return [
        solver,
        ...rateCells(statistics),
        String(rank),
        ...gapCells(pair),
        ...countCells(statistics),
      ];
    });
  return {
    title: `${set ?? "All problems"}: ${job}`,
    note:
      pairs.length === 0
        ? undefined
        : `${verdictOf(ranking)} Each other solver is set against ${solvers[0].solver}, on the problems that both were given. ${legendOf(ranking)}${unansweredIn(entrants)}`,
    rows: [["solver", ...RATE, "rank", ...GAPS, ...COUNTS], ...rows],
    keyColumns: 0,
    paperColumns: 8,
    scopes: rows.map(([solver]) => ({ job, set, solvers: [solver] })),
  };
}

/** With two solvers, the ranking has the only pair. */
export function pairsTable(ranking: Ranking): Table | undefined {
  const { job, pairs } = ranking;
  if (pairs.length < 2) return undefined;
  const rows = pairs.map((pair) => {
    const { p } = pair.success;
    const chance = p < LEAST_P ? `<${LEAST_P}` : String(Number(p.toPrecision(2)));
    return [...pair.solvers, ...gapCells(pair).toSpliced(1, 0, chance), String(pair.problems)];
  });
  return {
    title: `Pair by pair: ${job}`,
    note: `The second is set against the first. ${legendOf(ranking)}`,
    rows: [["first", "second", ...GAPS.toSpliced(1, 0, "p"), "problems"], ...rows],
    keyColumns: 1,
    scopes: pairs.map(({ solvers }) => ({ job, solvers, differing: true })),
  };
}

export function faultsTable(results: readonly TrialResult[]): Table | undefined {
  const causes = groupsOf(
    results.filter(({ outcome }) => outcome !== "success"),
    ({ solver, job, outcome, error, rightDegree }) => [
      ...[solver, job, outcome],
      error?.message.replace(/-?\d[\d.e+-]*/g, "") ?? (outcome === "wrong" && rightDegree),
    ],
  );
  if (causes.length === 0) return undefined;
  // A fault of the code is rarer than a wrong answer, and matters more.
  const isFault = ([{ outcome }]: TrialResult[]): number => Number(outcome === "failed");
  const shown = causes
    .sort((a, b) => isFault(b) - isFault(a) || b.length - a.length)
    .slice(0, MOST_CAUSES);
  const some =
    causes.length > MOST_CAUSES ? `These are ${MOST_CAUSES} of ${causes.length} kinds. ` : "";
  return {
    title: "Why trials did not succeed",
    note: `${some}The cause is that of the first trial of each kind.`,
    rows: [
      ["solver", "job", "outcome", "trials", "first id", "cause"],
      ...shown.map(({ 0: first, length }) =>
        [first.solver, first.job, first.outcome, length, first.id, reasonOf(first)].map(String),
      ),
    ],
    keyColumns: 0,
    scopes: shown.map(([{ solver, job, outcome }]) => ({ job, outcome, solvers: [solver] })),
  };
}

export function makersTable(results: readonly TrialResult[]): Table {
  const rowOf = ({ solver, job, fingerprint, program, nearpoly, machine }: TrialResult): string[] =>
    [solver, job, fingerprint, program, nearpoly, machine].map((text) => text ?? NOTHING);
  const groups = groupsOf(results, rowOf);
  return {
    title: "What made the results",
    rows: [
      ["solver", "job", "fingerprint", "program", "nearpoly", "machine", "trials"],
      ...groups.map((group) => [...rowOf(group[0]), String(group.length)]),
    ],
    keyColumns: 0,
  };
}
