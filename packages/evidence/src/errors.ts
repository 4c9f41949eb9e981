// The one model of the errors in the input. Coefficient k has the error σ / weightₖ. The weights are
// relative, absolute, or those of the digits shown. The noise level σ is probably the least that the input
// can have, by its roundoff or its rounding; otherwise it is noise, of any size.
import type { KnownErrors } from "@nearpoly/core";
import { distanceWeights, envelope, type Noise, type Polynomial } from "@nearpoly/polynomial";
import {
  fillsDoubles,
  isUnitEnd,
  radixOf,
  readDigits,
  statedDigits,
  type Digits,
} from "./digits.js";
import {
  about,
  COMPUTED,
  LOUDEST,
  modelOf,
  QUIET,
  ROUNDOFF,
  type ErrorModel,
  type Share,
} from "./noise-levels.js";

export { ROUNDOFF, type ErrorModel };

/** Computing the input in doubles may move it this far. No other model of its errors explains it better. */
export const EXACT_DISTANCE = 1e-15;

/** An exact number beside rounded ones gets this share of their error: less would be too stiff to fit. */
const EXACT_SHARE = 1e-4;
/** An account of the errors that is less likely than this is not worth a search. */
const NEGLIGIBLE = 1e-4;
/** Each polynomial is to be fitted after multiplying it by its factor, which would hide its digits. */
export function errorModelsOf(
  polynomials: readonly Polynomial[],
  { noise, digits, noiseLevel, exact }: KnownErrors & { noise?: Noise },
  factors: readonly number[] = polynomials.map(() => 1),
): ErrorModel[] {
  const scaled = polynomials.map((p, i) => p.times(factors[i]));
  const plain = (shape: Noise, shares: Share[]): ErrorModel =>
    modelOf(shape, distanceWeights(scaled, shape), shares);
  const shapes: Noise[] = noise ? [noise] : ["relative", "absolute"];
  if (noiseLevel) return shapes.map((shape) => plain(shape, [[about(noiseLevel), 1]]));

  const isComputed = polynomials.some(fillsDoubles);
  const asWritten = (): ErrorModel[] => {
    const isBinary = polynomials.every((p) => radixOf(p) === 2);
    return [{ ...plain(shapes[0], [[COMPUTED, 1]]), isExact: true, isBinary }];
  };
  if (exact || noiseLevel === 0) return asWritten();

  const read = digits ? polynomials.map((p) => statedDigits(p, digits)) : readDigits(polynomials);
  const chance = read.reduce((product, { logOdds }) => product / (1 + Math.exp(logOdds)), 1);
  if (chance > 1 - NEGLIGIBLE && !isComputed) return asWritten();
  // Numbers on a coarse grid often meet a condition exactly, so that is no sign that they are exact.
  const unrounded = chance < 0.5 ? 0 : chance;
  const rounding = unrounded < 1 - NEGLIGIBLE ? roundingIn(scaled, read, factors) : undefined;
  const rounded = (probability: number): ErrorModel[] => {
    if (!rounding) return [];
    const { weights, noiseLevel, description } = rounding;
    const model = modelOf("relative", weights, [[[noiseLevel, noiseLevel], probability]]);
    return [{ ...model, noise: shapes[0], rounding: description }];
  };
  if (digits) return rounded(1);

  // Numbers that were typed have no noise.
  const loud = (1 - QUIET) / shapes.length;
  const noisy: Share[] = [
    [[ROUNDOFF, LOUDEST], isComputed ? loud * unrounded : 0],
    [
      [Math.min(rounding?.noiseLevel ?? 0, LOUDEST), LOUDEST],
      rounding ? loud * (1 - unrounded) : 0,
    ],
  ];
  return [
    plain(shapes[0], [[COMPUTED, unrounded * (isComputed ? QUIET : 1)], ...noisy]),
    ...shapes.slice(1).map((shape) => plain(shape, noisy)),
    ...rounded(QUIET * (1 - unrounded)),
  ].filter(({ noiseLevels }) => noiseLevels.length > 0);
}

/** The roundoff of the input, or its rounding if it may have any, or the noise that the user states. */
export function roundingNoiseOf(models: readonly ErrorModel[]): number {
  return Math.max(...models.map(({ noiseLevels, noiseUnit }) => noiseLevels[0].sigma * noiseUnit));
}

/** Errors spread evenly over one unit of the last place. `noiseLevel` is their median relative size. */
function roundingIn(
  polynomials: readonly Polynomial[],
  read: readonly Digits[],
  factors: readonly number[],
): { weights: Float64Array[]; noiseLevel: number; description?: string } {
  const likeliest = read.reduce((a, b) => (b.logOdds > a.logOdds ? b : a));
  const given = polynomials.map((p, i) => p.over(factors[i]));
  const envelopes = polynomials.map(envelope);
  const shares = read.map((each, i) =>
    each.logOdds > 0 || each === likeliest
      ? each.units?.map((unit, k) => (unit * factors[i]) / Math.sqrt(12) / envelopes[i][k])
      : undefined,
  );
  const sorted = Float64Array.from(shares.flatMap((each) => [...(each ?? [])]))
    .filter((share) => share > 0)
    .sort();
  const noiseLevel = Math.max(sorted[sorted.length >> 1], ROUNDOFF);
  const weights = distanceWeights(polynomials, "relative").map((relative, i) =>
    relative.map((weight, k) => {
      const isUnit = isUnitEnd(given[i], k);
      // Digits that the user states hold for all but a leading 1.
      const isExact = !shares[i] || (isUnit && (k > 0 || read[i].logOdds < Infinity));
      // A zero shows no digits, so it is as uncertain as its neighbours.
      const share = isExact ? EXACT_SHARE * noiseLevel : shares[i]?.[k] || noiseLevel;
      return (weight * noiseLevel) / Math.hypot(share, 4 * ROUNDOFF);
    }),
  );
  return { weights, noiseLevel, description: likeliest.description };
}
