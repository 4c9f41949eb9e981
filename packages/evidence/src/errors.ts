// The one model of the errors in the input. Coefficient k has the error σ / weightₖ. The weights are
// relative, absolute, or those of the digits shown. The level σ is probably the least that the input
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

/** The relative error, root mean square, of a number that was rounded once to a double. */
export const ROUNDOFF = Number.EPSILON / 4;

/** Computing the input in doubles may move it this far. No other model of its errors explains it better. */
export const EXACT_DISTANCE = 1e-15;

type Range = readonly [from: number, to: number];

/** From one rounding to those of a long sum. */
const COMPUTED: Range = [ROUNDOFF, 60 * ROUNDOFF];
/** Louder noise is believed only when the user states it. */
const LOUDEST = 3e-2;
/** A level that the user states may be off by these factors. The digits tell theirs exactly. */
const ABOUT: Range = [0.5, 2];
/** How often inexact input has no other error than its roundoff or rounding. */
const QUIET = 0.7;
/** An exact number beside rounded ones gets this share of their error: less would be too stiff to fit. */
const EXACT_SHARE = 1e-4;
/** An account of the errors that is less likely than this is not worth a search. */
const NEGLIGIBLE = 1e-4;
/** Between the levels that are summed over, in log σ. */
const STEP = 0.15;

export interface ErrorModel {
  /** How a result names it. Rounding counts as relative. */
  noise: Noise;
  /** One array for each polynomial. The 2-norm of the weighted changes is a distance. */
  weights: Float64Array[];
  /** Each σ that is possible, and the log of its prior probability. */
  levels: { sigma: number; logPrior: number }[];
  /** The `noiseLevel` that users see is σ times this. */
  levelUnit: number;
  /** As in "rounded to 4 digits", where the weights come from the digits. */
  rounding?: string;
  /** Set on the only model of input that has no errors. */
  isExact?: boolean;
  /** And whose numbers, unlike 0.1, lose nothing as doubles. */
  isBinary?: boolean;
}

type Share = [range: Range, probability: number];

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
  if (noiseLevel)
    return shapes.map((shape) => plain(shape, [[about(Math.max(noiseLevel, ROUNDOFF)), 1]]));

  const isComputed = polynomials.some(fillsDoubles);
  const isBinary = polynomials.every((p) => radixOf(p) === 2);
  const asWritten = (): ErrorModel[] => [
    { ...plain(shapes[0], [[COMPUTED, 1]]), isExact: true, isBinary },
  ];
  if (exact || noiseLevel === 0) return asWritten();

  const read = digits ? polynomials.map((p) => statedDigits(p, digits)) : readDigits(polynomials);
  const chance = read.reduce((product, { logOdds }) => product / (1 + Math.exp(logOdds)), 1);
  if (chance > 1 - NEGLIGIBLE && !isComputed) return asWritten();
  // Numbers on a coarse grid often meet a condition exactly, so that is no sign that they are exact.
  const unrounded = chance < 0.5 ? 0 : chance;
  const rounding = unrounded < 1 - NEGLIGIBLE ? roundingIn(scaled, read, factors) : undefined;
  const rounded = (probability: number): ErrorModel[] => {
    if (!rounding) return [];
    const { weights, level, description } = rounding;
    const model = modelOf("relative", weights, [[[level, level], probability]]);
    return [{ ...model, noise: shapes[0], rounding: description }];
  };
  if (digits) return rounded(1);

  // Numbers that were typed have no noise.
  const loud = (1 - QUIET) / shapes.length;
  const noisy: Share[] = [
    [[ROUNDOFF, LOUDEST], isComputed ? loud * unrounded : 0],
    [[Math.min(rounding?.level ?? 0, LOUDEST), LOUDEST], rounding ? loud * (1 - unrounded) : 0],
  ];
  return [
    plain(shapes[0], [[COMPUTED, unrounded * (isComputed ? QUIET : 1)], ...noisy]),
    ...shapes.slice(1).map((shape) => plain(shape, noisy)),
    ...rounded(QUIET * (1 - unrounded)),
  ].filter(({ levels }) => levels.length > 0);
}

function about(level: number): Range {
  return [ABOUT[0] * level, ABOUT[1] * level];
}

/** Within each range, the log of the level is spread evenly. */
function modelOf(noise: Noise, weights: Float64Array[], shares: Share[]): ErrorModel {
  const count = weights.reduce((sum, { length }) => sum + length, 0);
  const levelUnit = Math.sqrt(noise === "relative" ? count : count / weights.length);
  const levels = shares.flatMap(([[from, to], probability]) => {
    if (probability === 0) return [];
    const steps = 1 + Math.floor(Math.log(to / from) / STEP);
    const logPrior = Math.log(probability / steps);
    return Array.from({ length: steps }, (_, k) => ({
      sigma: (from * Math.exp(k * STEP)) / levelUnit,
      logPrior,
    }));
  });
  return { noise, weights, levels, levelUnit };
}

/** Errors spread evenly over one unit of the last place. `level` is their median relative size. */
function roundingIn(
  polynomials: readonly Polynomial[],
  read: readonly Digits[],
  factors: readonly number[],
): { weights: Float64Array[]; level: number; description?: string } {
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
  const level = Math.max(sorted[sorted.length >> 1], ROUNDOFF);
  const weights = distanceWeights(polynomials, "relative").map((relative, i) =>
    relative.map((weight, k) => {
      const isUnit = isUnitEnd(given[i], k);
      // Digits that the user states hold for all but a leading 1.
      const isExact = !shares[i] || (isUnit && (k > 0 || read[i].logOdds < Infinity));
      // A zero shows no digits, so it is as uncertain as its neighbours.
      const share = isExact ? EXACT_SHARE * level : shares[i]?.[k] || level;
      return (weight * level) / Math.hypot(share, 4 * ROUNDOFF);
    }),
  );
  return { weights, level, description: likeliest.description };
}
