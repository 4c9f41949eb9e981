// Alternates two steps on first-order distances: give each outer root exactly deg g roots, then refit g
// and the outer roots to those groups.
import type { Run } from "@nearpoly/core";
import { minimise, UNDAMPED, type Policy } from "@nearpoly/fitting";
import type { Vector } from "@nearpoly/kernels";
import { balancedLabels } from "./balance.js";
import type { Cloud, Fit } from "./cloud.js";
import { corrected, correction, groupMeans } from "./correction.js";
import { costsOf, imagesOf, type Images } from "./images.js";

/** The least share that a round must gain, and the same for a distance above `hopeless`. */
const LEAST_GAIN = 0.02;
const FAST_ENOUGH = 0.3;
/** Before g is first refitted the outer roots settle alone, lest a bad seed drag a good g away. */
const SETTLING_ROUNDS = 3;
const MAX_ROUNDS = 15;

type Grouped = Fit & { images: Images; labels: Int32Array };

export function alternate(cloud: Cloud, start: Fit, hopeless: number, run: Run): Fit {
  const { points, outerDegree } = cloud;
  const imagesAt = (fit: Fit): Images =>
    imagesOf(cloud, fit.inner, Math.max(fit.distance, Number.EPSILON));
  const grouped = (fit: Fit, images: Images): Grouped => {
    return { ...fit, images, labels: balancedLabels(costsOf(images, fit.outerRoots), outerDegree) };
  };
  const residualsOf = ({ images, outerRoots, labels }: Grouped): Vector =>
    images.values.map((value, k) => value.minus(outerRoots.get(labels[k])));
  const refitted = (fit: Grouped): Grouped => {
    const {
      images: { weights },
      labels,
      distance,
    } = fit;
    const change = correction(cloud, { points, residuals: residualsOf(fit), weights, labels });
    if (!change.inner.isFinite() || !change.outerRoots.isFinite())
      return { ...fit, distance: Infinity };
    const moved = { ...corrected(fit, change), distance };
    const next = grouped(moved, imagesAt(moved));
    const moves = residualsOf(next).weighted(next.images.weights);
    return { ...next, distance: moves.norm() / Math.sqrt(points.length) };
  };

  let fit = grouped(start, imagesAt(start));
  for (let round = 0; round < SETTLING_ROUNDS && !run.expired; round++) {
    const { images, labels } = fit;
    const { values, weights } = images;
    const outerRoots = groupMeans(values.weighted(weights), { weights, labels }, outerDegree);
    fit = grouped({ ...fit, outerRoots }, images);
    if (fit.labels.every((label, k) => label === labels[k])) break;
  }
  if (run.expired) return { ...fit, distance: Infinity };

  const policy: Policy = {
    maxSteps: MAX_ROUNDS - 1,
    leastGain: LEAST_GAIN,
    goal: Number.EPSILON,
    damping: UNDAMPED,
    isHopeless: (distance, gain) => distance > hopeless && gain <= FAST_ENOUGH,
  };
  // The start's distance is a guess, so the first round stands whatever it gives.
  const { point, distance } = minimise(
    refitted(fit),
    (from) => ({ to: () => refitted(from) }),
    policy,
    run,
  );
  return { inner: point.inner, outerRoots: point.outerRoots, distance };
}
