import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import type { Vector } from "../vector.js";
import { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";

/**
 * In place on the entries at x: solves with the leading upper triangle of this size. Where A has
 * fewer rows than that, the missing ones are those of the identity.
 */
export function backSubstitute(a: PackedMatrix, size: number, x: number): void {
  const { heap, loops } = a.space;
  for (let k = size - 1; k >= 0; k--) {
    const column = a.address(0, k);
    const above = Math.min(k, a.rows);
    spend(above);
    if (a.width === 1) {
      if (k < a.rows) heap[x + k] /= heap[column + k];
      loops.axpy(above, -heap[x + k], column, x);
    } else {
      if (k < a.rows) a.setAt(x + 2 * k, a.getAt(x + 2 * k).over(a.get(k, k)));
      a.addScaled(above, a.getAt(x + 2 * k).negated(), column, x);
    }
  }
}

/** The same with the triangle's adjoint. */
export function forwardSubstitute(a: PackedMatrix, size: number, x: number): void {
  const { heap, loops } = a.space;
  for (let k = 0; k < size; k++) {
    const column = a.address(0, k);
    const above = Math.min(k, a.rows);
    spend(above);
    if (a.width === 1) {
      heap[x + k] -= loops.dot(above, column, x);
      if (k < a.rows) heap[x + k] /= heap[column + k];
    } else {
      const rest = a.getAt(x + 2 * k).minus(a.dot(above, column, x));
      a.setAt(x + 2 * k, k < a.rows ? rest.over(a.get(k, k).conjugate()) : rest);
    }
  }
}

/** Solves R x = b, for square upper triangular R. */
export function solveUpper(r: Matrix, b: Vector): Vector {
  return substitute(squared(r), b, backSubstitute);
}

/** Solves Rᴴ x = b, for square upper triangular R. */
export function solveUpperAdjoint(r: Matrix, b: Vector): Vector {
  return substitute(squared(r), b, forwardSubstitute);
}

/** The R of a wide matrix is singular, and must give no finite solution. */
function squared(r: Matrix): Matrix {
  return r.rows < r.columns ? Matrix.stacked([r, new Matrix(r.columns - r.rows, r.columns)]) : r;
}

export function substitute(r: Matrix, b: Vector, sweep: typeof backSubstitute): Vector {
  return withWorkspace((space) => {
    const packed = new PackedMatrix(space, [r], r.rows, r.columns, r.isComplex || b.isComplex);
    const x = space.allocate(packed.width * r.columns);
    packed.write(x, b, 0, Math.min(b.length, r.columns));
    sweep(packed, r.columns, x);
    return packed.read(r.columns, x);
  });
}
