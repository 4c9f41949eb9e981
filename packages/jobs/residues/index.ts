import type { JobDefinition, Unreported } from "@nearpoly/core";
import { counted } from "@nearpoly/formats";
import { planeOf, planePanel } from "@nearpoly/systems";
import { FIELDS, type ResiduesResult } from "./fields.js";
import { ResiduesJob } from "./job.js";
import { present } from "./text.js";

export type { ResiduesOptions, ResiduesResult } from "./fields.js";

export const residuesJob: JobDefinition<typeof FIELDS, Unreported<ResiduesResult>> = {
  id: "residues",
  summary: "write a transfer function as partial fractions",
  fields: FIELDS,
  solver: "gcdSolver",
  example: {
    given: { transferFunction: "1/(s^3 + 4s^2 + 5s + 2)" },
    result: {
      multiplicities: [1, 2],
      residues: [
        [[1, 0]],
        [
          [-1, 0],
          [1, 0],
        ],
      ],
    },
  },
  useClass: ResiduesJob,
  present,
  plots: {
    roots: (fields, { poles, multiplicities }) => ({
      title: counted(poles.length, "distinct pole"),
      panels: [planePanel(planeOf(fields), { points: [] }, { points: poles, multiplicities })],
    }),
  },
  comparison: async () => (await import("./comparison.js")).comparison,
};
