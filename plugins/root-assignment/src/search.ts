// The search over groupings: the best few starts, then restarts from outer roots drawn afresh, until the
// roots fit to rounding or the same best fit keeps coming back.
import type { Run } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { alternate } from "./alternate.js";
import type { Cloud, Fit } from "./cloud.js";
import { imagesOf, seedOuterRoots } from "./images.js";
import { polish, sparsified, type Polished } from "./polish.js";
import { startsOf } from "./starts.js";

/** A distance below this is the rounding of computed roots: there is nothing better to look for. */
const EXACT = 1e-12;
/** Rounding splits a multiple root of the model by up to about this much. */
const SPLIT_BY_ROUNDING = 1e-4;
/** The distance assumed of a start, before it has one. */
const FIRST_BLUR = 1e-3;
/** A coefficient within this many distances of zero may be zero. */
const WITHIN_NOISE = 30;
const MAX_POLISHING_STEPS = 30;
const EXACT_POLISHING_STEPS = 2;
/** Misfits within this ratio are one local minimum. */
const SAME_FIT = 1.001;
/** The search ends once this many fresh starts have reached the best fit again. */
const CONFIRMATIONS = 6;
/** First-order distances can rank close fits wrongly, so up to this many near the best are polished. */
const FINALISTS = { count: 5, ratio: 1.5 };

export interface Effort {
  attempts: number;
  /** After this many attempts, a distance above `hopeless` ends the search. */
  probes: number;
  hopeless: number;
}

export interface Found extends Polished {
  attempts: number;
  /** The roots fit to rounding. */
  exact: boolean;
}

export function search(cloud: Cloud, effort: Effort, run: Run): Found {
  const { outerDegree } = cloud;
  const starts = startsOf(cloud)
    .map((inner) => ({ inner, ...seedOuterRoots(imagesOf(cloud, inner, FIRST_BLUR), outerDegree) }))
    .sort((a, b) => a.distance - b.distance);
  const fits: Fit[] = [];

  /** By turns: a start, and the best fit so far with one outer root or all of them drawn again. */
  function nextStart(attempt: number): Fit {
    const turn = attempt >> 1;
    const fresh = attempt % 2 === 0;
    if (fresh && turn < Math.min(starts.length, 2)) return starts[turn];
    const { inner, outerRoots, distance } = fresh ? starts[turn % starts.length] : fits[0];
    const dropped = run.random.integer(outerDegree);
    const keepsAny = !fresh && turn % 3 !== 2;
    const kept = Vector.of(outerRoots.toArray().filter((_, i) => keepsAny && i !== dropped));
    const images = imagesOf(cloud, inner, Math.min(FIRST_BLUR, distance + Number.EPSILON));
    return { inner, ...seedOuterRoots(images, outerDegree, kept, run.random) };
  }

  let attempts = 0;
  let confirmations = 0;
  do {
    let fit = alternate(cloud, nextStart(attempts), effort.hopeless, run);
    attempts++;
    if (fit.distance <= EXACT) {
      fit = finished(cloud, fit, EXACT_POLISHING_STEPS, run);
      if (fit.distance <= SPLIT_BY_ROUNDING)
        return { ...fit, attempts, exact: true, stopped: "converged" };
    }
    const least = fits[0]?.distance ?? Infinity;
    if (fit.distance * SAME_FIT < least) confirmations = 0;
    else if (fit.distance < least * SAME_FIT && attempts % 2 === 1) confirmations++;
    fits.push(fit);
    fits.sort(byDistance);
    if (attempts === effort.probes && effort.hopeless < Infinity) {
      const steps = effort.probes > 1 ? 1 : 0;
      const probe =
        fits[0].distance > effort.hopeless ? fits[0] : polish(cloud, fits[0], steps, run);
      if (probe.distance > effort.hopeless)
        return { ...probe, attempts, exact: false, stopped: "stalled" };
    }
  } while (attempts < effort.attempts && confirmations < CONFIRMATIONS && !run.expired);

  const finalists = fits
    .filter((fit, i) => i === 0 || fit.distance > SAME_FIT * fits[i - 1].distance)
    .slice(0, FINALISTS.count);
  let best = finished(cloud, finalists[0], MAX_POLISHING_STEPS, run);
  for (const fit of finalists.slice(1)) {
    if (run.expired || fit.distance > FINALISTS.ratio * best.distance) break;
    [best] = [best, finished(cloud, fit, MAX_POLISHING_STEPS, run)].sort(byDistance);
  }
  return { ...best, attempts, exact: false };
}

function byDistance(a: Fit, b: Fit): number {
  return a.distance - b.distance;
}

/** Polished; and if a multiple root keeps it far above its first-order distance, tried with zeros. */
function finished(cloud: Cloud, fit: Fit, steps: number, run: Run): Polished {
  if (run.expired) return { ...fit, stopped: "time-limit" };
  const polished = polish(cloud, fit, steps, run);
  if (polished.distance <= Math.max(EXACT, FINALISTS.ratio * fit.distance)) return polished;
  const sparse = sparsified(fit, WITHIN_NOISE * (fit.distance + Number.EPSILON));
  return [polished, polish(cloud, sparse, steps, run)].sort(byDistance)[0];
}
