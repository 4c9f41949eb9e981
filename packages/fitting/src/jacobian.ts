// What a fit asks of its Jacobian J, which is dense, or else long bands with a narrow border.
import {
  leastSquares,
  Matrix,
  solveBanded,
  solveUpperAdjoint,
  ToeplitzOperator,
  triangularFactor,
  Vector,
  type BlockToeplitzOperator,
  type LeastSquaresFit,
} from "@nearpoly/kernels";

export interface Jacobian {
  /** The change that explains most of a residual, and what it leaves. */
  solve(residual: Vector): { change: Vector; left: Vector };
  columnNorms(): Float64Array;
  /** Of a quantity that changes by gᴴ δ, under noise of size 1. With J = Q R, it is ‖R⁻ᴴ g‖. */
  standardError(gradient: Vector): number;
}

export function denseJacobian(a: Matrix): Jacobian {
  let r: Matrix | undefined;
  return {
    solve(residual) {
      const change = leastSquares(a, residual);
      return { change, left: residual.minus(a.apply(change)) };
    },
    columnNorms: () => Vector.from(a.columns, (j) => a.column(j).norm()).re,
    standardError: (gradient) => solveUpperAdjoint((r ??= triangularFactor(a)), gradient).norm(),
  };
}

/** Its time and memory are linear in the length of the bands. */
export function bandedJacobian(a: BlockToeplitzOperator, border: readonly number[]): Jacobian {
  let fit: LeastSquaresFit | undefined;
  const normOf = (block: number, shift: number): number =>
    a.blockRows.reduce((norm, { filters, weights }) => {
      return Math.hypot(norm, filters[block]?.weighted(weights.subarray(shift)).norm() ?? 0);
    }, 0);
  return {
    solve(residual) {
      fit = solveBanded(a, residual, border);
      return { change: fit.solution, left: residual.minus(a.apply(fit.solution)) };
    },
    columnNorms: () =>
      Vector.concat(a.lengths.map((length, b) => Vector.from(length, (k) => normOf(b, k)))).re,
    standardError(gradient) {
      fit ??= solveBanded(a, Vector.zeros(a.rows), border);
      return Math.sqrt(gradient.dot(fit.solveNormal(gradient)).abs());
    },
  };
}

export function matrixOf({ lengths, blockRows }: BlockToeplitzOperator): Matrix {
  return Matrix.stacked(
    blockRows.map(({ filters, weights }) =>
      Matrix.beside(
        filters.map((filter, block) =>
          filter
            ? new ToeplitzOperator(filter, lengths[block]).toMatrix()
            : new Matrix(weights.length, lengths[block]),
        ),
      ).weighted(weights),
    ),
  );
}
