import { option, type Plugin } from "@nearpoly/core";
import { preprocessingOptions, relativeThreshold, THRESHOLD_OPTION } from "../options.js";
import { revealerBy } from "../preprocessed-revealer.js";
import type { PreprocessingOptions } from "../preprocessing.js";
import { liZeng } from "./li-zeng.js";
import { twoNorm } from "./singular-pair.js";
import { subresultantSweep } from "./sweep.js";

type Options = PreprocessingOptions & { threshold?: number; maxIterations: number };

const byQr = (method: typeof liZeng): ReturnType<typeof revealerBy> =>
  revealerBy<Options>((sylvester, { maxIterations, threshold: share }, tolerance, run) => {
    const threshold = relativeThreshold(share, tolerance) * twoNorm(sylvester, run);
    const found = method(sylvester, { threshold, maxIterations }, run);
    return { ...found, details: { ...found.details, threshold } };
  });

const REVEALERS = [
  {
    id: "li-zeng",
    summary: "Finds the small singular values of the Sylvester matrix one by one, from its R.",
    reference:
      "Li and Zeng, A Rank-Revealing Method with Updating, Downdating, and Applications, 2005",
    useClass: byQr(liZeng),
  },
  {
    id: "subresultant-sweep",
    summary: "Finds the first singular subresultant matrix, updating one QR factorisation.",
    reference: "Eliaš, Approximate Polynomial Greatest Common Divisor, 2012, sections 2.3 and 2.5",
    useClass: byQr(subresultantSweep),
  },
];

export function qrRank(): Plugin {
  return {
    name: "qr-rank",
    interfaceVersion: 1,
    register(registry) {
      for (const description of REVEALERS) {
        registry.rankRevealer({
          ...description,
          accepts: { complex: true, maxDegree: 2000 },
          uses: { optimizer: "lp-solver" },
          options: {
            threshold: THRESHOLD_OPTION,
            maxIterations: option.integer("Steps toward one singular value.", 30, { min: 1 }),
            ...preprocessingOptions(),
          },
        });
      }
    },
  };
}
