// nearpoly/plot. From a job and its result to the text of an SVG file.
import { invalidInput, quoted, type Plugin } from "@nearpoly/core";
import { readFields } from "@nearpoly/formats";
import { drawFigures } from "@nearpoly/plots/figure";
import type { PlotInput, PlotResult } from "./api.js";
import { createEngine } from "./run.js";

export type { PlotInput, PlotResult };
export type PlotKind = "roots" | "degrees" | "response";

/**
 * The job is given as a batch line. Without a kind, it draws all that the job has, side by side.
 * A job that is not built in needs its plugin.
 */
export function plot(
  job: PlotInput & { job: string },
  result: PlotResult,
  { kind, plugins }: { kind?: PlotKind | (string & {}); plugins?: readonly Plugin[] } = {},
): string {
  const drawable = createEngine({ plugins }).jobs.filter(({ definition }) => definition.plots);
  const { plots, fields } =
    drawable.find(({ definition }) => definition.id === job.job)?.definition ?? {};
  if (!plots || !fields) {
    const ids = drawable.map(({ definition }) => definition.id).join(", ");
    throw invalidInput(`There is no plot for the job ${quoted(job.job)}: the jobs are ${ids}.`);
  }
  const chosen = Object.entries(plots).filter(([name]) => name === (kind ?? name));
  if (chosen.length === 0) {
    throw invalidInput(
      `The ${job.job} job has no plot ${quoted(kind)}: it has ${Object.keys(plots).join(" and ")}.`,
    );
  }
  if ("error" in result) throw invalidInput("A job that failed has nothing to plot.");
  const read = readFields(`the ${job.job} job`, fields, { ...job }, Object.keys(job)).fields;
  return drawFigures(chosen.map(([, draw]) => draw(read as never, result as never)));
}
