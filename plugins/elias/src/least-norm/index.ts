import { option, type Plugin } from "@nearpoly/core";
import { preprocessingOptions } from "../options.js";
import { solverBy } from "./solver.js";

const METHODS = [
  {
    id: "stln",
    summary:
      "Structured total least norm: the least perturbation that makes a subresultant singular.",
    section: "4.3",
    method: { nonlinear: false, lagrange: false },
  },
  {
    id: "lnstls",
    summary: "The same perturbation as stln, unweighted, by Newton's method on the Lagrangian.",
    section: "4.4",
    method: { nonlinear: false, lagrange: true },
  },
  {
    id: "sntln",
    summary: "Structured total least norm with the scalings α and γ among the unknowns.",
    section: "5.3",
    method: { nonlinear: true, lagrange: false },
  },
  {
    id: "lnsntls",
    summary: "Newton's method on the Lagrangian, with the scalings α and γ among the unknowns.",
    section: "5.4",
    method: { nonlinear: true, lagrange: true },
  },
].map((each) => ({ ...each, useClass: solverBy(each.method) }));

export function leastNorm(): Plugin {
  return {
    name: "least-norm",
    interfaceVersion: 1,
    register(registry) {
      for (const { id, summary, section, method, useClass } of METHODS) {
        const options = {
          residualTolerance: option.number("Stop when ‖r‖ / ‖c + h‖ is less.", 1e-12, { min: 0 }),
          maxIterations: option.integer("Steps at one degree.", 50, { min: 0 }),
          pivoting: option.boolean("Solve for the best column, in place of the first.", true),
          ...preprocessingOptions(method.nonlinear ? "full" : "mean"),
        };
        const hessian = option.choice("The thesis leaves some second derivatives out.", [
          "approximate",
          "exact",
        ]);
        registry.gcdSolver({
          id,
          summary,
          reference: `Eliaš, Approximate Polynomial Greatest Common Divisor, 2012, section ${section}`,
          accepts: { complex: true, maxPolynomials: 2, maxDegree: 300 },
          uses: { rankRevealer: "svd-gap", optimizer: "lp-solver", solvers: true },
          options: method.lagrange ? { ...options, hessian } : options,
          useClass,
        });
      }
    },
  };
}
