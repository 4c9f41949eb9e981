// Whether to believe a common factor. Either its roots lie at sites, or it stands out from the
// factors of the next degrees; and the change that it needs is explained by roundoff, by the digits
// of the input, or by noise far below what anyone would design.
import type { Run } from "@nearpoly/core";
import {
  isExplained,
  isTyped,
  levelOf,
  RESOLVED,
  ROUNDOFF,
  type ErrorModel,
} from "@nearpoly/evidence";
import type { Complex, Vector } from "@nearpoly/kernels";
import { rootError, type Polynomial } from "@nearpoly/polynomial";
import { refineFactors, type FactorFit } from "./refine.js";
import { keepsResponse } from "./response.js";
import type { Site } from "./sites.js";

/** With nothing known of the noise, the relative gap up to which a lone pair is one point. */
const LONE_PAIR = 8e-6;
/** The same for the tightest of several, which bear each other out. */
const TIGHTEST_OF_SEVERAL = 5e-5;
/** Whatever its gap, that pair must be this much tighter than its neighbourhood. */
const LOOSEST_IN_NOISE = 1e-3;
/** No notch is narrower than this share of its frequency. */
const NARROWEST_NOTCH = 1e-7;
/** The relative error of the mean of a multiple root's ring, under roundoff. */
const RING_ERROR = 1e-13;
/** A zero within this many error estimates of the boundary of stability was put there. */
const ON_BOUNDARY = 30;

/**
 * Without sites, how much farther the next degrees must lie. In a narrow-band filter the distance
 * grows by several decades with every conjugate pair. Rounding leaves no room for such a jump, and
 * is held to the frequency response instead.
 */
const LEAST_JUMP = { roundoff: 1e6, rounding: 30, noise: 1e6 };
/** Without sites, a factor of lower degree may just have landed among ill-conditioned roots. */
const LEAST_DEGREE = { roundoff: 2, rounding: 2, noise: 3 };
/** Without sites, louder noise needs a tolerance. */
const LOUDEST_NOISE = 1e-7;

export interface Subject {
  /** The numerator and the denominator, with no roots at the origin. */
  fraction: Polynomial[];
  roots: Vector[];
  floating: ErrorModel;
  rounded?: ErrorModel;
  run: Run;
}

export interface Reading {
  /** Under the floating model, so that readings can be compared. */
  plain: FactorFit;
  /** Under the model that explains it. */
  fit: FactorFit;
  cause: "roundoff" | "rounding" | "noise";
}

export function judgeAtSites(
  subject: Subject,
  plain: FactorFit,
  sites: readonly Site[],
): Reading | undefined {
  if (levelOf(plain) > ROUNDOFF && sites.some((site) => isTypedApart(subject, site))) return;
  const reading = explain(subject, plain);
  if (reading.cause !== "noise") return reading;
  const complex = subject.fraction.some((p) => p.isComplex);
  // A conjugate site only repeats its partner.
  const witnesses = sites
    .filter(({ centre, separation }) => complex || centre.im > -separation / 2)
    .reduce((sum, { pairs }) => sum + pairs, 0);
  const widest = witnesses > 1 ? TIGHTEST_OF_SEVERAL : LONE_PAIR;
  const believed = sites.some(
    ({ cost, separation, centre }) =>
      cost <= LOOSEST_IN_NOISE && cost * separation <= widest * centre.abs(),
  );
  return believed && !sites.some((site) => isNotch(subject, site)) ? reading : undefined;
}

/** For factors whose roots are too ill-conditioned to form sites, as high multiplicities are. */
export function judgeByJump(
  subject: Subject,
  plain: FactorFit,
  nextMisfit: () => number,
): Reading | undefined {
  const reading = explain(subject, plain);
  const { cause } = reading;
  if (plain.conditions < LEAST_DEGREE[cause]) return undefined;
  if (cause === "noise" && levelOf(plain) > LOUDEST_NOISE) return undefined;
  if (cause !== "roundoff" && !keepsResponse(subject, reading.fit)) return undefined;
  return nextMisfit() >= LEAST_JUMP[cause] * Math.max(plain.misfit, ROUNDOFF) ? reading : undefined;
}

function explain({ fraction, floating, rounded, run }: Subject, plain: FactorFit): Reading {
  if (isExplained(plain, floating)) return { plain, fit: plain, cause: "roundoff" };
  const fit = rounded && refineFactors(fraction, rounded, plain.divisor, run);
  if (fit && isExplained(fit, rounded)) return { plain, fit, cause: "rounding" };
  return { plain, fit: plain, cause: "noise" };
}

function errorOf({ fraction, floating }: Subject, side: number, z: Complex): number {
  return ROUNDOFF * rootError(fraction[side], floating.sizes[side], z);
}

/** Whether the zeros and the poles are short decimals that differ, as in (s + 1) / (s + 1.001). */
function isTypedApart(subject: Subject, { roots, zero, pole }: Site): boolean {
  const gap = zero.minus(pole).abs();
  return [zero, pole].every((mean, side) => {
    // The mean of a multiple root's ring is far better known than any root on it.
    const error = roots[side].length === 1 ? errorOf(subject, side, mean) : RING_ERROR * mean.abs();
    return error < RESOLVED * gap && isTyped(mean, error, true);
  });
}

/** A zero on the unit circle or the imaginary axis, with a stable pole just behind it. */
function isNotch(subject: Subject, { zero, pole }: Site): boolean {
  const slack = ON_BOUNDARY * Math.min(errorOf(subject, 0, zero), RING_ERROR * zero.abs());
  const depth = NARROWEST_NOTCH * zero.abs();
  const digital = Math.abs(zero.abs() - 1) <= slack && pole.abs() < 1 - depth;
  return digital || (Math.abs(zero.re) <= slack && pole.re < -depth);
}
