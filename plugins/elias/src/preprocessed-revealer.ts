// What the thesis's four rank revealers share: each works on the preprocessed Sylvester matrix.
import {
  inject,
  TOKENS,
  type Definition,
  type RankCandidate,
  type RankProblem,
  type RankRevealer,
  type Run,
  type Services,
} from "@nearpoly/core";
import { SylvesterOperator } from "@nearpoly/kernels";
import { preprocess, type PreprocessingOptions } from "./preprocessing.js";

type Method<Options> = (
  sylvester: SylvesterOperator,
  options: Options,
  tolerance: number | undefined,
  run: Run,
) => RankCandidate;

export function revealerBy<Options extends PreprocessingOptions>(
  method: Method<Options>,
): Definition<"rankRevealer">["useClass"] {
  class Revealer implements RankRevealer {
    // Only full preprocessing needs the optimizer, so it is asked for then, and not injected.
    constructor(
      @inject(TOKENS.options) private readonly options: Options,
      @inject(TOKENS.services) private readonly services: Services,
    ) {}

    reveal({ polynomials, tolerance }: RankProblem, run: Run): RankCandidate {
      const {
        polynomials: scaled,
        alphas,
        gamma,
      } = preprocess(polynomials, this.options, (lp) =>
        this.services.optimizer().optimize(lp, run),
      );
      const found = method(new SylvesterOperator(scaled), this.options, tolerance, run);
      return { ...found, details: { ...found.details, alphas, gamma } };
    }
  }
  return Revealer;
}
