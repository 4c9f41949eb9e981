/** The source of each dist/NAME.js. */
export const ENTRY_POINTS = {
  index: "packages/nearpoly/src/index.ts",
  node: "packages/nearpoly/src/node/index.ts",
  plugin: "packages/nearpoly/src/plugin.ts",
  unstable: "packages/nearpoly/src/unstable.ts",
  conformance: "packages/conformance/src/index.ts",
  compare: "packages/harness/src/index.ts",
  worker: "packages/harness/src/worker.ts",
  plot: "packages/nearpoly/src/plot.ts",
  cli: "packages/cli/src/main.ts",
};
