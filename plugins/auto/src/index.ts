// The defaults. Each asks other solvers in order, skips those that cannot take the problem, and
// stops at the first answer that is found. Failing that it gives the nearest. `answeredBy` names
// the solver.
import {
  copyOf,
  inject,
  measureGcd,
  option,
  TOKENS,
  type Decomposer,
  type DecompositionCandidate,
  type DecompositionProblem,
  type GcdCandidate,
  type GcdProblem,
  type GcdSolver,
  type Plugin,
  type Run,
  type Services,
} from "@nearpoly/core";
import { measureDecomposition } from "@nearpoly/evidence";
import { tryInTurn } from "./in-turn.js";

/** Each solver gets a copy of the input, so that it cannot spoil it for the next. */
class InTurn implements Decomposer, GcdSolver {
  constructor(
    @inject(TOKENS.options) private readonly options: { solvers: readonly string[] },
    @inject(TOKENS.services) private readonly services: Services,
  ) {}

  decompose(problem: DecompositionProblem, run: Run): DecompositionCandidate {
    const ask = (id: string): DecompositionCandidate =>
      this.services
        .resolve("decomposer", id)
        .decompose({ ...problem, data: problem.data.slice() }, run);
    // Those that refuse go first, so that the last to answer is spared its measuring, which is costly.
    const accepts = (id: string): number =>
      Number(!this.services.resolve("decomposer", id).refusal(problem));
    return tryInTurn(
      this.options.solvers.toSorted((a, b) => accepts(a) - accepts(b)),
      ask,
      (answer) => measureDecomposition(problem, answer),
      run,
    );
  }

  gcd(problem: GcdProblem, run: Run): GcdCandidate {
    const ask = (id: string): GcdCandidate =>
      this.services.resolve("gcdSolver", id).gcd(copyOf(problem), run);
    return tryInTurn(this.options.solvers, ask, (answer) => measureGcd(problem, answer), run);
  }
}

export function auto(): Plugin {
  return {
    name: "auto",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        id: "auto",
        summary: "Tries other decomposers in turn, until one finds a decomposition.",
        accepts: { input: ["coefficients", "roots"], complex: true },
        options: {
          solvers: option.list("The decomposers to try, in order.", [
            "variable-projection",
            "root-assignment",
          ]),
        },
        uses: { solvers: true },
        useClass: InTurn,
      });
      registry.gcdSolver({
        id: "auto",
        summary: "Tries other GCD solvers in turn, until one finds a divisor.",
        accepts: { complex: true, knownErrors: true },
        options: {
          solvers: option.list("The GCD solvers to try, in order.", ["weighted-gauss-newton"]),
        },
        uses: { solvers: true },
        useClass: InTurn,
      });
    },
  };
}
