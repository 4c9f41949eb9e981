// The fast way for a large problem: one fit for each suggestion, where the rank revealer is sure of
// what lies above it.
import type { DegreeDistance, KnownErrors } from "@nearpoly/core";
import {
  CERTAIN,
  decide,
  dimensionOf,
  pooled,
  unopposed,
  visibleByGap,
  weighByGap,
  type Decision,
  type ErrorModel,
  type Gap,
  type Weighed,
} from "@nearpoly/evidence";
import type { Landscape } from "./landscape.js";
import { CEILING, conditionsOf, isSmall, modelOf } from "./model.js";
import { landscapeOf, type Finding, type Search } from "./search.js";

/** With less confidence than this, the full search is worth its cost. */
const CLEAR = 0.999;
/** A rank revealer's distance is about this many times too low. */
const LOOSE_ESTIMATE = 10;
/** Random pairs of degree n are seldom estimated nearer to a common root than this over n². */
const ORDINARY = 1e-2;

type Verdict = Decision<Weighed<{ degree: number }>>;

/** Undefined where only the full search can tell. */
export function confirmSuggestion(search: Search): Finding | undefined {
  const { polynomials, degree: given, tolerance, noise = "relative", known = {} } = search.problem;
  const { gcdDegree, suggestions = [] } = search.revealed;
  const landscape = landscapeOf(search, modelOf(polynomials, noise));
  if (isSmall(landscape.model)) return undefined;
  for (const suggestion of suggestions) {
    const { degree, distanceAbove: above } = suggestion;
    if (degree !== (given ?? degree)) continue;
    if (above === undefined) return undefined;
    landscape.trySuggestion(suggestion, search.effort);
    const distance = degree && landscape.upper(degree);
    const profile = profileWith(landscape, degree + 1, above);
    const finding = { fit: landscape.fitAt(degree), noise, profile, incomplete: false };
    if (given === undefined && tolerance !== undefined) {
      if (distance <= tolerance && above > tolerance) return finding;
      continue;
    }
    const gap = {
      conditions: conditionsOf(landscape.model, degree || 1),
      distance,
      chance: Math.min(LOOSE_ESTIMATE * above, CEILING),
      dimension: dimensionOf(polynomials),
    };
    const errors = pooled(search.errorModels(known));
    if (errors.isExact) {
      if (degree !== search.exactDegree()) continue;
      return given === undefined ? { ...finding, judgement: CERTAIN } : finding;
    }
    if (degree === 0) {
      // Pivots that fall, or drift far down, may hide a divisor under heavy noise.
      const isPlain = suggestions.length === 1 && above * landscape.highest ** 2 >= ORDINARY;
      if (!isPlain && landscape.isSearchable()) return undefined;
      // The nearest common root lies where chance put it.
      const { judgement } = againstNone(1, errors, { ...gap, distance: gap.chance }, known);
      const visibleUpTo = visibleByGap(errors, gap, known);
      return { ...finding, judgement: { ...judgement, visibleUpTo } };
    }
    const { chosen, judgement } = againstNone(degree, errors, gap, known);
    const isClear = judgement.confidence >= CLEAR || !landscape.isSearchable();
    if (chosen.structure.degree > 0 && isClear)
      return given === undefined ? { ...finding, judgement } : finding;
    if (degree === gcdDegree && landscape.isSearchable()) return undefined;
  }
  return undefined;
}

export function againstNone(
  degree: number,
  errors: ErrorModel,
  gap: Gap,
  known: KnownErrors,
): Verdict {
  return decide([unopposed({ degree: 0 }, [errors]), weighByGap({ degree }, errors, gap)], known);
}

export function profileWith(
  landscape: Landscape,
  degree: number,
  distance: number,
): DegreeDistance[] {
  const profile = landscape.profile().filter((point) => point.degree !== degree);
  if (degree <= landscape.highest) profile.push({ degree, distance, estimated: true });
  return profile.sort((a, b) => a.degree - b.degree);
}
