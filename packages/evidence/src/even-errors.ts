// The errors in taps and roots, which are fitted with no regard to their digits: one model, in which
// an error is a share of the typical size.
import type { KnownErrors } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { readNumbers, statedDigits } from "./digits.js";
import {
  about,
  COMPUTED,
  LOUDEST,
  modelOf,
  QUIET,
  ROUNDOFF,
  type ErrorModel,
  type Range,
} from "./noise-levels.js";
import { stepOf } from "./places.js";

/** Numbers that are `quantised` were rounded even where they are whole. */
export function evenErrorsOf(values: Vector, known: KnownErrors, quantised = false): ErrorModel {
  const { noiseLevel, exact } = known;
  const weights = [new Float64Array(values.length).fill(1)];
  if (noiseLevel) return modelOf("absolute", weights, [[about(noiseLevel), 1]]);
  if (exact || noiseLevel === 0)
    return { ...modelOf("absolute", weights, [[COMPUTED, 1]]), isExact: true };
  const rounding = roundingRange(values, known, quantised);
  if (known.digits) return modelOf("absolute", weights, [[rounding ?? COMPUTED, 1]]);
  return modelOf("absolute", weights, [
    [rounding ?? COMPUTED, QUIET],
    [[Math.min(rounding?.[0] ?? ROUNDOFF, LOUDEST), LOUDEST], 1 - QUIET],
  ]);
}

/** From the least error to the typical one: a fit may absorb those of the largest numbers. */
export function roundingRange(
  values: Vector,
  { digits }: KnownErrors,
  quantised: boolean,
): Range | undefined {
  const { units, logOdds } = digits ? statedDigits(values, digits) : readNumbers([values])[0];
  const step = quantised && !digits ? stepOf(values) : 0;
  const errorSizes = Vector.from(values.length, (k) =>
    Math.max(step, (logOdds > 0 && units?.[k]) || 0),
  ).times(Math.sqrt(values.length / 12) / values.norm());
  const typical = errorSizes.norm() / Math.sqrt(values.length);
  // A coarser step is that of short numbers which were typed.
  if (!(typical > COMPUTED[1] && (digits || typical <= LOUDEST))) return undefined;
  return [errorSizes.re.reduce((least, each) => Math.min(least, each || least), typical), typical];
}
