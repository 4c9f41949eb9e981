// The numerical rank of the Sylvester matrix S from all its singular values (Eliaš 2012, "Numerical
// rank"). Its nullity is the degree of the GCD (Theorem 2.3.1).
import { option, type Plugin } from "@nearpoly/core";
import { singularValues } from "@nearpoly/kernels";
import { degreeOf } from "@nearpoly/polynomial";
import { preprocessingOptions, relativeThreshold, THRESHOLD_OPTION } from "../options.js";
import { revealerBy } from "../preprocessed-revealer.js";
import type { PreprocessingOptions } from "../preprocessing.js";
import { nullityAtGap, nullityBelow } from "./nullity.js";

const SHARED = {
  reference: "Eliaš, Approximate Polynomial Greatest Common Divisor, 2012",
  accepts: { complex: true, maxDegree: 1000 },
  uses: { optimizer: "lp-solver" },
};

type Options = PreprocessingOptions & { threshold?: number; minGap: number };
type Rule = (values: Float64Array, highest: number, options: Options, tolerance?: number) => number;

const bySingularValues = (rule: Rule): ReturnType<typeof revealerBy> =>
  revealerBy<Options>((sylvester, options, tolerance, run) => {
    if (run.expired) return { gcdDegree: 0, stopped: "time-limit" };
    const values = singularValues(sylvester.toMatrix());
    const highest = Math.min(...sylvester.polynomials.map(degreeOf));
    const gcdDegree = rule(values, highest, options, tolerance);
    return { gcdDegree, stopped: "completed", details: { singularValues: [...values] } };
  });

const ByThreshold = bySingularValues((values, highest, { threshold }, tolerance) =>
  nullityBelow(values, highest, relativeThreshold(threshold, tolerance)),
);

const ByGap = bySingularValues((values, highest, { minGap }, tolerance) => {
  if (tolerance === undefined) return nullityAtGap(values, highest, minGap);
  // The tolerance vouches for whatever lies below it, however narrow the gap.
  const below = nullityBelow(values, highest, relativeThreshold(undefined, tolerance));
  return nullityAtGap(values, below, 1);
});

export function svdRank(): Plugin {
  return {
    name: "svd-rank",
    interfaceVersion: 1,
    register(registry) {
      registry.rankRevealer({
        ...SHARED,
        id: "svd-threshold",
        summary: "Counts the singular values of the Sylvester matrix that lie below a threshold.",
        options: { threshold: THRESHOLD_OPTION, ...preprocessingOptions() },
        useClass: ByThreshold,
      });
      registry.rankRevealer({
        ...SHARED,
        id: "svd-gap",
        summary: "Finds the largest gap between the singular values of the Sylvester matrix.",
        options: {
          // Random coprime pairs seldom show a gap this wide.
          minGap: option.number("A smaller ratio is no gap, and means coprime.", 1e3, {
            min: 1,
          }),
          ...preprocessingOptions(),
        },
        useClass: ByGap,
      });
    },
  };
}
