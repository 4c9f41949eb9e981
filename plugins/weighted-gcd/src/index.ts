import {
  inject,
  TOKENS,
  type Plugin,
  type RankCandidate,
  type RankProblem,
  type RankRevealer,
  type Run,
  type Services,
} from "@nearpoly/core";
import { degreeOf } from "@nearpoly/polynomial";
import { OPTIONS, WeightedGcd, type Options } from "./solver.js";

class ConfirmedRank implements RankRevealer {
  private readonly solver: WeightedGcd;

  constructor(
    @inject(TOKENS.options) options: Options,
    @inject(TOKENS.services) services: Services,
  ) {
    // Named outright: the configured rank revealer may be this one.
    this.solver = new WeightedGcd(options, services.resolve("rankRevealer", "schur"));
  }

  reveal(problem: RankProblem, run: Run): RankCandidate {
    const { divisor, cofactors, stopped, judgement } = this.solver.gcd(
      { ...problem, degree: undefined },
      run,
    );
    const degree = degreeOf(divisor);
    return {
      gcdDegree: degree,
      suggestions: [degree > 0 ? { degree, cofactors } : { degree }],
      stopped,
      judgement,
    };
  }
}

export function weightedGaussNewton(): Plugin {
  return {
    name: "weighted-gcd",
    interfaceVersion: 1,
    register(registry) {
      registry.gcdSolver({
        id: "weighted-gauss-newton",
        summary:
          "Structured Gauss–Newton with each coefficient weighed by its size; needs no tolerance.",
        accepts: { complex: true, knownErrors: true },
        options: OPTIONS,
        uses: { rankRevealer: "schur" },
        useClass: WeightedGcd,
      });
      registry.rankRevealer({
        id: "auto",
        summary:
          "The degree that weighted-gauss-newton confirms by fitting a divisor; needs no tolerance.",
        accepts: { complex: true, knownErrors: true },
        options: OPTIONS,
        useClass: ConfirmedRank,
      });
    },
  };
}
