import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type ZpkResult } from "./fields.js";
import { ZpkJob } from "./job.js";
import { responseFigure, rootsFigure } from "./plot.js";
import { present } from "./text.js";

export type { ZpkOptions, ZpkResult } from "./fields.js";

export const zpkJob: JobDefinition<typeof FIELDS, Unreported<ZpkResult>> = {
  id: "zpk",
  summary:
    "find the zeros, poles, gain, stability and second-order sections of a transfer function",
  fields: FIELDS,
  solver: "gcdSolver",
  example: {
    given: { transferFunction: "(2s + 6)/(s^3 + 4s^2 + 5s + 2)" },
    result: { gain: 2, poleMultiplicities: [1, 2], stability: "stable" },
  },
  useClass: ZpkJob,
  present,
  plots: { roots: rootsFigure, response: responseFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
