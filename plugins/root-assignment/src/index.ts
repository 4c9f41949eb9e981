// Our decomposer from roots. It guesses the inner polynomial from power sums, alternates a balanced
// assignment of the roots to groups with a fit, and refines the best few by Gauss–Newton.
// Conjugate-symmetric roots give real components. With no `noise` the distance is absolute, unless
// relative noise is about 400 times likelier, or exact roots span more than four decades.
//
// Chance brings roots within 0.55 × spacing × p^(1/c) of a decomposition with probability p, for c
// = (M − 1)(N − 1). With given degrees and no tolerance, "found" needs p = 0.01, so noise as large
// as the spacing, or a problem as small as 2×2, may need a tolerance. With unknown degrees, a split
// that is not near p = 0.0005 after one to three attempts ends as `stalled`.
//
// For roots far from the origin, or an outer degree above about 25, the outer roots are
// ill-conditioned in the answer's coefficients. A k-fold root within a group has about 1/k of the
// digits. Where the coefficients would overflow, the error asks for another unit.
//
// `details`: the `spacing` of the roots, and the solver's own distance as `misfit`.
import { option, type Plugin } from "@nearpoly/core";
import { decomposeRoots } from "./solver.js";

export function rootAssignment(): Plugin {
  return {
    name: "root-assignment",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "root-assignment",
        summary: "Groups exact or noisy roots by balanced assignment, and fits the nearest roots.",
        accepts: { input: ["roots"], complex: true, maxDegree: 10_000 },
        options: {
          maxStarts: option.integer(
            "Starts and restarts at most; by default 60, and down to 6 for large problems.",
            undefined,
            { min: 1 },
          ),
        },
        create: ({ maxStarts }) => ({
          decompose: (problem, run) => decomposeRoots(problem, maxStarts, run),
        }),
      });
    },
  };
}
