import {
  coprime,
  option,
  type GcdCandidate,
  type GcdProblem,
  type OptionValues,
  type RankRevealer,
  type Run,
} from "@nearpoly/core";
import { degreeOf } from "@nearpoly/polynomial";
import { conditionNumber } from "./condition.js";
import { reduce } from "./reduction.js";
import { Search } from "./search.js";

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

export function weightedGcd(
  whole: GcdProblem,
  revealer: RankRevealer,
  options: OptionValues<typeof OPTIONS>,
  run: Run,
): GcdCandidate {
  const { problem, zeros, restore } = reduce(whole);
  if (problem.degree === 0 || problem.polynomials.some((p) => degreeOf(p) === 0)) {
    return { ...restore(coprime(problem)), noise: "relative", stopped: "completed" };
  }
  const effort = { maxSteps: options.maxIterations, leastGain: FINAL_GAIN };
  const budget = { operations: 1e9 * options.searchBudget };
  const { fit, noise, alternative, profile, incomplete } = new Search(
    problem,
    revealer.reveal(problem, run),
    effort,
    budget,
    run,
  ).find();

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
    alternativeDegree: alternative === undefined ? undefined : alternative + zeros,
    profile: profile.map((point) => ({ ...point, degree: point.degree + zeros })),
  };
}
