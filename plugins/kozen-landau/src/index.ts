// The exact decomposition from the top coefficients (Su 5.1; Corless et al., section 3).
//
// The top coefficients of outer(inner) are those of a multiple of innerᴹ, so they give the inner
// polynomial one coefficient at a time. The outer one is then linear least squares, Su's (5.3).
// Each coefficient inherits the errors of those before it, and the lower ones of the input never
// correct them: this is a method for exact input up to about 10×10, and a start for the others.
import type { Plugin } from "@nearpoly/core";
import { fitOuter, seriesStart } from "@nearpoly/polynomial";

export function kozenLandau(): Plugin {
  return {
    name: "kozen-landau",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "kozen-landau",
        summary: "Reads the inner polynomial off the top coefficients, then fits the outer one.",
        reference: "Kozen and Landau, Polynomial decomposition algorithms, 1989",
        // With an inner polynomial of degree 2, the fit costs the cube of the degree.
        accepts: { input: ["coefficients"], complex: true, maxDegree: 10_000 },
        create: () => ({
          decompose({ data, outerDegree }) {
            const inner = seriesStart(data, outerDegree);
            inner.set(0, 0);
            return { outer: fitOuter(data, inner), inner, stopped: "completed" };
          },
        }),
      });
    },
  };
}
