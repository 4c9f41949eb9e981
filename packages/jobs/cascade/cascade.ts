// A tapped cascade: M copies of one subfilter G in series, with a weighted tap after each.
import { convolve, fft, fftSize, Vector } from "@nearpoly/kernels";

/** "plain" is Σ wₖ Gᵏ. "linear-phase" is Σ wₖ z^(−(M−k)D) Gᵏ, with G of length 2D + 1. */
export type CascadeForm = "plain" | "linear-phase";

export interface Cascade {
  form: CascadeForm;
  /** First tap first. */
  subfilter: Vector;
  /** Entry k multiplies Gᵏ. */
  weights: Vector;
}

/** Frequencies for each tap. A peak between them is then at most 0.5% higher than the grid's. */
const OVERSAMPLING = 16;
/** Magnitudes that agree this closely share a multiplier. */
const SAME_MULTIPLIER = 1e-12;

/** The tap that a constant adds to, among this many. */
export function originOf(form: CascadeForm, length: number): number {
  return form === "plain" ? 0 : (length - 1) / 2;
}

/** The impulse response, by Horner's rule. */
export function tapsOf({ form, subfilter, weights }: Cascade): Vector {
  let taps = weights.slice(weights.length - 1);
  for (let k = weights.length - 2; k >= 0; k--) {
    taps = convolve(taps, subfilter);
    taps.addScaled(1, weights.slice(k, k + 1), originOf(form, taps.length));
  }
  return taps;
}

/** |H(ω)| all round the unit circle. */
export function gainsOf(taps: Vector): Float64Array {
  return fft(taps, fftSize(OVERSAMPLING * taps.length)).magnitudes();
}

export function peakGain(taps: Vector): number {
  return new Vector(gainsOf(taps)).maxAbs();
}

/** How many different magnitudes other than zero there are. */
export function distinctMultipliers(values: Vector): number {
  const sizes = values.magnitudes().sort();
  return sizes.filter((size, k) => size > (1 + SAME_MULTIPLIER) * (sizes[k - 1] ?? 0)).length;
}

export function multipliersOf({ subfilter, weights }: Cascade): number {
  return distinctMultipliers(subfilter) + distinctMultipliers(weights);
}
