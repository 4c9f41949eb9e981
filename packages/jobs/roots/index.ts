import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type RootsResult } from "./fields.js";
import { RootsJob } from "./job.js";
import { rootsFigure } from "./plot.js";
import { present } from "./text.js";

export type { RootsOptions, RootsResult } from "./fields.js";

export const rootsJob: JobDefinition<typeof FIELDS, Unreported<RootsResult>> = {
  id: "roots",
  summary: "find the distinct roots and their multiplicities",
  fields: FIELDS,
  solver: "gcdSolver",
  example: {
    given: { coefficients: "x^3 - 9x^2 + 27x - 27" },
    result: { roots: [[3, 0]], multiplicities: [3] },
  },
  useClass: RootsJob,
  present,
  plots: { roots: rootsFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
