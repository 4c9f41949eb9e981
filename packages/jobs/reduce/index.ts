import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type ReduceResult } from "./fields.js";
import { ReduceJob } from "./job.js";
import { responseFigure, rootsFigure } from "./plot.js";
import { present } from "./text.js";

export type { ReduceOptions, ReduceResult } from "./fields.js";

export const reduceJob: JobDefinition<typeof FIELDS, Unreported<ReduceResult>> = {
  id: "reduce",
  summary: "cancel the common poles and zeros of a transfer function",
  fields: FIELDS,
  solver: "gcdSolver",
  example: {
    given: { transferFunction: "(s^2 + 3s + 2)/(s^2 + 4s + 3)" },
    result: { numerator: [1, 2], denominator: [1, 3] },
  },
  useClass: ReduceJob,
  present,
  plots: { roots: rootsFigure, response: responseFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
