// The inverse of a positive definite matrix T of Toeplitz blocks, in O(n²) time and O(n) memory, by a
// Levinson recursion that takes in one unknown at a time.
//
// Let Z shift each block down by one, and let lengths and angles be those of xᴴT y. The unknowns come
// in rounds, one from each block, and a shorter block joins later, so that all end together. Each
// block keeps two unit vectors: b is its latest unknown, made orthogonal to all before it; f is its
// first unknown, made orthogonal to the shifts of all those, and to the f of longer blocks. Z keeps
// angles, so Z b lacks only its angles with the f to be the next b, and one hyperbolic rotation with
// each f mends both. In the end T⁻¹ − Z T⁻¹Zᴴ = Σ f fᴴ − Σ (Z b)(Z b)ᴴ, so that
//   T⁻¹ = Σ L(f)L(f)ᴴ − Σ L(Z b)L(Z b)ᴴ,  with L(g) = [g, Z g, Z² g, …],
// which is the formula of Gohberg and Semencul. Its products are convolutions.
import { Complex } from "../complex.js";
import { CALL_COST, type Matrix } from "../dense/matrix.js";
import { PackedMatrix } from "../dense/packed.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { FourierOperator } from "./fourier-operator.js";

export type Inverse = (y: Vector) => Vector;

/** About the floating-point operations that `invertToeplitzBlocks` takes. */
export function inversionCost(lengths: readonly number[]): number {
  return 4 * lengths.length ** 2 * Math.max(...lengths) * lengths.reduce((sum, n) => sum + n);
}

/** Takes the first column of each block of T. Returns y → T⁻¹ y, or undefined if T is not definite. */
export function invertToeplitzBlocks(
  lengths: readonly number[],
  firstColumns: Matrix,
): Inverse | undefined {
  const generators = withWorkspace((space) => new Levinson(space, lengths, firstColumns).run());
  if (!generators) return undefined;
  const longest = Math.max(...lengths);
  const l = new FourierOperator(
    generators.map(() => longest),
    lengths,
    lengths.map((_, a) => generators.map((g) => g[a])),
  );
  const signs = new Float64Array(l.columns).fill(1).fill(-1, l.columns / 2);
  return (y) => l.apply(l.applyAdjoint(y).weighted(signs));
}

/** In its columns the blocks alternate: unknown i of block a is in row `blocks` × i + a. */
class Levinson {
  private readonly blocks: number;
  private readonly longest: number;
  /** For each block a column of f, then of b, then of T at every lag; and one to spare. */
  private readonly work: PackedMatrix;

  constructor(
    space: Workspace,
    private readonly lengths: readonly number[],
    firstColumns: Matrix,
  ) {
    const blocks = (this.blocks = lengths.length);
    const longest = (this.longest = Math.max(...lengths));
    const { isComplex } = firstColumns;
    this.work = new PackedMatrix(space, [], 2 * blocks * longest, 3 * blocks + 1, isComplex);
    for (let a = 0; a < blocks; a++) {
      for (let c = 0, row = 0; c < blocks; c++) {
        spend(CALL_COST * lengths[c]);
        for (let lag = 0; lag < lengths[c]; lag++) {
          const entry = firstColumns.get(row++, a);
          this.work.set(blocks * (longest + lag) + c, 2 * blocks + a, entry);
          this.work.set(blocks * (longest - lag) + a, 2 * blocks + c, entry.conjugate());
        }
      }
    }
  }

  /** Every f, and then every Z b, each cut into its blocks. */
  run(): Vector[][] | undefined {
    const { blocks, longest, lengths, work } = this;
    const order = lengths.map((_, a) => a).sort((a, c) => lengths[c] - lengths[a]);
    for (const [rank, a] of order.entries()) {
      work.set(a, a, new Complex(1));
      const [f, column] = [work.address(0, a), this.columnOfT(a, 0)];
      for (const longer of order.slice(0, rank)) {
        const other = work.address(0, longer);
        work.addScaled(blocks, work.dot(blocks, other, column).negated(), other, f);
      }
      const square = work.dot(blocks, f, column).re;
      if (!(square > 0)) return undefined;
      work.divide(blocks, f, Math.sqrt(square));
    }
    for (let round = 0; round < longest; round++) {
      const rows = blocks * (round + 1);
      const joined = lengths.filter((length) => length > longest - round).length;
      for (const a of order) {
        spend(5 * blocks * rows, "factoring a matrix", (round / longest) ** 2);
        const i = round - longest + lengths[a];
        if (i === 0) this.copy(rows, a, blocks + a);
        else if (i > 0 && !this.takeIn(a, i, rows, order, joined)) return undefined;
      }
    }
    for (let a = 0; a < blocks; a++) this.shift(blocks * longest, blocks + a);
    return [0, blocks].flatMap((first) => lengths.map((_, a) => this.generator(first + a)));
  }

  /** Brings b to unknown i of block a. False if T shows itself indefinite. */
  private takeIn(a: number, i: number, rows: number, order: number[], joined: number): boolean {
    const { blocks, work } = this;
    let b = blocks + a;
    this.shift(rows, b);
    for (let rank = 0; rank < blocks; rank++) {
      // The f of a block that has yet to join must move on, but may leave no trace in b.
      if (rank === joined) this.copy(rows, b, (b = 3 * blocks));
      const f = work.address(0, order[rank]);
      // f is orthogonal to all of b but its new unknown.
      const cosine = work.dot(rows, f, this.columnOfT(a, i)).times(work.get(blocks * i + a, b));
      if (!(cosine.abs() < 1)) return false;
      if (work.width === 2) work.addScaled(rows, cosine.phase().minus(1), f, f);
      const rho = work.width === 2 ? cosine.abs() : cosine.re;
      work.space.loops.rotateHyperbolic(work.width * rows, rho, work.address(0, b), f);
    }
    return true;
  }

  /** The address of T's column for unknown i of block a. */
  private columnOfT(a: number, i: number): number {
    return this.work.address(this.blocks * (this.longest - i), 2 * this.blocks + a);
  }

  private copy(rows: number, from: number, to: number): void {
    const { work } = this;
    work.space.heap.copyWithin(
      work.address(0, to),
      work.address(0, from),
      work.address(rows, from),
    );
  }

  private shift(rows: number, column: number): void {
    const { blocks, work } = this;
    const [top, below] = [work.address(0, column), work.address(blocks, column)];
    work.space.heap.copyWithin(below, top, work.address(rows - blocks, column)).fill(0, top, below);
  }

  private generator(column: number): Vector[] {
    const { blocks, longest, lengths, work } = this;
    const { re, im } = work.read(blocks * longest, work.address(0, column));
    return lengths.map((length, a) => {
      const part = (all: Float64Array): Float64Array =>
        allocateDoubles(length).map((_, i) => all[blocks * i + a]);
      return new Vector(part(re), im && part(im));
    });
  }
}
