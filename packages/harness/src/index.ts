// nearpoly/compare
export type { Family, Problem } from "@nearpoly/core";
export { runBatch, type BatchOptions } from "./batch.js";
export { compare, trialJob, type CompareOptions } from "./compare.js";
export type { Experiment, Trial } from "./experiment/schema.js";
export { preset } from "./presets/index.js";
export { startWorker, type QueueWorker, type WorkerOptions } from "./queue/serve.js";
export { writeReport } from "./report/write.js";
export type { Outcome } from "./results/outcome.js";
export type { Ranking } from "./results/ranking.js";
export type { TrialResult } from "./results/result.js";
export type { PublishedRow, SummaryRow } from "./results/summary.js";
export { readRun, type ComparisonRun } from "./run.js";
