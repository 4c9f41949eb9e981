// Whether to believe a multiplicity structure, judged against the input itself.
//
// A multiple root is sharp if any cluster that could hide behind it, at the level of the errors, is
// far tighter than its neighbourhood. Merged roots of Wilkinson's polynomial fit within rounding but
// are never sharp: what hides behind them is spaced as their neighbours are.
import type { Run } from "@nearpoly/core";
import {
  isExplained,
  isTyped,
  levelOf,
  RESOLVED,
  ROUNDOFF,
  type ErrorModel,
} from "@nearpoly/evidence";
import { Vector } from "@nearpoly/kernels";
import {
  evaluate,
  leadingOf,
  misfitAt,
  nearestPoints,
  preciseRoots,
  rootError,
  separationOf,
  type Polynomial,
} from "@nearpoly/polynomial";
import { refineRoots, type RootFit, type Structure } from "./refine.js";
import { hiddenVariances } from "./uncertainty.js";

/** Hidden variance over squared separation. Evenly spaced simple roots have 1/9 or more. */
const SHARP = 2e-3;
/** Four digits seldom do better than this, and the digits tell the level of the errors exactly. */
export const FAIRLY_SHARP = 2e-2;
/** The highest level of noise that is believed without being stated or seen in the digits. */
export const LOUDEST_NOISE = 1e-4;
/** The same for two and for three double roots alone: close pairs look just like them. */
const LOUDEST_FOR_PAIRS = [3e-8, 3e-6];
/** Distinct roots a share h of their size apart leave less than this many times h σ in p(z). */
const TOO_QUIET = 2;

/** Luck never makes a misfit this many times smaller than the errors behind it. */
const FAR_BELOW = 1e6;
/** Cancellation may excuse this many times the usual roundoff, and no more. */
const MOST_CANCELLATION = 10;

export interface Subject {
  p: Polynomial;
  /** Of p as it stands. */
  roots: Vector;
  floating: ErrorModel;
  rounded?: ErrorModel;
  run: Run;
}

export interface Reading {
  /** Under the floating model, so that readings can be compared. */
  plain: RootFit;
  /** Under the model that explains it, with the level of the errors in that model. */
  fit: RootFit;
  level: number;
  simple: Vector;
  /** "doubtful" fits and is sharp, but could as well be distinct roots that lie close. */
  cause: "roundoff" | "rounding" | "noise" | "doubtful" | "tolerance";
}

/** The structure as it stands, or else the part of it that is sharp. */
export function judge(subject: Subject, structure: Structure): Reading | undefined {
  const { p, floating, run } = subject;
  const plain = refineRoots(p, floating.sizes[0], structure, run);
  const explanation = plain && explain(subject, plain);
  if (!explanation) return undefined;
  const { fit, sizes, level, cause } = explanation;
  const simple = preciseRoots(fit.cofactor, run);
  const all = Vector.concat([fit.roots, simple]);
  const widths = hiddenVariances(p, sizes, fit).map((variance) => Math.sqrt(level * variance));
  // Noise moves p(z) by its own level. Distinct roots h apart need a change of h², but leave hᵐ.
  const noisy = fit.roots
    .toArray()
    .map((z, j) => misfitAt(p, sizes, z) >= (TOO_QUIET * level * widths[j]) / z.abs());
  const isLevelKnown =
    cause === "roundoff" ||
    cause === "rounding" ||
    noisy.some((isNoisy, j) => isNoisy && fit.multiplicities[j] > 2);
  // Chance merges a few roots of a cloud, but not every root into one of several multiple ones.
  const isComplete = simple.length === 0 && fit.roots.length > 1;
  const limit = cause === "rounding" || isComplete ? FAIRLY_SHARP : SHARP;
  const sharp = fit.roots.toArray().flatMap((z, j) => {
    const blur = (widths[j] / separationOf(z, all, (k) => k === j)) ** 2;
    return blur <= limit && (isLevelKnown || noisy[j]) ? [j] : [];
  });
  if (sharp.length === fit.roots.length) return { plain, fit, level, simple, cause };
  if (sharp.length === 0) return undefined;
  return judge(subject, {
    roots: Vector.of(sharp.map((j) => fit.roots.get(j))),
    multiplicities: sharp.map((j) => fit.multiplicities[j]),
  });
}

type Explanation = Pick<Reading, "fit" | "level" | "cause"> & { sizes: Float64Array };

function explain(subject: Subject, plain: RootFit): Explanation | undefined {
  const { p, floating, rounded, run } = subject;
  const [sizes] = floating.sizes;
  const level = levelOf(plain);
  if (level > ROUNDOFF && mergesTypedRoots(subject, plain)) return undefined;
  if (isExplained(plain, { ...floating, level: ROUNDOFF * cancellationIn(subject) })) {
    // Whole numbers and short fractions carry no roundoff at all, and a misfit far below it says so.
    const least = Math.min(ROUNDOFF, FAR_BELOW * Math.max(level, ROUNDOFF ** 2));
    return { fit: plain, sizes, level: Math.max(level, least), cause: "roundoff" };
  }
  const fit = rounded && refineRoots(p, rounded.sizes[0], plain, run);
  if (fit && isExplained(fit, rounded))
    return { fit, sizes: rounded.sizes[0], level: 1, cause: "rounding" };

  if (level > LOUDEST_NOISE) return undefined;
  // One condition cannot tell noise from a close pair, and its conjugate only repeats it.
  const distinct = plain.multiplicities.filter((_, j) => p.isComplex || plain.roots.get(j).im >= 0);
  const isDoubtful =
    distinct.every((m) => m === 2) &&
    (distinct.length === 1 || level > LOUDEST_FOR_PAIRS[distinct.length - 2]);
  return { fit: plain, sizes, level, cause: isDoubtful ? "doubtful" : "noise" };
}

/**
 * Multiplying out Π (x − zⱼ) leaves errors that grow with Π (x + |zⱼ|), which is far larger than p
 * where the roots surround the origin. They add up at random, so by about the root of that ratio.
 */
function cancellationIn({ p, roots }: Subject): number {
  const moduli = roots.magnitudes().sort();
  const x = moduli[moduli.length >> 1];
  const logBound = moduli.reduce((sum, size) => sum + Math.log(x + size), 0);
  const size = evaluate(new Vector(p.magnitudes()), x).re / leadingOf(p).abs();
  const ratio = Math.exp((logBound - Math.log(size)) / 2);
  return ratio > 1 ? Math.min(ratio, MOST_CANCELLATION) : 1;
}

/** Whether some multiple root stands for simple ones that were plainly meant. */
function mergesTypedRoots({ p, roots, floating }: Subject, fit: RootFit): boolean {
  return fit.multiplicities.some((m, j) =>
    nearestPoints(roots, fit.roots.get(j), m).every((k) => {
      const z = roots.get(k);
      const error = ROUNDOFF * rootError(p, floating.sizes[0], z);
      return (
        error < RESOLVED * z.minus(fit.roots.get(j)).abs() &&
        isTyped(z, error, fit.roots.get(j).im !== 0)
      );
    }),
  );
}
