// What the searches for the two forms share.
import { askDecomposer, type KnownErrors, type Resolved, type Run } from "@nearpoly/core";
import { beatsNone, weighByGap, type ErrorModel, type Gap, type Weighed } from "@nearpoly/evidence";
import type { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  leadingOf,
  zeroRootCount,
  type Components,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import { gapOf } from "./decoy.js";
import type { Fields } from "./fields.js";
import { fitWeights, refineCascade, type CascadeFit, type Target } from "./refine.js";

/** Relative to the taps' norm: roundoff, with room for taps made through an FFT or printed. */
export const EXACT = 1e-13;
/** What a result credits when the decomposer's start was not the one that led to it. */
export const OWN_FIT = "tap-domain-fit";

export interface Attempt {
  target: Target;
  fit: CascadeFit;
  /** Where the target starts among the filter's taps. */
  delay: number;
  distance: number;
  found: boolean;
  /** Against no cascade. Missing where a tolerance or an exact fit settles it. */
  weighed?: Weighed<object> & { gap: Gap };
  answeredBy?: string;
}

export interface Session extends Pick<Fields, "tolerance" | "noise" | "subfilterLength"> {
  solver: Resolved<"decomposer">;
  run: Run;
  known: KnownErrors;
  errors: ErrorModel;
  /** The norm of the error that their rounding leaves in the taps, or 0. */
  rounding: number;
}

export interface Search {
  session: Session;
  taps: Vector;
}

/** The decomposer's nearest pair with this inner degree, however far it is. */
export function decomposed(
  { solver, run, tolerance, noise: chosen }: Session,
  data: Polynomial,
  innerDegree: number,
  noise: Noise | undefined = chosen,
): Components & Pick<Attempt, "answeredBy"> {
  const degrees = { outerDegree: degreeOf(data) / innerDegree, innerDegree, degreesGiven: true };
  const problem = { data, complex: data.isComplex, ...degrees, tolerance, noise };
  const { pair, candidate } = askDecomposer(solver, { input: "coefficients", ...problem }, run);
  return { ...pair, answeredBy: candidate.answeredBy };
}

/** From the decomposer's subfilter. That of a solver that answers alone stays as it is. */
export function fittedFrom(
  { solver, run }: Session,
  target: Target,
  subfilter: Vector,
): CascadeFit {
  return solver.isAlone
    ? fitWeights(target, subfilter.over(subfilter.norm()))
    : refineCascade(target, subfilter, run);
}

export function judged(
  { tolerance, subfilterLength, known, errors, rounding, run }: Session,
  target: Target,
  fit: CascadeFit,
): Omit<Attempt, "delay"> {
  const distance = fit.residual.norm() / target.taps.norm();
  // A fit that keeps the zeros round the taps is a smaller cascade, or the filter itself, with zeros added.
  const isPadded = leadingOf(target.taps).abs() === 0 && subfilterLength === undefined;
  if (isPadded && distance <= EXACT) return { target, fit, distance: Infinity, found: false };
  const isWithin = distance <= (tolerance ?? EXACT);
  if (isWithin || tolerance !== undefined) return { target, fit, distance, found: isWithin };
  const gap = gapOf(target, fit, run);
  const weighed = { ...weighByGap({ isTied: true }, errors, gap), gap };
  // A cascade that rounds to the same taps is the same filter, so only the move beyond that does harm.
  const claim = { ...weighed, distance: Math.max(EXACT, distance - rounding / target.taps.norm()) };
  return { target, fit, distance, found: beatsNone(claim, known), weighed };
}

/** Whether the taps' rounding, or roundoff, explains all that the fit misses. */
export function isWithinRounding(
  { target, fit }: Pick<Attempt, "target" | "fit">,
  { rounding }: Session,
): boolean {
  return fit.residual.norm() <= Math.max(rounding, EXACT * target.taps.norm());
}

export function byDistance(a: Attempt, b: Attempt): number {
  return a.distance - b.distance;
}

export function zerosAround(taps: Vector): [before: number, after: number] {
  return [zeroRootCount(taps), zeroRootCount(taps.reversed())];
}

/** Those below n itself. */
export function divisorsOf(n: number): number[] {
  return Array.from({ length: n >> 1 }, (_, k) => k + 1).filter((k) => n % k === 0);
}
