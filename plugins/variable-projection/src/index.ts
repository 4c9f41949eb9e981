// Our decomposer from coefficients. Given the inner polynomial, the best outer one is a linear fit,
// so it searches for the inner one alone. It grows the fit from the top coefficients down, finishes
// an exact one in double-double, and tries many starts under heavy noise. With no `noise` it fits
// under both models and reports the likelier; below about degree 12 the data seldom tell them
// apart.
//
// A step at degrees M×N takes about 2MN(M + N)² operations. A split such as 2×4000 is refused as
// too slow, unless the input is a polynomial in xᴺ.
//
// `details`: the `starts` used, and `evidence`, a quick estimate of the log odds against chance.
// With given degrees "found" needs odds of 30. Above degree 200 this stands in for the judge, and
// asks 1000.
import { option, type Plugin } from "@nearpoly/core";
import { decompose } from "./solver.js";

export function variableProjection(): Plugin {
  return {
    name: "variable-projection",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "variable-projection",
        summary:
          "Weighted least squares on the inner polynomial alone, under absolute or relative noise.",
        accepts: { input: ["coefficients"], complex: true, maxDegree: 20_000 },
        options: {
          maxStarts: option.integer("The most starts to try for each noise model.", 100, {
            min: 1,
          }),
        },
        create: ({ maxStarts }) => ({
          decompose: (problem, run) => decompose(problem, run, maxStarts),
        }),
      });
    },
  };
}
