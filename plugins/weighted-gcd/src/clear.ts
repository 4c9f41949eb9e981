// The fast way for a pair of modest degree with no hint: one divisor whose gap leaves no other degree a
// rival. Only the model of the errors is then left to choose. The free directions are the same under every
// model, and far wider than the noise, so the determinant of the last step stands in for their spreads.
import {
  dimensionOf,
  EXACT_DISTANCE,
  pooled,
  weigh,
  type ErrorModel,
  type Weighed,
} from "@nearpoly/evidence";
import { degreeOf } from "@nearpoly/polynomial";
import { againstNone, profileWith } from "./confirm.js";
import { CLEAR_GAP, LOW_DEGREE } from "./explore.js";
import type { Landscape } from "./landscape.js";
import { coefficientCount, conditionsOf, FLOOR, isSmall } from "./model.js";
import type { Fit } from "./refine.js";
import { landscapeOf, polished, type Finding, type Search } from "./search.js";

type Explanation = Weighed<object> & { landscape: Landscape };

/** Undefined where only the full search can tell. */
export function findClearDivisor(search: Search): Finding | undefined {
  const { polynomials, known = {} } = search.problem;
  const [suggestion] = search.revealed.suggestions ?? [];
  const { degree = 0, distanceAbove: above = 0 } = suggestion ?? {};
  if (degree === 0 || above < CLEAR_GAP * FLOOR) return undefined;
  if (Math.min(...polynomials.map(degreeOf)) <= 2 * LOW_DEGREE) return undefined;
  const models = search.errorModels(known);
  const first = landscapeOf(search, models[0]);
  if (!isSmall(first.model) || models[0].isExact) return undefined;
  first.trySuggestion(suggestion);
  const fit = first.fitAt(degree);
  if (!fit || !(above > CLEAR_GAP * fit.distance)) return undefined;

  const explanations = models
    .filter((errors, k) => k === 0 || errors.rounding || fit.distance >= EXACT_DISTANCE)
    .flatMap((errors, k) => {
      const landscape = k === 0 ? first : landscapeOf(search, errors);
      return explanationOf(k === 0 ? fit : landscape.tryStart(fit), errors, landscape) ?? [];
    });
  const [best] = explanations.sort((a, b) => b.logProbability - a.logProbability);
  const gap = {
    conditions: conditionsOf(first.model, degree),
    distance: fit.distance,
    chance: above,
    dimension: dimensionOf(polynomials),
  };
  const { chosen, judgement } = againstNone(degree, pooled(models), gap, known);
  if (!best || chosen.structure.degree === 0) return undefined;
  return {
    fit: polished(search, best.landscape, degree),
    noise: best.errors.noise,
    judgement: { ...judgement, noiseLevel: best.sigma * best.errors.noiseUnit },
    profile: profileWith(best.errors.rounding ? first : best.landscape, degree + 1, above),
    incomplete: false,
  };
}

function explanationOf(
  fit: Fit,
  errors: ErrorModel,
  landscape: Landscape,
): Explanation | undefined {
  const logVolume = fit.linear?.logDeterminant;
  if (logVolume === undefined) return undefined;
  // The divisor's scale is no direction.
  const count = coefficientCount([fit.divisor, ...fit.cofactors]) - 1;
  const reading = {
    errors,
    distance: fit.distance,
    spreads: new Float64Array(0),
    far: { count, logVolume },
    logPrior: 0,
    dimension: dimensionOf(landscape.model.polynomials),
  };
  return { ...weigh({}, reading), landscape };
}
