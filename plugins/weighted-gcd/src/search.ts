// What the searches for the degree share.
import type { DegreeDistance, Judgement, RankCandidate, Run } from "@nearpoly/core";
import type { ErrorModel } from "@nearpoly/evidence";
import type { Noise } from "@nearpoly/polynomial";
import { Landscape, type Budget } from "./landscape.js";
import { monicFactors } from "./model.js";
import type { Reduction } from "./reduction.js";
import type { Effort, Fit } from "./refine.js";

export interface Search extends Pick<Reduction, "problem" | "errorModels" | "exactDegree"> {
  revealed: RankCandidate;
  effort: Effort;
  budget: Budget;
  run: Run;
}

export interface Finding {
  /** Undefined for coprime polynomials. */
  fit?: Fit;
  noise: Noise;
  judgement?: Judgement<{ degree: number }>;
  profile: DegreeDistance[];
  /** Some degree could not be examined. */
  incomplete: boolean;
}

export function landscapeOf(
  { problem: { polynomials }, budget, run }: Search,
  { weights, noise }: Pick<ErrorModel, "weights" | "noise">,
): Landscape {
  return new Landscape({ polynomials, weights, noise }, budget, run);
}

/** Fits what the rank revealer suggests, from this degree up. */
export function trySuggestions({ revealed }: Search, landscape: Landscape, least: number): void {
  for (const suggestion of revealed.suggestions ?? [{ degree: revealed.gcdDegree }]) {
    if (suggestion.degree >= least && !landscape.fitAt(suggestion.degree))
      landscape.trySuggestion(suggestion);
  }
}

/** To full precision, and monic from the start, so that exact factors come back exact. */
export function polished(
  { effort }: Search,
  landscape: Landscape,
  degree: number,
): Fit | undefined {
  const rough = landscape.fitAt(degree);
  if (!rough) return undefined;
  const { noise } = landscape.model;
  const fit = landscape.tryStart(monicFactors(rough, noise), effort);
  const best = fit.distance < Infinity ? fit : rough;
  return { ...best, ...monicFactors(best, noise) };
}
