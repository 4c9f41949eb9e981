import type { Vector } from "../vector.js";
import { bandedCost, solveBanded, type Pin } from "./banded.js";
import type { BlockToeplitzOperator, LeastSquaresFit } from "./block-operator.js";
import { inversionCost, type Inverse } from "./inverse.js";
import { solveIteratively } from "./iterative.js";
import { EvenForm } from "./even-weights.js";

/** Up to this many operations, the banded QR is at least as fast as conjugate gradients. */
const BANDED_UP_TO = 6e7;
/** So many operations a row mean a band of 100, and 2 kB a row. Wider bands would fill the memory. */
const BANDED_UP_TO_PER_ROW = 1.2e5;

export type BlockToeplitzSolver = (
  a: BlockToeplitzOperator,
  b: Vector,
  pin?: Pin,
) => LeastSquaresFit;

/**
 * Least squares by banded QR where the bands are narrow, and by conjugate gradients where they are
 * wide, unless those fail. One solver serves a run of similar systems, which share a preconditioner.
 * `border` lists the unknown blocks that are not bands; a pin must lie in one of them.
 */
export function blockToeplitzSolver(border: readonly number[] = []): BlockToeplitzSolver {
  let inverse: Inverse | undefined;
  let iterates = true;
  return (a, b, pin) => {
    if (iterates && isWide(a, border)) {
      const even = new EvenForm(a);
      inverse ??= even.invertGram();
      const fit = inverse && solveIteratively(even, b, inverse);
      if (fit) return fit;
      iterates = false;
    }
    return solveBanded(a, b, border, pin);
  };
}

function isWide(a: BlockToeplitzOperator, border: readonly number[]): boolean {
  const limit = Math.min(inversionCost(a.lengths), BANDED_UP_TO_PER_ROW * a.rows);
  return bandedCost(a, border) > Math.max(BANDED_UP_TO, limit);
}
