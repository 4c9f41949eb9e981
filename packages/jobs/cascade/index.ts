import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type CascadeResult } from "./fields.js";
import { CascadeJob } from "./job.js";
import { responseFigure } from "./plot.js";
import { present } from "./text.js";

export type { CascadeOptions, CascadeResult } from "./fields.js";

export const cascadeJob: JobDefinition<typeof FIELDS, Unreported<CascadeResult>> = {
  id: "cascade",
  summary: "write an FIR filter as a tapped cascade of one subfilter",
  fields: FIELDS,
  solver: "decomposer",
  example: {
    given: { taps: "2 8 24 44 63 54 27" },
    result: { verdict: "found", cascadeTaps: [2, 8, 24, 44, 63, 54, 27] },
  },
  useClass: CascadeJob,
  present,
  plots: { response: responseFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
