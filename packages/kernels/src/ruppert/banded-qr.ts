// Householder QR of the Ruppert matrix, on its band alone. A column of total degree t meets only the
// equations of total degree t − 1 up to t + P − 1, so each reflector is short, and leaves alone the
// columns that start below it. Q and S are those of the dense factorisation.
import { Complex } from "../complex.js";
import { Reflectors } from "../dense/householder.js";
import { Matrix } from "../dense/matrix.js";
import { PackedMatrix } from "../dense/packed.js";
import { backSubstitute, forwardSubstitute } from "../dense/triangular.js";
import type { Workspace } from "../loops/workspace.js";
import { Vector } from "../vector.js";
import { smallestSingularValues, smallestSingularVector } from "./lanczos.js";
import type { Band } from "./pattern.js";

/** Reflectors reach down to `rows`, so lowering it confines them to the band. */
class BandedMatrix extends PackedMatrix {
  declare rows: number;
}

/** A = Q [S; 0], with Q square and S upper triangular. It lives as long as its workspace. */
export class BandedQr {
  readonly columns: number;
  /** The size of A's rounding errors. A smaller pivot is raised to it, so that S can be solved with. */
  readonly rounding: number;
  /** A, and one more column for the vector at hand. */
  private readonly packed: BandedMatrix;
  private readonly reflectors: Reflectors;
  private readonly rows: number;

  constructor(
    space: Workspace,
    a: Matrix,
    private readonly band: Band,
  ) {
    this.rows = a.rows;
    this.columns = a.columns;
    this.packed = new BandedMatrix(space, [a], a.rows, a.columns + 1);
    this.reflectors = new Reflectors(this.packed);
    this.rounding = Number.EPSILON * a.entries.norm() || 1;
    for (let k = 0; k < a.columns; k++) {
      this.packed.rows = band.rowEnd[k];
      this.reflectors.eliminate(k);
      this.reflectors.apply(k, k + 1, band.columnEnd[k]);
      if (this.packed.get(k, k).abs() >= this.rounding) continue;
      this.packed.set(k, k, new Complex(this.rounding));
    }
  }

  /** Q y */
  rotateBack(y: Vector): Vector {
    return this.inPlace(y, this.rows, () => {
      for (let k = this.columns - 1; k >= 0; k--) this.reflect(k);
    });
  }

  /** Qᴴ y, as its parts within and outside the range of A. */
  rotate(y: Vector): [within: Vector, outside: Vector] {
    const rotated = this.inPlace(y, this.rows, () => {
      for (let k = 0; k < this.columns; k++) this.reflect(k);
    });
    return [rotated.slice(0, this.columns), rotated.slice(this.columns)];
  }

  /** The same for each column. */
  rotateColumns(b: Matrix): [within: Matrix, outside: Matrix] {
    const parts = Array.from({ length: b.columns }, (_, j) => this.rotate(b.column(j)));
    const part = (i: number): Matrix => Matrix.fromColumns(parts.map((pair) => pair[i]));
    return [part(0), part(1)];
  }

  /** S⁻¹ b */
  solve(b: Vector): Vector {
    return this.inPlace(b, this.columns, (x) => backSubstitute(this.packed, this.columns, x));
  }

  /** S⁻ᴴ b */
  solveAdjoint(b: Vector): Vector {
    return this.inPlace(b, this.columns, (x) => forwardSubstitute(this.packed, this.columns, x));
  }

  /** Smallest first, each an estimate from above. */
  smallestSingularValues(count: number): Float64Array {
    return smallestSingularValues(this, count);
  }

  /** The right one, of norm 1. */
  smallestSingularVector(): Vector {
    return smallestSingularVector(this);
  }

  private reflect(k: number): void {
    this.packed.rows = this.band.rowEnd[k];
    this.reflectors.apply(k, this.columns, this.columns + 1);
  }

  /** Runs linear work on a copy of x in the spare column. */
  private inPlace(x: Vector, length: number, work: (address: number) => void): Vector {
    const { packed } = this;
    if (x.im && packed.width === 1) {
      const [re, im] = [x.re, x.im].map((part) => this.inPlace(new Vector(part), length, work).re);
      return new Vector(re, im);
    }
    for (let i = 0; i < length; i++) packed.set(i, this.columns, x.get(i));
    const address = packed.address(0, this.columns);
    packed.rows = this.rows;
    work(address);
    return packed.read(length, address);
  }
}
