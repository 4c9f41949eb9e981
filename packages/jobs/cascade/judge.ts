// Whether to believe a cascade that is not exact. A smooth low-pass response has few degrees of
// freedom, and some cascade comes close to it by chance. The control for that is a decoy: the same
// filter under a mild taper. It is just as smooth, so a chance fit serves it about as well; but the
// taper breaks a true cascade, whose decoy then lies much farther away.
//
// A sharpened low-pass in 16 bits or fewer fails that test, since its decoy is a sharpened low-pass
// too. It is believed if a standard sharpening function, with no weights to adjust, reproduces the
// taps to their last digit.
import type { Run } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { roundingOf, stepOf, zeroRootCount } from "@nearpoly/polynomial";
import { gainsOf, peakGain } from "./cascade.js";
import { refineCascade, type CascadeFit, type Target } from "./refine.js";

/** Relative to the taps' norm: roundoff, with room for taps made through an FFT or printed. */
export const EXACT = 1e-13;
/** The misfit of a true cascade is below the error in the taps, which seldom exceeds its mean so. */
const UNLUCKY = 1.3;
/** Beyond this distance, only a tolerance makes a cascade count. */
export const FARTHEST = 1e-2;
/**
 * How many times farther the decoy must lie: in any case, and raised to half the number of
 * conditions. Less is asked where the taps' evident error explains the misfit.
 */
const CONTRAST = { explained: [3, 300], unexplained: [30, 1e6] };
/** The band at 99% of the peak over the band at half: 0.12 for a Gaussian, 0.3 once sharpened. */
const FLAT_TOP = 0.24;
/** The share that the decoy's outermost taps lose. */
const TAPER = 0.5;

/** The norm of the errors that the taps show: by their digits, or by their lack of symmetry. */
export function evidentError(taps: Vector, symmetry: number): number {
  const digits = new Vector(roundingOf([taps])?.units[0] ?? new Float64Array(0)).norm();
  const rounding = Math.max(digits, stepOf(taps) * Math.sqrt(taps.length)) / Math.sqrt(12);
  const asymmetry = symmetry === 0 ? 0 : taps.minus(taps.reversed().times(symmetry)).norm();
  return Math.max(rounding, asymmetry);
}

export function isBelieved(target: Target, fit: CascadeFit, error: number, run: Run): boolean {
  const misfit = fit.residual.norm();
  const distance = misfit / target.taps.norm();
  if (distance <= EXACT) return true;
  if (!(distance <= FARTHEST)) return false;
  const isExplained = misfit <= UNLUCKY * error;
  if (isExplained && target.shape && flattensBothBands(target, fit)) return true;

  const taps = tapered(target.taps);
  const decoy = refineCascade({ ...target, taps }, fit.subfilter, run);
  const contrast = decoy.residual.norm() / taps.norm() / distance;
  const degree = (fit.subfilter.length - 1) / (target.symmetry === 0 ? 1 : 2);
  const conditions = (target.sections - 1) * (degree - 1);
  const [least, overall] = CONTRAST[isExplained ? "explained" : "unexplained"];
  return !run.expired && contrast >= least && contrast ** (conditions / 2) >= overall;
}

/** Otherwise the function acts as a bare power, which any bell-shaped response resembles. */
function flattensBothBands({ taps }: Target, { weights }: CascadeFit): boolean {
  const gains = gainsOf(taps);
  const peak = peakGain(taps);
  const [top, half] = [0.99, 0.5].map((level) => gains.filter((gain) => gain >= level * peak));
  return zeroRootCount(weights) > 1 && top.length >= FLAT_TOP * half.length;
}

function tapered(taps: Vector): Vector {
  const centre = (taps.length - 1) / 2;
  return taps.weighted(taps.re.map((_, k) => 1 - TAPER * (k / centre - 1) ** 2));
}
