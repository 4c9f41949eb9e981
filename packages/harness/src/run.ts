import { resolve } from "node:path";
import type { ParsedExperiment } from "./experiment/schema.js";
import type { Absent } from "./outside/entrants.js";
import { rankingsOf, type Ranking } from "./results/ranking.js";
import type { TrialResult } from "./results/result.js";
import { readStoredRun } from "./results/folder.js";
import { publishedOf, summaryOf, type PublishedRow, type SummaryRow } from "./results/summary.js";
import type { Choices } from "./setup.js";

/** A comparison, finished or not. */
export interface ComparisonRun {
  folder: string;
  experiment: ParsedExperiment;
  configuration: Choices;
  /** How many the experiment has. The run is finished when there are as many results. */
  trials: number;
  results: TrialResult[];
  summary: SummaryRow[];
  published: PublishedRow[];
  /** For each job. */
  rankings?: Ranking[];
  /** Optional outside solvers that were not installed. */
  absent?: Absent[];
}

/** Opens a stored run. It needs none of the plugins that the run used. */
export function readRun(folder: string): ComparisonRun {
  const { experiment, configuration, trials, results, absent = [] } = readStoredRun(folder);
  return {
    ...{ folder: resolve(folder), experiment, configuration, trials, results },
    summary: summaryOf(results, experiment.problems),
    published: publishedOf(experiment, results),
    rankings: rankingsOf(results),
    absent,
  };
}
