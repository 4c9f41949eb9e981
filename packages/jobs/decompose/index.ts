import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type DecomposeResult } from "./fields.js";
import { DecomposeJob } from "./job.js";
import { rootsFigure } from "./plot.js";
import { present } from "./text.js";

export type { DecomposeOptions, DecomposeResult } from "./fields.js";

export const decomposeJob: JobDefinition<typeof FIELDS, Unreported<DecomposeResult>> = {
  id: "decompose",
  summary: "write a polynomial as outer(inner(x))",
  fields: FIELDS,
  solver: "decomposer",
  example: {
    given: { coefficients: "x^6 + 4x^5 + 10x^4 + 13x^3 + 11x^2 + 3x", outerDegree: 2 },
    result: { verdict: "found", outer: [1, 1, 0], inner: [1, 2, 3, 0] },
  },
  useClass: DecomposeJob,
  present,
  plots: { roots: rootsFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
