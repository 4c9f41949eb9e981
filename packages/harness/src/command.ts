// What the command line needs beyond the published library.
export { loadContests, plannedJob } from "./compare.js";
export * from "./index.js";
export { PRESETS } from "./presets/index.js";
export { tablesOf } from "./report/tables.js";
export { FILES } from "./results/store.js";
