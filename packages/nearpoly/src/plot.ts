// nearpoly/plot. From a job and its result to the text of an SVG file.
import { invalidInput, quoted, type Plugin, type WatchSettings } from "@nearpoly/core";
import type { Engine } from "@nearpoly/core/engine";
import { readEntries } from "@nearpoly/formats";
import { drawFigures, figuresOf } from "@nearpoly/plots/figure";
import type { PlotInput, PlotResult } from "./api.js";
import { createEngine } from "./run.js";

export type { PlotInput, PlotResult };
export type PlotKind = "roots" | "degrees" | "response";

/** The time limit is the job's own by default, and starts anew. */
export interface PlotOptions extends WatchSettings {
  kind?: PlotKind | (string & {});
  plugins?: readonly Plugin[];
}

/**
 * The text of an SVG file that stands alone, in Node or in a browser. The job is given as a batch
 * line, with `ascending` if the call had it. Without a kind, it draws all that the job has, side by
 * side. A job that is not built in needs its plugin.
 */
export function plot(
  job: PlotInput & { job: string },
  result: PlotResult,
  options: PlotOptions = {},
): string {
  const engine = createEngine({ plugins: options.plugins });
  const timeLimit = options.timeLimit ?? (job as WatchSettings).timeLimit;
  const watch = engine.watch(job.job, { ...options, timeLimit });
  return watch.over(() => draw(engine.jobs, job, result, options.kind));
}

function draw(
  jobs: Engine["jobs"],
  job: PlotInput & { job: string },
  result: PlotResult,
  kind?: string,
): string {
  const drawable = jobs.filter(({ definition }) => definition.plots);
  const definition = drawable.find(({ definition }) => definition.id === job.job)?.definition;
  if (!definition?.plots) {
    const ids = drawable.map(({ definition }) => definition.id).join(", ");
    throw invalidInput(`There is no plot for the job ${quoted(job.job)}: the jobs are ${ids}.`);
  }
  const kinds = Object.keys(definition.plots);
  if (kind !== undefined && !kinds.includes(kind)) {
    throw invalidInput(
      `The ${job.job} job has no plot ${quoted(kind)}: it has ${kinds.join(" and ")}.`,
    );
  }
  if ("error" in result) throw invalidInput("A job that failed has nothing to plot.");
  const reads = readEntries(`the ${job.job} job`, definition.fields, { ...job }, Object.keys(job));
  return drawFigures(figuresOf(definition, kind ? [kind] : kinds, reads, result));
}
