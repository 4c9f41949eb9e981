import { Complex, type Scalar } from "../complex.js";
import { withWorkspace } from "../loops/workspace.js";
import { allocateDoubles, copyDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";

/** A call for one entry takes about as long as this many multiplications. */
export const CALL_COST = 16;

/** Anything that multiplies a vector, whether or not it stores its entries. */
export interface LinearOperator {
  readonly rows: number;
  readonly columns: number;
  /** A x */
  apply(x: Vector): Vector;
  /** Aᴴ y */
  applyAdjoint(y: Vector): Vector;
}

/** A dense real or complex matrix, stored column after column. */
export class Matrix implements LinearOperator {
  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly entries: Vector = new Vector(allocateDoubles(rows * columns)),
  ) {
    if (typeof columns !== "number")
      throw new TypeError("Make a Matrix from its rows with Matrix.from.");
  }

  /** From its size and a function of the row and the column, or from a list of its rows. */
  static from(rows: number, columns: number, entry: (i: number, j: number) => Scalar): Matrix;
  static from(rows: readonly (readonly Scalar[])[]): Matrix;
  static from(
    rows: number | readonly (readonly Scalar[])[],
    columns: number = 0,
    entry: (i: number, j: number) => Scalar = () => 0,
  ): Matrix {
    if (typeof rows !== "number") {
      const width = rows[0]?.length ?? 0;
      if (rows.some((row) => row.length !== width))
        throw new RangeError("The rows differ in length.");
      return Matrix.from(rows.length, width, (i, j) => Complex.of(rows[i][j]));
    }
    const matrix = new Matrix(rows, columns);
    for (let j = 0; j < columns; j++) {
      spend(CALL_COST * rows);
      for (let i = 0; i < rows; i++) matrix.set(i, j, entry(i, j));
    }
    return matrix;
  }

  static identity(size: number): Matrix {
    return Matrix.from(size, size, (i, j) => (i === j ? 1 : 0));
  }

  /** Shorter columns are padded with zeros at the bottom. */
  static fromColumns(columns: readonly Vector[]): Matrix {
    const rows = columns.reduce((most, column) => Math.max(most, column.length), 0);
    const matrix = new Matrix(rows, columns.length);
    columns.forEach((column, j) => matrix.setColumn(j, column));
    return matrix;
  }

  /** [A B …], for blocks of equal height. */
  static beside(blocks: readonly Matrix[]): Matrix {
    const columns = blocks.reduce((sum, block) => sum + block.columns, 0);
    const matrix = new Matrix(blocks[0].rows, columns);
    let left = 0;
    for (const block of blocks) {
      matrix.setBlock(0, left, block);
      left += block.columns;
    }
    return matrix;
  }

  /** [A; B; …], for blocks of equal width. */
  static stacked(blocks: readonly Matrix[]): Matrix {
    const rows = blocks.reduce((sum, block) => sum + block.rows, 0);
    const matrix = new Matrix(rows, blocks[0].columns);
    let top = 0;
    for (const block of blocks) {
      matrix.setBlock(top, 0, block);
      top += block.rows;
    }
    return matrix;
  }

  get isComplex(): boolean {
    return this.entries.isComplex;
  }

  get(i: number, j: number): Complex {
    return this.entries.get(i + j * this.rows);
  }

  set(i: number, j: number, value: Scalar): void {
    this.entries.set(i + j * this.rows, value);
  }

  /** A copy. */
  column(j: number): Vector {
    return this.entries.slice(j * this.rows, (j + 1) * this.rows);
  }

  /** A copy. */
  row(i: number): Vector {
    return Vector.from(this.columns, (j) => this.get(i, j));
  }

  setColumn(j: number, values: Vector, top: number = 0): void {
    this.entries.setSlice(top + j * this.rows, values);
  }

  setBlock(top: number, left: number, block: Matrix): void {
    copyBlock(block, 0, this, top + left * this.rows, block.rows, block.columns);
  }

  /** A copy. */
  block(top: number, left: number, rows: number, columns: number): Matrix {
    const block = new Matrix(rows, columns);
    copyBlock(this, top + left * this.rows, block, 0, rows, columns);
    return block;
  }

  adjoint(): Matrix {
    return Matrix.from(this.columns, this.rows, (i, j) => this.get(j, i).conjugate());
  }

  /** diag(rowWeights) A diag(columnWeights); either may be left out. */
  weighted(rowWeights?: Float64Array, columnWeights?: Float64Array): Matrix {
    const { rows, columns } = this;
    const weigh = (part: Float64Array): Float64Array => {
      const result = allocateDoubles(part.length);
      for (let j = 0; j < columns; j++) {
        spend(rows);
        const scale = columnWeights ? columnWeights[j] : 1;
        for (let i = 0; i < rows; i++) {
          result[i + j * rows] = part[i + j * rows] * scale * (rowWeights ? rowWeights[i] : 1);
        }
      }
      return result;
    };
    const { re, im } = this.entries;
    return new Matrix(rows, columns, new Vector(weigh(re), im && weigh(im)));
  }

  // One product with a vector reads each entry once, which is all that copying it would do.
  apply(x: Vector): Vector {
    return this.product(x, false);
  }

  applyAdjoint(y: Vector): Vector {
    return this.product(y, true);
  }

  private product(x: Vector, adjoint: boolean): Vector {
    const { rows, columns, entries } = this;
    const length = adjoint ? columns : rows;
    const add = (sum: Float64Array, sign: number, a: Float64Array, b: Float64Array): void => {
      for (let j = 0, start = 0; j < columns; j++, start += rows) {
        spend(rows);
        if (adjoint) {
          let inner = 0;
          for (let i = 0; i < rows; i++) inner += a[start + i] * b[i];
          sum[j] += sign * inner;
        } else {
          const factor = sign * b[j];
          for (let i = 0; i < rows; i++) sum[i] += factor * a[start + i];
        }
      }
    };
    const [re, im] = [allocateDoubles(length), entries.im || x.im ? allocateDoubles(length) : null];
    const turn = adjoint ? -1 : 1;
    add(re, 1, entries.re, x.re);
    if (im && x.im) add(im, 1, entries.re, x.im);
    if (im && entries.im) add(im, turn, entries.im, x.re);
    if (entries.im && x.im) add(re, -turn, entries.im, x.im);
    return new Vector(re, im);
  }

  times(other: Matrix): Matrix {
    const { rows, columns: depth } = this;
    const size = rows * other.columns;
    return withWorkspace((space) => {
      const column = space.allocate(depth);
      const addProduct = (sum: number, sign: number, left: number, right: Float64Array): void => {
        for (let j = 0; j < other.columns; j++) {
          spend(rows * depth, "multiplying matrices", j / other.columns);
          for (let k = 0; k < depth; k++) space.heap[column + k] = sign * right[k + j * depth];
          space.loops.addColumns(rows, depth, left, rows, column, sum + j * rows);
        }
      };
      const complex = this.isComplex || other.isComplex;
      const re = space.allocate(size);
      const im = space.allocate(complex ? size : 0);
      const leftRe = space.put(this.entries.re);
      addProduct(re, 1, leftRe, other.entries.re);
      if (other.entries.im) addProduct(im, 1, leftRe, other.entries.im);
      if (this.entries.im) {
        const leftIm = space.put(this.entries.im);
        addProduct(im, 1, leftIm, other.entries.re);
        if (other.entries.im) addProduct(re, -1, leftIm, other.entries.im);
      }
      const entries = new Vector(space.take(re, size), complex ? space.take(im, size) : null);
      return new Matrix(rows, other.columns, entries);
    });
  }
}

/** `start` and `offset` index the entries of each block's top left corner. */
function copyBlock(
  from: Matrix,
  start: number,
  to: Matrix,
  offset: number,
  rows: number,
  columns: number,
): void {
  const [source, target] = [from.entries, to.entries];
  if (source.im) target.im ??= allocateDoubles(target.length);
  for (let j = 0; j < columns; j++, start += from.rows, offset += to.rows) {
    spend(rows);
    copyDoubles(source.re, start, target.re, offset, rows);
    if (source.im && target.im) copyDoubles(source.im, start, target.im, offset, rows);
    else target.im?.fill(0, offset, offset + rows);
  }
}
