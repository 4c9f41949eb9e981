// G → a G + b changes the weights and not the filter. This picks the a and b that a designer would
// have: b makes as many of the lowest weights vanish as can, and a puts the passband of G at 1.
// A sharpened filter so gives back the subfilter that it was made from, and weights such as −2, 3, 0, 0.
import type { Run } from "@nearpoly/core";
import { Vector, type Complex } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  derivative,
  evaluate,
  rootsOf,
  scaleVariable,
  trimmed,
  zeroRootCount,
} from "@nearpoly/polynomial";
import { originOf, peakGain, tapsOf, type Cascade } from "./cascade.js";
import { refineCascade, type CascadeFit, type Target } from "./refine.js";

/** Weights that add less than this many misfits to the taps are worth a fit without them. */
const SUSPECT = 1e3;
/** That fit is kept if its misfit is no more than this many times the old one, or is roundoff. */
const AFFORDABLE = 1.5;
const ROUNDOFF = 1e-14;
/** A flat point of f that lies within this factor of the peak gain of G is its passband. */
const PASSBAND = 2;

export function normalised(target: Target, fit: CascadeFit, limit: number, run: Run): Cascade {
  const { form, subfilter } = fit;
  const floor = ROUNDOFF * target.taps.norm();
  const allowed = Math.min(limit, Math.max(AFFORDABLE * fit.residual.norm(), floor));
  // One vanishing weight saves no more than a vanishing tap, but gives G the stopband of H.
  for (let lowest = target.sections; lowest >= (form === "plain" ? 2 : 1); lowest--) {
    const [moved] = offsetsOf(fit, lowest - 1, target.taps.isComplex)
      .map((offset) => shifted(fit, offset))
      .filter((cascade) => contribution(cascade, lowest) <= SUSPECT * allowed)
      .sort((a, b) => a.subfilter.norm() - b.subfilter.norm());
    if (!moved || target.symmetry < 0) continue;
    const sparse = refineCascade({ ...target, lowest }, moved.subfilter, run);
    if (sparse.residual.norm() <= allowed) return scaled(sparse);
  }
  return scaled(shifted(fit, subfilter.get(originOf(form, subfilter.length))));
}

/** Where this derivative of f vanishes: a root of f of higher order is a simple one of it. */
function offsetsOf({ weights }: Cascade, order: number, complex: boolean): Complex[] {
  let f = trimmed(weights);
  for (let k = 0; k < order; k++) f = derivative(f);
  const roots = degreeOf(f) > 0 ? rootsOf(f) : Vector.zeros(0);
  return (complex ? roots : roots.realPart()).toArray();
}

/** The same filter, with G − offset for G. */
function shifted({ form, subfilter, weights }: Cascade, offset: Complex): Cascade {
  const origin = originOf(form, subfilter.length);
  return {
    form,
    subfilter: subfilter.slice().addScaled(-1, Vector.of([offset]), origin),
    weights: compose(weights, Vector.of([offset, 1])),
  };
}

/** The size of what the lowest weights add to the taps. */
function contribution(cascade: Cascade, count: number): number {
  return tapsOf({ ...cascade, weights: cascade.weights.slice(0, count) }).norm();
}

function scaled({ form, subfilter, weights }: Cascade): Cascade {
  const peak = peakGain(subfilter);
  const largest = subfilter.toArray().reduce((a, b) => (b.abs() > a.abs() ? b : a));
  let unit = largest.phase().times(peak);
  // The slope of a sharpening function vanishes only at 0 and at the passband, which is therefore
  // the mean of its other roots.
  const slope = derivative(weights);
  const others = degreeOf(slope) - zeroRootCount(slope);
  if (form === "linear-phase" && others > 0) {
    const top = degreeOf(slope);
    const flat = slope.get(top - 1).over(slope.get(top).times(-others));
    const isFlat = evaluate(slope, flat).abs() * peak < evaluate(weights, flat).abs() / 10;
    if (isFlat && flat.abs() < PASSBAND * peak && peak < PASSBAND * flat.abs()) unit = flat;
  }
  return { form, subfilter: subfilter.over(unit), weights: scaleVariable(weights, unit) };
}
