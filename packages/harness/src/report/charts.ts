// The charts of each set of problems, as SVG.
import { capitalised } from "@nearpoly/formats";
import { Plot } from "@nearpoly/plots/svg";
import { MEASURES } from "../results/measures.js";
import { ERROR_FLOOR, TIME_FLOOR } from "../results/outcome.js";
import type { TrialResult } from "../results/result.js";
import { groupsOf, median } from "../results/statistics.js";
import { statisticsOf } from "../results/summary.js";
import type { ComparisonRun } from "../run.js";
import { noiseText } from "../shortest.js";
import { decades, degreeAxis, PERCENT } from "./axes.js";
import { drawChart, type Chart, type Look } from "./frame.js";

interface Point {
  solver: string;
  x: number;
  y: number;
  results: TrialResult[];
}

const curve = (points: Point[], look: Look): Plot.Markish[] => [
  Plot.line(points, { x: "x", y: "y", ...look }),
  Plot.dot(points, { x: "x", y: "y", r: 4, ...look }),
];
const byDegree = ({ degree }: TrialResult): number | undefined => degree;

export class Charts {
  constructor(private readonly run: ComparisonRun) {}

  /** Success against degree, error against noise and time against size, for one set. */
  ofSet(name: string): Chart[] {
    const results = this.run.results.filter((r) => r.set === name && r.outcome !== "unsupported");
    const byNoise = groupsOf(results, noiseText);
    const isNoisy = byNoise.length > 1;
    return [
      ...byNoise.map((group) => this.success(group, isNoisy)),
      this.error(results, "forwardError", isNoisy),
      this.error(results, "backwardError", isNoisy),
      this.time(results),
    ].filter((chart) => chart !== undefined);
  }

  private success(results: TrialResult[], nameNoise: boolean): Chart | undefined {
    const points = pointsOf(results, byDegree, (own) => 100 * statisticsOf(own).successRate);
    if (points.length === 0) return undefined;
    const published = this.published(results);
    const end = (side: number) => (point: Point) =>
      100 * statisticsOf(point.results).interval[side];
    return drawChart(this.run, {
      title: `Success against degree${nameNoise ? `, noise ${noiseText(results[0])}` : ""}`,
      subject: results[0].set,
      points,
      x: degreeAxis(points),
      y: { ...PERCENT, label: "success (%), with 95% intervals" },
      published: published.map(({ solver }) => solver),
      marksOf: (own, look) => [
        Plot.ruleX(own, { x: "x", y1: end(0), y2: end(1), ...look, strokeOpacity: 0.35 }),
        Plot.line(
          published.filter(({ solver }) => solver === own[0].solver),
          { x: "x", y: "y", ...look, strokeDasharray: "4 3", marker: "dot" },
        ),
        ...curve(own, look),
      ],
    });
  }

  /** The published success rates on these problems. Sizes of one degree share a point, as ours do. */
  private published(results: TrialResult[]): Omit<Point, "results">[] {
    const figures = this.run.published.flatMap(
      ({ set, size, noiseLevel, solver, measure, value }) => {
        const isAlike = (r: TrialResult): boolean =>
          r.set === set &&
          r.solver === solver &&
          String(r.size) === String(size) &&
          r.noiseLevel === (noiseLevel ?? r.noiseLevel);
        const x = measure === "success" && results.find(isAlike)?.degree;
        return x ? [{ solver, x, y: value }] : [];
      },
    );
    return groupsOf(figures, ({ solver, x }) => [solver, x])
      .map((group) => ({ ...group[0], y: group.reduce((sum, { y }) => sum + y, 0) / group.length }))
      .sort((a, b) => a.x - b.x);
  }

  /** With one noise level there is nothing to plot against it, and the degree takes its place. */
  private error(
    results: TrialResult[],
    measure: "forwardError" | "backwardError",
    againstNoise: boolean,
  ): Chart | undefined {
    const { title, of } = MEASURES[measure];
    // Leaving out its misses would let a solver that gets only the easy problems look the best.
    const errorOf = (result: TrialResult): number[] =>
      result.rightDegree ? [of(result) ?? []].flat().map(Number) : [Infinity];
    const points = pointsOf(
      results,
      againstNoise ? ({ noiseLevel }) => noiseLevel || ERROR_FLOOR : byDegree,
      (own) => Math.max(median(own.flatMap(errorOf)) ?? Infinity, ERROR_FLOOR),
    );
    const ticks = new Map(points.map(({ x, results: [first] }) => [x, noiseText(first)]));
    const noiseAxis: Plot.ScaleOptions = {
      ...{ type: "log", label: "noise", inset: 16, ticks: [...ticks.keys()] },
      tickFormat: (x: number) => (x === ERROR_FLOOR ? "exact" : ticks.get(x)),
    };
    const heading = `${capitalised(title)} against ${againstNoise ? "noise" : "degree"}`;
    return this.medians(heading, points, `median ${title}`, againstNoise ? noiseAxis : undefined);
  }

  private time(results: TrialResult[]): Chart | undefined {
    const points = pointsOf(results, byDegree, (own) =>
      Math.max(statisticsOf(own).seconds ?? Infinity, TIME_FLOOR),
    );
    return this.medians("Time against size", points, "median seconds");
  }

  private medians(
    title: string,
    points: Point[],
    label: string,
    x?: Plot.ScaleOptions,
  ): Chart | undefined {
    if (points.length === 0) return undefined;
    return drawChart(this.run, {
      ...{ title, subject: points[0].results[0].set, points, marksOf: curve },
      x: x ?? degreeAxis(points),
      y: decades(
        points.map(({ y }) => y),
        label,
      ),
    });
  }
}

/** Each solver's figure at each x, from left to right, where it is finite. */
function pointsOf(
  all: TrialResult[],
  xOf: (result: TrialResult) => number | undefined,
  yOf: (results: TrialResult[]) => number,
): Point[] {
  return groupsOf(all.filter(xOf), (result) => [result.solver, xOf(result)])
    .map((results) => ({
      solver: results[0].solver,
      x: xOf(results[0])!,
      y: yOf(results),
      results,
    }))
    .filter(({ y }) => Number.isFinite(y))
    .sort((a, b) => a.x - b.x);
}
