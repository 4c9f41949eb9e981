// Many starts, for noise large enough to make false minima. How many depends on how the best fit so
// far looks. The true minimum leaves white noise, less what its parameters absorbed, and they absorb
// it at the frequencies where h is strong. A false one leaves a part of h, at those same frequencies.
import { ROUNDING_DISTANCE } from "@nearpoly/evidence";
import { fft, fftSize, type Vector } from "@nearpoly/kernels";
import { compose, type Polynomial } from "@nearpoly/polynomial";
import { polish, project, type Fit } from "./fit.js";
import { startSampler } from "./log-derivative.js";
import { peakStarts } from "./peaks.js";
import { asStart, stepCost, type Target } from "./target.js";

/** Enough to rank the minima. Only the best is polished to the end. */
const ROUGHLY = { maxSteps: 30, leastGain: 3e-3 };
/** The kinds of start, in turn: how sharply each is drawn, and of how many draws it is the best. */
const DRAWS = [
  { sharpness: 2, count: 2 },
  { sharpness: 1, count: 2 },
  { sharpness: 2, count: 1 },
  { sharpness: 0.5, count: 2 },
  { sharpness: 1, count: 2 },
  { sharpness: 0, count: 1 },
];
/** With a leftover of `at` or less, this many starts will do. They double with each `doubling` more. */
const CONFIDENCE = { at: 0.7, starts: 2, doubling: 0.09 };
/** With 1, 2, 3, … conditions a residual shows little, and these many starts are always made. */
const LEAST_STARTS = [30, 30, 30, 30, 15, 15, 8, 8, 8];
/** Distances this close belong to one minimum. A start that returns to the best counts as several. */
const SAME_MINIMUM = 0.01;
const RETURN_WORTH = 4;
/** h is strong where its power is this many times the noise's. */
const STRONG = 9;
/** The fit digs valleys in any residual, so none counts as deeper than this share of the mean power. */
const DEEPEST_VALLEY = 0.05;
/** The log power of true minima averages about 0.45 below that of their mean. This puts it on the same scale. */
const PER_UNEVENNESS = 1.8;
/** The sampler's SVD takes about this many times N³ operations. */
const SVD_COST = 60;
/** About how many steps' worth of work a start takes. */
const STEPS_PER_START = 12;

export interface SearchLimits {
  starts: number;
  operations: number;
}

/** The nearest of these fits and of the minima that further starts lead to, if there is any. */
export function search(target: Target, seeds: Polynomial[], limits: SearchLimits): Fit | undefined {
  const { effort, outerDegree, innerDegree } = target;
  const least = LEAST_STARTS[(outerDegree - 1) * (innerDegree - 1) - 1] ?? 0;
  const spent = effort.allow(limits.operations);
  const leftoverOf = leftoverMeter(target);
  let best: Fit | undefined;
  const maxSteps = Math.min(ROUGHLY.maxSteps, Math.ceil(limits.operations / stepCost(target) / 2));
  let returns = 0;
  let needed = limits.starts;
  const follow = (start: Fit): void => {
    effort.starts++;
    const fit = polish(target, start, { ...ROUGHLY, maxSteps, rival: best?.distance });
    const lead = fit.distance / (best?.distance ?? Infinity);
    if (Math.abs(lead - 1) < SAME_MINIMUM) {
      returns++;
      if (lead < 1) best = fit;
    }
    if (!(lead <= 1 - SAME_MINIMUM)) return;
    best = fit;
    const doublings = Math.max(0, leftoverOf(fit) - CONFIDENCE.at) / CONFIDENCE.doubling;
    needed = fit.distance <= ROUNDING_DISTANCE ? 0 : CONFIDENCE.starts * 2 ** doublings;
    returns = 0;
  };

  for (const seed of seeds) follow(project(target, asStart(target, seed)));
  const cost = SVD_COST * innerDegree ** 3 + STEPS_PER_START * stepCost(target);
  if (needed === 0 || limits.starts === 0 || cost > limits.operations) return best;
  const draw = startSampler(target);
  follow(project(target, draw(Infinity)));
  const peaks =
    target.noise === "absolute" && best
      ? peakStarts(target, best.distance / target.weights[0])
      : undefined;
  const isEnough = (count: number): boolean =>
    needed === 0 || (count + RETURN_WORTH * returns >= needed && count >= least);
  for (let k = 1; k < limits.starts && !isEnough(k) && !spent(); k++) {
    const fromPeaks = k % 2 === 1 && peaks?.(k >> 1);
    if (fromPeaks) {
      follow(project(target, fromPeaks));
      continue;
    }
    const { sharpness, count } = DRAWS[(peaks ? (k - 1) >> 1 : k - 1) % DRAWS.length];
    const drawn = Array.from({ length: count }, () => project(target, draw(sharpness)));
    follow(drawn.reduce((a, b) => (b.distance < a.distance ? b : a)));
  }
  return best;
}

/**
 * The residual's power where h is strong, over its mean power, or else how uneven that power is:
 * below 1 at the true minimum.
 */
function leftoverMeter({ h, weights }: Target): (fit: Fit) => number {
  const spectrum = (p: Vector): Float64Array =>
    fft(p.slice(1).weighted(weights), fftSize(2 * weights.length)).magnitudes();
  const signal = spectrum(h);
  return ({ outer, inner }) => {
    const residual = h.minus(compose(outer, inner));
    const noise = spectrum(residual);
    const mean = residual.slice(1).weighted(weights).norm() ** 2;
    let [power, width, logs] = [0, 0, 0];
    for (let i = 0; i < signal.length; i++) {
      const strength = signal[i] ** 2 / (signal[i] ** 2 + STRONG * mean);
      power += strength * noise[i] ** 2;
      width += strength;
      logs += Math.log(noise[i] ** 2 / mean + DEEPEST_VALLEY);
    }
    return Math.max(power / (width * mean), (-PER_UNEVENNESS * logs) / signal.length) || 0;
  };
}
