// Multiplicity structures, fitted under each model of the errors.
import type { Run } from "@nearpoly/core";
import type { ErrorModel, Ties, Weighed } from "@nearpoly/evidence";
import { fitTiedRoots, type TiedRootsFit } from "@nearpoly/fitting";
import type { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  envelope,
  preciseRoots,
  RootDiscs,
  separationOf,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Structure } from "./proposals.js";

/** Two fits are one where each root is this much nearer to its counterpart than to the others. */
const SAME_PLACE = 0.02;

/** Above this degree only likely structures are tried, and only crowded roots are looked at. */
export const SMALL_DEGREE = 64;

export function isSmall(p: Polynomial): boolean {
  return degreeOf(p) <= SMALL_DEGREE;
}

/** The polynomial, without its roots at zero. */
export interface Input {
  p: Polynomial;
  /** Its envelope. */
  sizes: Float64Array;
  /** Of p as it stands. */
  roots: Vector;
  discs: RootDiscs;
  /** For each root, the size of relative noise that could carry it to its neighbour. */
  margins: Float64Array;
  run: Run;
}

export function inputOf(p: Polynomial, run: Run): Input {
  const roots = preciseRoots(p, run);
  const discs = new RootDiscs(p, roots);
  const sizes = envelope(p);
  return { p, sizes, roots, discs, margins: discs.margins(sizes), run };
}

export type Fitted = TiedRootsFit & Structure;

export type Pattern = { multiplicities: number[] };
export type Finding = Weighed<Pattern> & { fit?: Fitted };

export function fitted(
  { p, run }: Input,
  { weights }: Pick<ErrorModel, "weights">,
  { roots, multiplicities, answeredBy }: Structure,
): Fitted | undefined {
  const fit = fitTiedRoots([p], weights, { roots, counts: [multiplicities] }, run);
  return fit && { ...fit, multiplicities, answeredBy };
}

export function tiesOf(p: Polynomial, fit: Fitted): Ties {
  return { ...fit, fitted: [p.minus(fit.changes[0])] };
}

export function isSame(fit: Structure, other: Structure): boolean {
  if (fit.roots.length !== other.roots.length) return false;
  return fit.roots.toArray().every((z, j) => {
    const radius = SAME_PLACE * separationOf(z, fit.roots, (k) => k === j);
    return other.multiplicities.some(
      (m, k) => m === fit.multiplicities[j] && other.roots.get(k).minus(z).abs() <= radius,
    );
  });
}
