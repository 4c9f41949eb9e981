// QR by Givens rotations, which clear one entry at a time and so can skip zeros. No rotation is
// spent on an entry that is zero already, and none runs past the last non-zero of its two rows. A
// band of width w costs O(n w²), and a triangle with one more row O(n²).
import { Matrix } from "../dense/matrix.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { PackedRows, rotationFor } from "./rows.js";

/** A factorisation that grows column by column. Q is not kept, but a right-hand side follows it. */
export class GivensQr {
  /** R is this many columns wide so far. */
  size = 0;
  /** The matrix's rows, each with its right-hand side at the end, and then one spare row. */
  private readonly data: PackedRows;
  /** Row i is zero from column ends[i] on. */
  private readonly ends: Int32Array;

  private constructor(
    space: Workspace,
    private readonly rows: number,
    private readonly columns: number,
    complex: boolean,
  ) {
    this.data = new PackedRows(space, rows + 1, columns + 1, complex);
    this.ends = new Int32Array(rows + 1);
  }

  /** A has at least as many rows as columns. */
  static of(space: Workspace, a: Matrix, b: Vector = Vector.zeros(a.rows)): GivensQr {
    if (a.rows < a.columns) throw new RangeError("Givens QR takes no wide matrix.");
    const qr = new GivensQr(space, a.rows, a.columns, a.isComplex || b.isComplex);
    const { re, im } = a.entries;
    for (let j = 0, k = 0; j < a.columns; j++) {
      spend(a.rows);
      for (let i = 0; i < a.rows; i++, k++) {
        if (re[k] === 0 && !im?.[k]) continue;
        qr.data.set(qr.data.address(i, j), re[k], im?.[k]);
        qr.ends[i] = j + 1;
      }
    }
    qr.setRightSide(b);
    return qr;
  }

  /** Brings the first `size` columns into R. */
  extend(size: number = this.columns): this {
    for (; this.size < size; this.size++) {
      spend(this.rows - this.size);
      for (let i = this.size + 1; i < this.rows; i++) this.clear(i, this.size);
    }
    return this;
  }

  triangle(): Matrix {
    const { data, size } = this;
    return Matrix.from(size, size, (i, j) => data.get(data.address(i, j)));
  }

  /** R x */
  apply(x: Vector): Vector {
    const { data, size, rows: spare } = this;
    data.write(data.address(spare, 0), x);
    return Vector.from(size, (i) =>
      data.product(size - i, data.address(i, i), data.address(spare, i)),
    );
  }

  /** Replaces R, which must have all its columns, by the R of [row; R]. */
  addRow(row: Vector): void {
    const spare = this.rows;
    this.data.write(this.data.address(spare, 0), row);
    this.ends[spare] = this.size;
    for (let j = 0; j < this.size; j++) this.clear(spare, j);
  }

  /** The least-squares solution of [row; R] x = b. R stays as it is. */
  solveWithRow(row: Vector, b: Vector): Vector {
    const { data, size } = this;
    return withWorkspace((space) => {
      const copy = new GivensQr(space, size, size, data.complex);
      for (let i = 0; i < size; i++) {
        copy.data.copy(size - i, data, data.address(i, i), copy.data.address(i, i));
      }
      copy.size = size;
      copy.ends.fill(size);
      copy.setRightSide(Vector.concat([b.slice(1), b.slice(0, 1)]));
      copy.addRow(row);
      return copy.solve();
    });
  }

  /** The least-squares solution in the columns so far. A zero pivot gives its unknown the value 0. */
  solve(): Vector {
    const { data, size, rows: spare } = this;
    for (let i = size - 1; i >= 0; i--) {
      const [pivot, unknown] = [data.address(i, i), data.address(spare, i)];
      const known = data.product(size - 1 - i, pivot + 1, unknown + 1);
      const x = data.get(data.address(i, this.columns)).minus(known).over(data.get(pivot));
      if (data.isZero(pivot)) data.set(unknown, 0);
      else data.set(unknown, x.re, x.im);
    }
    return data.read(size, data.address(spare, 0));
  }

  private setRightSide({ re, im }: Vector): void {
    re.forEach((value, i) => this.data.set(this.data.address(i, this.columns), value, im?.[i]));
  }

  /** Clears entry (i, j) against row j. */
  private clear(i: number, j: number): void {
    const { data, ends, columns } = this;
    const x = data.address(j, j);
    const y = data.address(i, j);
    if (data.isZero(y)) return;
    const rotation = rotationFor(data.get(x), data.get(y));
    ends[i] = ends[j] = Math.max(ends[i], ends[j]);
    data.rotate(ends[j] - j, rotation, x, y);
    data.rotate(1, rotation, x + columns - j, y + columns - j);
    data.set(y, 0);
  }
}

/** The factorisation lives in the workspace, and lasts only while `work` runs. */
export function withGivensQr<Result>(a: Matrix, work: (qr: GivensQr) => Result): Result {
  return withWorkspace((space) => work(GivensQr.of(space, a)));
}

/** min ‖A x − b‖, for A of full column rank. On a band it is far cheaper than `leastSquares`. */
export function givensLeastSquares(a: Matrix, b: Vector): Vector {
  return withWorkspace((space) => GivensQr.of(space, a, b).extend().solve());
}
