// What the command line needs beyond the published library.
export { loadContests, plannedJob } from "./compare.js";
export * from "./index.js";
export { PRESETS } from "./presets/index.js";
export { EXPORTS } from "./report/exports.js";
export { tablesOf } from "./report/tables.js";
export { writeCharts } from "./report/write.js";
export { FILES } from "./results/folder.js";
export { replay, type Replay } from "./replay.js";
export { reasonOf } from "./results/criterion.js";
