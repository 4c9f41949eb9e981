// How near chance brings a filter to a cascade. A smooth low-pass response has few degrees of freedom,
// so some cascade always comes close. The control is a decoy: the same filter under a mild taper. It is
// just as smooth, so a chance fit serves it about as well; but the taper breaks a true cascade.
import { chanceDistance, type Run } from "@nearpoly/core";
import type { Gap } from "@nearpoly/evidence";
import type { Vector } from "@nearpoly/kernels";
import { zeroRootCount } from "@nearpoly/polynomial";
import { gainsOf, peakGain } from "./cascade.js";
import { refineCascade, type CascadeFit, type Target } from "./refine.js";

/**
 * The decoy of a sharpened low-pass is one too, so it is no control. Ordinary filters with two flat bands
 * come this near to a standard sharpening, and t times nearer about once in t².
 */
const TO_SHARPENING = { chance: 3e-3, independent: 2 };
/** The band at 99% of the peak over the band at half: 0.12 for a Gaussian, 0.3 once sharpened. */
const FLAT_TOP = 0.24;
/** The share that the decoy's outermost taps lose. */
const TAPER = 0.5;

export function gapOf(target: Target, fit: CascadeFit, run: Run): Gap {
  const distance = fit.residual.norm() / target.taps.norm();
  // Mirrored taps have the same errors, so each condition shows twice.
  const copies = target.symmetry === 0 ? 1 : 2;
  const degree = (fit.subfilter.length - 1) / copies;
  const distinct = Math.max(1, (target.sections - 1) * (degree - 1));
  const gap = { conditions: copies * distinct, dimension: 1 / copies, distance, chance: distance };
  if (distance > chanceDistance(distinct)) return { ...gap, logPrior: -Infinity };
  if (target.shape && flattensBothBands(target, fit)) return { ...gap, ...TO_SHARPENING };
  const taps = tapered(target.taps);
  const decoy = refineCascade({ ...target, taps }, fit.subfilter, run);
  return run.expired ? gap : { ...gap, chance: decoy.residual.norm() / taps.norm() };
}

/** Otherwise the function acts as a bare power, which any bell-shaped response resembles. */
function flattensBothBands({ taps }: Target, { weights }: CascadeFit): boolean {
  const gains = gainsOf(taps);
  const peak = peakGain(taps);
  const [top, half] = [0.99, 0.5].map((share) => gains.filter((gain) => gain >= share * peak));
  return zeroRootCount(weights) > 1 && top.length >= FLAT_TOP * half.length;
}

function tapered(taps: Vector): Vector {
  const centre = (taps.length - 1) / 2;
  return taps.weighted(taps.re.map((_, k) => 1 - TAPER * (k / centre - 1) ** 2));
}
