// What plugins see of core.
export * from "./chance.js";
export { inject } from "./container/inject.js";
export * from "./container/plugin.js";
export type { Configuration, Settings } from "./container/settings.js";
export * from "./errors.js";
export * from "./input.js";
export type * from "./interfaces/candidate.js";
export type * from "./interfaces/comparison.js";
export type * from "./interfaces/decomposer.js";
export type * from "./interfaces/gcd-solver.js";
export type * from "./interfaces/job.js";
export type * from "./interfaces/judgement.js";
export type * from "./interfaces/optimizer.js";
export type * from "./interfaces/presentation.js";
export type * from "./interfaces/rank-revealer.js";
export type * from "./interfaces/report.js";
export * from "./measure/decomposition.js";
export * from "./measure/gcd.js";
export * from "./measure/verdict.js";
export {
  isRecord,
  option,
  type OptionSchema,
  type OptionSpec,
  type OptionValues,
} from "./options.js";
export { placeOf } from "./place.js";
export { optimizeWith } from "./programs/branching.js";
export { isFeasible } from "./programs/checks.js";
export { isWide, pivotLimit, type ProgramLibrary, type Vertex } from "./programs/library.js";
export { scaledProgram, type ScaledProgram } from "./programs/scaling.js";
export { asJson, workOf } from "./report.js";
export { Run } from "./run.js";
export { ifInTime, unlessCutOff, type Watch, type Progress, type WatchSettings } from "./watch.js";
