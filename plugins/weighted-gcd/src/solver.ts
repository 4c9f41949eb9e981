import {
  coprime,
  hasNoDivisor,
  inject,
  option,
  TOKENS,
  type GcdCandidate,
  type GcdProblem,
  type GcdSolver,
  type OptionValues,
  type RankRevealer,
  type Run,
} from "@nearpoly/core";
import { CERTAIN, raisedBy, unlessCutShort } from "@nearpoly/evidence";
import { findClearDivisor } from "./clear.js";
import { conditionNumber } from "./condition.js";
import { confirmSuggestion } from "./confirm.js";
import { followHint } from "./hinted.js";
import { reduce } from "./reduction.js";
import type { Search } from "./search.js";
import { UnhintedSearch } from "./unhinted.js";

/** The last fit stops when a step gains less than this share of the distance. */
const FINAL_GAIN = 1e-9;

export const OPTIONS = {
  maxIterations: option.integer("Gauss–Newton steps on the degree that is chosen.", 100, {
    min: 1,
  }),
  searchBudget: option.number(
    "Dense work allowed where the rank revealer is unsure, in 1e9 operations.",
    60,
    { min: 0 },
  ),
};

export type Options = OptionValues<typeof OPTIONS>;

export class WeightedGcd implements GcdSolver {
  constructor(
    @inject(TOKENS.options) private readonly options: Options,
    @inject(TOKENS.rankRevealer) private readonly rankRevealer: RankRevealer,
  ) {}

  gcd(whole: GcdProblem, run: Run): GcdCandidate {
    const { problem, zeros, restore, ...reduction } = reduce(whole);
    const isHinted = (problem.degree ?? problem.tolerance) !== undefined;
    if (hasNoDivisor(problem)) {
      const judgement = isHinted ? undefined : CERTAIN;
      return { ...restore(coprime(problem)), noise: "relative", stopped: "completed", judgement };
    }
    const search: Search = {
      problem,
      ...reduction,
      revealed: this.rankRevealer.reveal({ ...problem, known: undefined }, run),
      effort: { maxSteps: this.options.maxIterations, leastGain: FINAL_GAIN },
      budget: { operations: 1e9 * this.options.searchBudget },
      run,
    };
    const { fit, noise, judgement, profile, incomplete } =
      confirmSuggestion(search) ??
      (isHinted
        ? followHint(search)
        : (findClearDivisor(search) ?? new UnhintedSearch(search).find()));

    const cutShort = incomplete && problem.degree === undefined;
    if (cutShort && !run.expired) {
      run.note(
        "The problem is too large and ill-conditioned to examine every degree: raise searchBudget, or give a degree.",
      );
    }
    return {
      ...restore(fit ?? coprime(problem)),
      noise,
      stopped: run.expired
        ? "time-limit"
        : cutShort
          ? "iteration-limit"
          : (fit?.stopped ?? "completed"),
      iterations: fit?.iterations,
      conditionNumber: fit && conditionNumber(fit, run.random),
      judgement: unlessCutShort(judgement && raisedBy(zeros, judgement), run),
      profile: profile.map((point) => ({ ...point, degree: point.degree + zeros })),
    };
  }
}
