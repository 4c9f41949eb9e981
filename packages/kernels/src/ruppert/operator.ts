import { Matrix, type LinearOperator } from "../dense/matrix.js";
import { withWorkspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { BandedQr } from "./banded-qr.js";
import { RuppertPattern } from "./pattern.js";

/**
 * The Ruppert matrix R(h) of (h(x) − h(y)) / (x − y), with h from the lowest power up. For a
 * composite degree it is singular just when h decomposes, or its leading coefficient is zero.
 *
 * It is linear in h: R(h) = Σ hₖ Rₖ, where the Rₖ are integer matrices with disjoint supports and
 * R₀ = 0. So ‖R(h)‖² = Σ |hₖ|² ‖Rₖ‖² in the Frobenius norm. At degree n it has about 3.5 n² rows,
 * 2 n² columns and n⁴ entries.
 */
export class RuppertOperator implements LinearOperator {
  readonly rows: number;
  readonly columns: number;

  /** Polynomials of one degree can share a pattern. */
  constructor(
    readonly h: Vector,
    readonly pattern: RuppertPattern = new RuppertPattern(h.length - 1),
  ) {
    this.rows = pattern.equations.length;
    this.columns = pattern.unknowns.length;
  }

  apply(x: Vector): Vector {
    return this.basisProducts(x).apply(this.h.slice(1));
  }

  applyAdjoint(y: Vector): Vector {
    return this.adjointBasisProducts(y).apply(this.h.slice(1).conjugate());
  }

  /** [R₁x … Rₙx]: the derivative of R(h) x by h₁, …, hₙ. */
  basisProducts(x: Vector): Matrix {
    const { row, column, power, degree } = this.pattern;
    return this.scatter(new Matrix(this.rows, degree), row, power, x, column, 1);
  }

  /** [R₁ᵀy … Rₙᵀy] */
  adjointBasisProducts(y: Vector): Matrix {
    const { row, column, power, degree } = this.pattern;
    return this.scatter(new Matrix(this.columns, degree), column, power, y, row, 1);
  }

  toMatrix(): Matrix {
    const { row, column, power } = this.pattern;
    return this.scatter(new Matrix(this.rows, this.columns), row, column, this.h, power, 0);
  }

  /** Runs work on the QR factorisation, which must not outlive it. */
  factored<Result>(work: (qr: BandedQr) => Result): Result {
    return withWorkspace((space) => work(new BandedQr(space, this.toMatrix(), this.pattern.band)));
  }

  /** For each entry e, adds its factor × source[from[e]] at row i[e] and column j[e] − firstColumn. */
  private scatter(
    zeros: Matrix,
    i: readonly number[],
    j: readonly number[],
    source: Vector,
    from: readonly number[],
    firstColumn: number,
  ): Matrix {
    const { factor } = this.pattern;
    const { rows, columns, entries } = zeros;
    const add = (sums: Float64Array, values: Float64Array): Float64Array => {
      for (let e = 0; e < factor.length; e++) {
        spend(1);
        sums[i[e] + (j[e] - firstColumn) * rows] += factor[e] * values[from[e]];
      }
      return sums;
    };
    const im = source.im && add(allocateDoubles(entries.length), source.im);
    return new Matrix(rows, columns, new Vector(add(entries.re, source.re), im));
  }
}
