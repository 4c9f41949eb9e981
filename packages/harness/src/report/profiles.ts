// Performance profiles (Dolan and Moré, 2002), as SVG.
import { Plot } from "@nearpoly/plots/svg";
import { hasErrors } from "../results/outcome.js";
import type { TrialResult } from "../results/result.js";
import { groupsOf, performanceProfile } from "../results/statistics.js";
import type { ComparisonRun } from "../run.js";
import { decades, ERROR_FLOOR, PERCENT, TIME_FLOOR } from "./axes.js";
import { drawChart, solversAmong } from "./frame.js";

/** For each job, by time and by backward error. */
export function profileCharts(run: ComparisonRun): string[] {
  return groupsOf(run.results, ({ job }) => job).flatMap((results) => [
    profile(run, results, "time", ({ seconds = 0 }) => Math.max(seconds, TIME_FLOOR)),
    ...(!hasErrors(results)
      ? []
      : [
          profile(run, results, "backward error", (r) =>
            Math.max(r.backwardError ?? 0, ERROR_FLOOR),
          ),
        ]),
  ]);
}

function profile(
  run: ComparisonRun,
  results: TrialResult[],
  cost: string,
  costOf: (r: TrialResult) => number,
): string {
  const problems = groupsOf(results, ({ set, size, noiseLevel, sample }) => [
    set,
    size,
    noiseLevel,
    sample,
  ]);
  const costs = problems.map(
    (group) =>
      new Map(group.map((r) => [r.solver, r.outcome === "success" ? costOf(r) : Infinity])),
  );
  const solvers = solversAmong(run, results);
  const curves = solvers.map((solver) => performanceProfile(costs, solver));
  const axis = decades([1, ...curves.map((steps) => 1.5 * steps.at(-1)!.factor)], "");
  const steps = curves.flatMap((curve, i) =>
    [...curve, { ...curve.at(-1)!, factor: axis.domain[1] }].map(({ factor, share }) => ({
      ...{ solver: solvers[i], x: factor, y: 100 * share },
    })),
  );
  return drawChart(run, `Performance profile by ${cost}: ${results[0].job}`, solvers, {
    x: { ...axis, label: `${cost}, as a multiple of the best solver's` },
    y: { ...PERCENT, label: "problems solved (%)" },
    marks: [
      Plot.line(steps, {
        x: "x",
        y: "y",
        z: "solver",
        stroke: "solver",
        curve: "step-after",
        strokeWidth: 2,
      }),
      Plot.dot(
        steps,
        Plot.selectLast({ x: "x", y: "y", stroke: "solver", symbol: "solver", r: 4 }),
      ),
    ],
  });
}
