// Corless et al., section 5. From the start of `kozen-landau` it converges quadratically, to a
// local minimum of the plain 2-norm. Departures:
//
// - They give no value for the cutoff or the bound on a step. The defaults reproduce their example.
// - The bound is halved until the step lowers the distance, and a negative eigenvalue counts by its
//   size.
// - They write out only the real case.
import { option, type Plugin } from "@nearpoly/core";
import { iterate } from "./iterate.js";

export function newton(): Plugin {
  return {
    name: "newton",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "newton",
        summary: "Newton's method on both polynomials at once, with exact second derivatives.",
        reference:
          "Corless, Giesbrecht, Jeffrey and Watt, Approximate polynomial decomposition, 1999",
        // Each step finds the eigenvectors of a matrix whose order is the sum of the two degrees.
        accepts: { input: ["coefficients"], complex: true, maxDegree: 1000 },
        options: {
          maxIterations: option.integer("The most Newton steps.", 100, { min: 0 }),
          cutoff: option.number(
            "A step ignores the Hessian's eigenvalues below this share of the largest.",
            1e-10,
            { min: 0, max: 1 },
          ),
          maxStep: option.number("The longest step along any eigenvector.", 1, { min: 0 }),
          minChange: option.number(
            "It has converged when a step promises to lower the distance by less than this share.",
            1e-10,
            { min: 0 },
          ),
        },
        create: (options) => ({
          decompose: ({ data, outerDegree }, run) => iterate(data, outerDegree, options, run),
        }),
      });
    },
  };
}
