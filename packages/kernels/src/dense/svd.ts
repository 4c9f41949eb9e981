// The SVD by one-sided Jacobi rotations (Hestenes, 1958): rotate pairs of columns until all are
// orthogonal. It runs on the R of a QR factorisation, which has the same values and right vectors.
// The values alone come far faster from a bidiagonal form.
import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { bidiagonalOf } from "./bidiagonal.js";
import { bidiagonalSingularValues } from "./dqds.js";
import { triangularFactor } from "./householder.js";
import { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";

/** Convergence is quadratic, and takes about ten sweeps; this only bounds the loop. */
const MAX_SWEEPS = 60;
/** A column this far below the largest entry is zero to any precision that the input has. */
const NEGLIGIBLE = Number.EPSILON ** 2;

export interface SingularSystem {
  /** Largest first, one per column of A: a wide matrix has zeros at the end. */
  values: Float64Array;
  /** The right singular vectors, as columns. A v / σ gives the left ones. */
  vectors: Matrix;
}

/**
 * Largest first; there are min(rows, columns) of them. Each is accurate to ε times the largest, and
 * for an upper bidiagonal matrix to ε times itself. `svd` is slower, but keeps small columns' digits.
 */
export function singularValues(a: Matrix): Float64Array {
  return bidiagonalSingularValues(bidiagonalOf(a.rows < a.columns ? a.adjoint() : a));
}

export function svd(a: Matrix): SingularSystem {
  const r = triangularFactor(a);
  const scale = r.entries.maxAbs() || 1;
  const scaled = new Matrix(r.rows, r.columns, r.entries.over(scale));
  return withWorkspace((space) => {
    // The identity rides below R, and gathers the rotations.
    const packed = new PackedMatrix(space, [Matrix.stacked([scaled, Matrix.identity(r.columns)])]);
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) if (!rotateAllPairs(packed, r.rows)) break;
    const columns = Array.from({ length: r.columns }, (_, j) => ({
      value: scale * packed.read(r.rows, packed.address(0, j)).norm(),
      vector: packed.read(r.columns, packed.address(r.rows, j)),
    })).sort((x, y) => y.value - x.value);
    return {
      values: Vector.of(columns.map((column) => column.value)).re,
      vectors: Matrix.fromColumns(columns.map((column) => column.vector)),
    };
  });
}

/** Eigenvalues, largest first, and eigenvectors of a Hermitian matrix, accurate to ε‖A‖. */
export function hermitianEigensystem(a: Matrix): SingularSystem {
  // The shift makes A positive semi-definite, so that its SVD is its eigensystem.
  const shift = a.entries.norm();
  const shifted = a.entries.plus(Matrix.identity(a.rows).entries.times(shift));
  const { values, vectors } = svd(new Matrix(a.rows, a.columns, shifted));
  return { values: values.map((value) => value - shift), vectors };
}

/** One sweep. Returns whether any pair still needed a rotation. */
function rotateAllPairs(a: PackedMatrix, height: number): boolean {
  const { loops } = a.space;
  const squareOf = (j: number): number =>
    loops.dot(a.width * height, a.address(0, j), a.address(0, j));
  const squares = Float64Array.from({ length: a.columns }, (_, j) => squareOf(j));
  const orthogonal = height * Number.EPSILON ** 2;
  let rotated = false;
  for (let j = 0; j < a.columns; j++) {
    const x = a.address(0, j);
    for (let k = j + 1; k < a.columns; k++) {
      spend(4 * a.stride, "finding singular vectors");
      const y = a.address(0, k);
      const xx = squares[j];
      const yy = squares[k];
      if (Math.min(xx, yy) < NEGLIGIBLE ** 2) continue;
      const xy = a.width === 2 ? a.dot(height, x, y) : undefined;
      const overlap = xy ? xy.abs() : loops.dot(height, x, y);
      if (!(overlap * overlap > orthogonal * xx * yy)) continue;
      // A phase on y makes xᴴy real, and then a real rotation does the rest.
      if (xy) a.addScaled(a.rows, xy.phase().conjugate().minus(1), y, y);
      // This branch of the angle leaves the larger column first, which speeds convergence.
      const half = (xx - yy) / 2;
      const reach = Math.abs(half) + Math.sqrt(half * half + overlap * overlap);
      const scale = 1 / Math.sqrt(reach * reach + overlap * overlap);
      if (half >= 0) loops.rotate(a.stride, reach * scale, overlap * scale, x, y);
      else loops.rotate(a.stride, overlap * scale, reach * scale, x, y);
      const moved = (overlap * overlap) / reach;
      squares[j] = Math.max(xx, yy) + moved;
      // A square that loses most of itself has lost its digits too.
      squares[k] = 2 * moved < Math.min(xx, yy) ? Math.min(xx, yy) - moved : squareOf(k);
      rotated = true;
    }
  }
  return rotated;
}
