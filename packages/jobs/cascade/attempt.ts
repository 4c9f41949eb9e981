// What the searches for the two forms share.
import { askDecomposer, type Resolved, type Run } from "@nearpoly/core";
import type { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  zeroRootCount,
  type Components,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Fields } from "./fields.js";
import { isBelieved } from "./judge.js";
import type { CascadeFit, Target } from "./refine.js";

export interface Attempt {
  target: Target;
  fit: CascadeFit;
  /** Where the target starts among the filter's taps. */
  delay: number;
  distance: number;
  found: boolean;
  answeredBy?: string;
}

export interface Session extends Pick<Fields, "tolerance" | "noise"> {
  solver: Resolved<"decomposer">;
  run: Run;
}

export interface Search {
  session: Session;
  taps: Vector;
  subfilterLength?: number;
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

export function judged(
  { tolerance, run }: Session,
  target: Target,
  fit: CascadeFit,
  error: number,
): Omit<Attempt, "delay"> {
  const distance = fit.residual.norm() / target.taps.norm();
  const found =
    tolerance === undefined ? isBelieved(target, fit, error, run) : distance <= tolerance;
  return { target, fit, distance, found };
}

export function zerosAround(taps: Vector): [before: number, after: number] {
  return [zeroRootCount(taps), zeroRootCount(taps.reversed())];
}

/** Those below n itself. */
export function divisorsOf(n: number): number[] {
  return Array.from({ length: n >> 1 }, (_, k) => k + 1).filter((k) => n % k === 0);
}
