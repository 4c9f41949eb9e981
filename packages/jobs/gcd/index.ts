import type { JobDefinition, Unreported } from "@nearpoly/core";
import { FIELDS, type GcdResult } from "./fields.js";
import { GcdJob } from "./job.js";
import { degreesFigure, rootsFigure } from "./plot.js";
import { present } from "./text.js";

export type { GcdOptions, GcdResult } from "./fields.js";

export const gcdJob: JobDefinition<typeof FIELDS, Unreported<GcdResult>> = {
  id: "gcd",
  summary: "find the approximate greatest common divisor",
  fields: FIELDS,
  solver: "gcdSolver",
  example: {
    given: { polynomials: ["1 -3.3 2.42", "1 0.9 -2.2"] },
    result: { verdict: "found", gcd: [1, -1.1] },
  },
  useClass: GcdJob,
  present,
  plots: { roots: rootsFigure, degrees: degreesFigure },
  comparison: async () => (await import("./comparison.js")).comparison,
};
