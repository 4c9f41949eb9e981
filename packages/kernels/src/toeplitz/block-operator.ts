import type { LinearOperator } from "../dense/matrix.js";
import { Vector } from "../vector.js";
import { convolve, correlate } from "./convolution.js";

/** weights ⊙ Σₐ filters[a] ∗ xₐ. A null filter is a zero block. */
export interface BlockRow {
  weights: Float64Array;
  filters: readonly (Vector | null)[];
}

/** The solution of min ‖A x − b‖, with what its factorisation knows of A. */
export interface LeastSquaresFit {
  solution: Vector;
  /** ‖A x − b‖ */
  residual: number;
  /** (AᴴA)⁻¹ y, exactly or roughly. A shorter y takes only the leading block of the inverse. */
  solveNormal(y: Vector): Vector;
  /** log √det AᴴA, where the method finds it. */
  logDeterminant?: number;
}

/** Weighted sums of convolutions: the Jacobian of any product of polynomials has this shape. */
export class BlockToeplitzOperator implements LinearOperator {
  readonly rows: number;
  readonly columns: number;
  readonly heights: number[];

  /** The unknown is the blocks xₐ, of these lengths, end to end. */
  constructor(
    readonly lengths: readonly number[],
    readonly blockRows: readonly BlockRow[],
  ) {
    this.heights = blockRows.map((row) => row.weights.length);
    this.rows = this.heights.reduce((sum, height) => sum + height);
    this.columns = lengths.reduce((sum, length) => sum + length);
  }

  get isComplex(): boolean {
    return this.blockRows.some((row) => row.filters.some((filter) => filter?.isComplex));
  }

  apply(x: Vector): Vector {
    const blocks = x.split(this.lengths);
    return Vector.concat(
      this.blockRows.map(({ weights, filters }) => {
        const sum = Vector.zeros(weights.length);
        filters.forEach((filter, a) => filter && sum.addScaled(1, convolve(filter, blocks[a])));
        return sum.weighted(weights);
      }),
    );
  }

  applyAdjoint(y: Vector): Vector {
    const sums = this.lengths.map(Vector.zeros);
    y.split(this.heights).forEach((part, i) => {
      const { weights, filters } = this.blockRows[i];
      const weighted = part.weighted(weights);
      filters.forEach((filter, a) => filter && sums[a].addScaled(1, correlate(weighted, filter)));
    });
    return Vector.concat(sums);
  }
}
