// Corless et al., section 4, and Su 6.1.1. From the start of `kozen-landau` it converges linearly,
// to a local minimum of the plain 2-norm. Departures:
//
// - Their Hankel system in 4.1 has VᵀV where least squares needs VᴴV, so that fit is by QR. It fits
//   the leading coefficient too, as their example does.
// - The Toeplitz step of 4.2 gives way to QR when its condition number is seen to pass 1e10.
// - Su stops when the fit is nearer than his noise. This goes on until it settles, and returns the
//   best round.
import { option, type Plugin } from "@nearpoly/core";
import { alternate } from "./alternate.js";

export function meanSquare(): Plugin {
  return {
    name: "mean-square",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "mean-square",
        summary: "Fits the outer and the inner polynomial in turn, by linear least squares.",
        reference:
          "Corless, Giesbrecht, Jeffrey and Watt, Approximate polynomial decomposition, 1999",
        // With an inner polynomial of degree 2, a round costs the cube of the degree.
        accepts: { input: ["coefficients"], complex: true, maxDegree: 2500 },
        options: {
          maxIterations: option.integer("The most rounds of the two fits.", 100, { min: 0 }),
          innerSteps: option.integer("Linearised fits of the inner polynomial per round.", 1, {
            min: 1,
          }),
          innerMethod: option.choice(
            "How each is solved: by its Toeplitz normal equations, or by QR.",
            ["toeplitz", "qr"],
          ),
          minChange: option.number(
            "It has converged when a round changes the distance by less than this share.",
            1e-10,
            { min: 0 },
          ),
        },
        create: (options) => ({
          decompose: ({ data, outerDegree }, run) => alternate(data, outerDegree, options, run),
        }),
      });
    },
  };
}
