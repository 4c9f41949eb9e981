// Gauss–Newton on the root distance itself. First-order distances mislead near a multiple root, and
// let two roots of the data share one root of the model. Here the model's roots ẑ are computed and
// matched one to one with the data z. Since g(ẑ) = a, a change of the model moves ẑ by
// (δa − δg(ẑ)) / g′(ẑ), and the step asks for that to be z − ẑ.
import type { Run, Stopped } from "@nearpoly/core";
import { minimise, type Step } from "@nearpoly/fitting";
import { Vector } from "@nearpoly/kernels";
import { derivative, evaluate, partnersOf, preimages, symmetrised } from "@nearpoly/polynomial";
import type { Cloud, Fit, Model } from "./cloud.js";
import { corrected, correction } from "./correction.js";
import { imagesOf } from "./images.js";

/** The error of the computed roots themselves. */
const ROUNDING = 1e-13;
/** A step that gains less than this share of the distance is the last. */
const SETTLED = 1e-5;

export interface Polished extends Fit {
  stopped: Stopped;
}

interface Matched extends Fit {
  /** The model's roots and their outer roots, in the order of the data. */
  roots: Vector;
  labels: Int32Array;
}

function matched(cloud: Cloud, model: Model): Matched {
  const { points, sizes, innerDegree } = cloud;
  const { inner } = model;
  const outerRoots = cloud.real ? symmetrised(model.outerRoots) : model.outerRoots;
  // A model that overflows has no roots to look for.
  const all =
    inner.isFinite() && outerRoots.isFinite() ? preimages(inner, outerRoots) : Vector.of([NaN]);
  if (!all.isFinite())
    return { inner, outerRoots, roots: all, labels: new Int32Array(), distance: Infinity };
  const weights = sizes.map((size) => 1 / size);
  const partners = partnersOf(points, all, weights);
  const roots = points.map((_, k) => all.get(partners[k]));
  const distance = roots.minus(points).weighted(weights).norm() / Math.sqrt(all.length);
  return {
    inner,
    outerRoots,
    roots,
    labels: partners.map((j) => Math.floor(j / innerDegree)),
    distance,
  };
}

/**
 * The model with every coefficient and outer root below this share of the largest coefficient set to zero.
 * Steps alone never reach an exact zero, and a multiple root at the origin needs several at once.
 */
export function sparsified({ inner, outerRoots }: Model, share: number): Model {
  const least = share * inner.maxAbs();
  const cleared = (values: Vector): Vector => values.map((v) => (v.abs() < least ? 0 : v));
  const sparse = cleared(inner);
  sparse.set(0, 0);
  sparse.set(inner.length - 1, 1);
  return {
    inner: sparse,
    outerRoots: cleared(outerRoots.map((outerRoot) => outerRoot.minus(inner.get(0)))),
  };
}

/** The distance of the result is the true one, and no estimate. */
export function polish(cloud: Cloud, start: Model, maxSteps: number, run: Run): Polished {
  const stepFrom = (fit: Matched): Step<Matched> => {
    const { roots, labels, inner, distance } = fit;
    const slope = derivative(inner);
    const { weights } = imagesOf(
      { ...cloud, points: roots },
      inner,
      Number.EPSILON + distance / 100,
    );
    const residuals = roots.map((root, k) =>
      weights[k] > 0 ? evaluate(slope, root).times(cloud.points.get(k).minus(root)) : 0,
    );
    const change = correction(cloud, { points: roots, residuals, weights, labels });
    return {
      to: (damping) => matched(cloud, corrected(fit, change, 1 / damping)),
      resolution: SETTLED * distance,
    };
  };
  const policy = { maxSteps, leastGain: SETTLED / 2, goal: ROUNDING };
  const { point, stopped } = minimise(matched(cloud, start), stepFrom, policy, run);
  return { ...point, stopped };
}
