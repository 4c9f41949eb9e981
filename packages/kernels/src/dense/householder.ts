// Householder QR. A complex reflector I − τ v vᴴ is the product of two real ones, along v and along
// i v, which are orthogonal as real vectors: so one real loop does both kinds.
import { SAFE_SQUARES } from "../complex.js";
import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";

/** Columns of this many doubles in all stay in a first-level cache of 32 kB or near it. */
const PANEL_DOUBLES = 4096;
/** One call of a loop takes no more columns than this, so that the clock has its turns. */
export const COLUMNS_AT_ONCE = 256;

/** Reflectors are kept below the diagonal, with their leading 1 implied. */
export class Reflectors {
  private readonly taus: number[] = [];
  /** A reflector ends at the last non-zero of its column, so a banded matrix costs only its band. */
  private readonly heights: number[] = [];

  private done = 0;

  constructor(private readonly a: PackedMatrix) {}

  /** Triangularises the first `count` columns, and applies the same Qᴴ to all the others. */
  factor(count: number): this {
    const { rows, columns, stride } = this.a;
    const steps = Math.min(count, rows);
    const panel = 4 * Math.max(2, Math.floor(PANEL_DOUBLES / stride / 4));
    for (let first = 0; first < columns; first += panel) {
      const end = Math.min(first + panel, columns);
      for (let k = 0; k < Math.min(steps, end); k++) {
        if (k >= first) this.eliminate(k);
        this.apply(k, Math.max(first, k + 1), end);
      }
    }
    return this;
  }

  /** Builds the reflector that clears column k below the diagonal. Returns its τ. */
  eliminate(k: number): number {
    const { a } = this;
    const { heap } = a.space;
    const start = a.address(k, k);
    const size = this.normFrom(k, k);
    this.taus[k] = 0;
    this.done = k / Math.min(a.rows, a.columns);
    if (size === 0) return 0;
    let last = start + a.width * (a.rows - k) - 1;
    while (heap[last] === 0) last--;
    const height = (this.heights[k] = Math.floor((last - start) / a.width) + 1);
    // v = x + phase ‖x‖ e₁ has no cancellation; it is scaled to v₁ = 1.
    const lead = (a.width === 2 ? a.get(k, k).abs() : Math.abs(heap[start])) + size;
    const below = start + a.width;
    if (a.width === 2) {
      const phase = a.get(k, k).phase();
      a.divide(height - 1, below, lead);
      a.addScaled(height - 1, phase.conjugate().minus(1), below, below);
      a.set(k, k, phase.times(-size));
    } else {
      const sign = heap[start] < 0 ? -1 : 1;
      a.divide(height - 1, below, sign * lead);
      heap[start] = -sign * size;
    }
    // Near underflow the size has lost digits, and only v itself gives a τ that keeps lengths.
    const tau = size > SAFE_SQUARES.min ? lead / size : 2 / (1 + a.norm(height - 1, below) ** 2);
    return (this.taus[k] = tau);
  }

  /** Applies reflector k to the columns from `first` up to `end`. */
  apply(k: number, first: number, end: number): void {
    for (; first < end && this.taus[k] !== 0; first += COLUMNS_AT_ONCE) {
      const count = Math.min(COLUMNS_AT_ONCE, end - first);
      spend(2 * this.a.width ** 2 * this.heights[k] * count, "factoring a matrix", this.done);
      this.reflect(k, first, count);
    }
  }

  private reflect(k: number, first: number, count: number): void {
    const { a } = this;
    const { heap, loops } = a.space;
    const tau = this.taus[k];
    const height = this.heights[k];
    const v = a.address(k, k);
    const target = a.address(k, first);
    const diagonalRe = heap[v];
    heap[v] = 1;
    if (a.width === 2) {
      const diagonalIm = heap[v + 1];
      heap[v + 1] = 0;
      loops.reflect(2 * height, count, tau, a.timesI(height, v), target, a.stride);
      loops.reflect(2 * height, count, tau, v, target, a.stride);
      heap[v + 1] = diagonalIm;
    } else {
      loops.reflect(height, count, tau, v, target, a.stride);
    }
    heap[v] = diagonalRe;
  }

  /** The norm of column j from row i down. */
  normFrom(i: number, j: number): number {
    return this.a.norm(this.a.rows - i, this.a.address(i, j));
  }

  /** R of the first `columns` columns. */
  triangle(columns: number): Matrix {
    const { a } = this;
    const r = a.readBlock(0, 0, Math.min(a.rows, columns), columns);
    const { re, im } = r.entries;
    for (let j = 0; j < r.rows; j++) {
      spend(r.rows);
      for (let below = j * r.rows + j + 1; below < (j + 1) * r.rows; below++) {
        re[below] = 0;
        if (im) im[below] = 0;
      }
    }
    return r;
  }
}

/** The R of A = Q R, with min(rows, columns) rows. Append columns B to A to get Qᴴ B as well. */
export function triangularFactor(a: Matrix): Matrix {
  return withWorkspace((space) =>
    new Reflectors(new PackedMatrix(space, [a])).factor(a.columns).triangle(a.columns),
  );
}

/** A = Q R, thin: Q has min(rows, columns) columns. With `full`, Q is square and R stays thin. */
export function householderQr(a: Matrix, full: boolean = false): { q: Matrix; r: Matrix } {
  return withWorkspace((space) => {
    const steps = Math.min(a.rows, a.columns);
    const width = full ? a.rows : steps;
    const packed = new PackedMatrix(space, [a], a.rows, a.columns + width);
    for (let k = 0; k < width; k++) space.heap[packed.address(k, a.columns + k)] = 1;
    const reflectors = new Reflectors(packed);
    for (let k = 0; k < steps; k++) {
      reflectors.eliminate(k);
      reflectors.apply(k, k + 1, a.columns);
    }
    for (let k = steps - 1; k >= 0; k--) reflectors.apply(k, a.columns + k, packed.columns);
    return { q: packed.readColumns(a.columns, width), r: reflectors.triangle(a.columns) };
  });
}
