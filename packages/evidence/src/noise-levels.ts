// What a model of the errors is, and the prior on their size that all the models share.
import type { Noise } from "@nearpoly/polynomial";

/** The relative error, root mean square, of a number that was rounded once to a double. */
export const ROUNDOFF = Number.EPSILON / 4;

export type Range = readonly [from: number, to: number];

/** From one rounding to those of a long sum. */
export const COMPUTED: Range = [ROUNDOFF, 60 * ROUNDOFF];
/** Louder noise is believed only when the user states it. */
export const LOUDEST = 3e-2;
/** A noise level that the user states may be off by these factors. The digits tell theirs exactly. */
const ABOUT: Range = [0.5, 2];
/** How often inexact input has no other error than its roundoff or rounding. */
export const QUIET = 0.7;
/** Between the noise levels that are summed over, in log σ. */
const STEP = 0.15;

export interface ErrorModel {
  /** How a result names it. Rounding counts as relative. */
  noise: Noise;
  /** One array for each polynomial. The 2-norm of the weighted changes is a distance. */
  weights: Float64Array[];
  /** Each σ that is possible, and the log of its prior probability. */
  noiseLevels: { sigma: number; logPrior: number }[];
  /** The `noiseLevel` that users see is σ times this. */
  noiseUnit: number;
  /** As in "rounded to 4 digits", where the weights come from the digits. */
  rounding?: string;
  /** Set on the only model of input that has no errors. */
  isExact?: boolean;
  /** And whose numbers, unlike 0.1, lose nothing as doubles. */
  isBinary?: boolean;
}

export type Share = [range: Range, probability: number];

/** The range of a noise level that the user states. No input has less than its roundoff. */
export function about(stated: number): Range {
  const noiseLevel = Math.max(stated, ROUNDOFF);
  return [ABOUT[0] * noiseLevel, ABOUT[1] * noiseLevel];
}

/** Within each range, the log of the noise level is spread evenly. */
export function modelOf(noise: Noise, weights: Float64Array[], shares: Share[]): ErrorModel {
  const count = weights.reduce((sum, { length }) => sum + length, 0);
  const noiseUnit = Math.sqrt(noise === "relative" ? count : count / weights.length);
  const noiseLevels: ErrorModel["noiseLevels"] = [];
  for (const [[from, to], probability] of shares) {
    const steps = probability === 0 ? 0 : 1 + Math.floor(Math.log(to / from) / STEP);
    const logPrior = Math.log(probability / steps);
    for (let k = 0; k < steps; k++)
      noiseLevels.push({ sigma: (from * Math.exp(k * STEP)) / noiseUnit, logPrior });
  }
  return { noise, weights, noiseLevels, noiseUnit };
}
