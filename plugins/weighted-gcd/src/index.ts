// Our GCD solver, and the rank revealer that is made of it. Gauss–Newton refines the divisor and
// all the cofactors together, with residuals in double-double. Where both are long a step is by
// conjugate gradients, and the distance is within about 1% of the least.
//
// Each degree is bounded from below by a scaled subresultant, and fitted only while a gap could lie
// above it. The judge weighs those fits. From degree 25, a divisor with a gap of 10⁵ above it ends
// the search. With degree 1 given, or degree 2 of real polynomials, fits also start from the roots
// that are cheapest to share.
//
// A problem both large and ill-conditioned can spend `searchBudget`, in half a minute. It then
// stops with `iteration-limit` and a note.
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
