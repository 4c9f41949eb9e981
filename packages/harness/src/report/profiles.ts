// Performance profiles (Dolan and Moré, 2002), as SVG.
import { Plot } from "@nearpoly/plots/svg";
import { ERROR_FLOOR, hasErrors, TIME_FLOOR } from "../results/outcome.js";
import { problemOf, type TrialResult } from "../results/result.js";
import { groupsOf, performanceProfile } from "../results/statistics.js";
import type { ComparisonRun } from "../run.js";
import { decades, PERCENT } from "./axes.js";
import { drawChart, type Chart } from "./frame.js";

const timeOf = ({ seconds = 0 }: TrialResult): number => Math.max(seconds, TIME_FLOOR);
const errorOf = ({ backwardError = 0 }: TrialResult): number =>
  Math.max(backwardError, ERROR_FLOOR);

/** For each job, by time and by backward error. */
export function profileCharts(run: ComparisonRun): Chart[] {
  return groupsOf(run.results, ({ job }) => job).flatMap((results) => [
    profile(run, results, "time", timeOf),
    ...(hasErrors(results) ? [profile(run, results, "backward error", errorOf)] : []),
  ]);
}

function profile(
  run: ComparisonRun,
  results: TrialResult[],
  cost: string,
  costOf: (r: TrialResult) => number,
): Chart {
  const costs = groupsOf(results, problemOf).map(
    (group) =>
      new Map(group.map((r) => [r.solver, r.outcome === "success" ? costOf(r) : Infinity])),
  );
  const solvers = [...new Set(results.map(({ solver }) => solver))];
  const curves = solvers.map((solver) => performanceProfile(costs, solver));
  const axis = decades([1, ...curves.map((steps) => 1.5 * steps.at(-1)!.factor)], "");
  const points = curves.flatMap((curve, i) =>
    [...curve, { ...curve.at(-1)!, factor: axis.domain[1] }].map(({ factor, share }) => ({
      ...{ solver: solvers[i], x: factor, y: 100 * share },
    })),
  );
  return drawChart(run, {
    title: `Profile by ${cost}: ${results[0].job}`,
    points,
    x: { ...axis, label: `${cost}, as a multiple of the best solver's` },
    y: { ...PERCENT, label: "problems solved (%)" },
    marksOf: (own, look) => [
      Plot.line(own, { x: "x", y: "y", ...look, curve: "step-after", strokeWidth: 2 }),
      Plot.dot(own.slice(-1), { x: "x", y: "y", ...look, r: 4 }),
    ],
  });
}
