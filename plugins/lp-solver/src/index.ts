// It is bundled, so it needs no loading and runs in any page, where it sets the global `solver`. It
// suits preprocessing. On many of root grouping's programs it stalls.
import type { Plugin } from "@nearpoly/core";
import { solveProgram } from "./solve.js";

export function lpSolver(): Plugin {
  return {
    name: "lp-solver",
    interfaceVersion: 1,
    register(registry) {
      registry.optimizer({
        id: "lp-solver",
        summary:
          "The simplex method of javascript-lp-solver, for small programs. Needs no loading.",
        accepts: { integers: true },
        create: () => ({ optimize: solveProgram }),
      });
    },
  };
}
