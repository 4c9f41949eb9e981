// A matrix in the workspace. A complex column is stored as a real column of twice the height, real
// and imaginary parts alternating, so the real loops serve complex data at no extra cost.
import { Complex, SAFE_SQUARES } from "../complex.js";
import type { Workspace } from "../loops/workspace.js";
import { allocateDoubles, copyDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { Matrix } from "./matrix.js";

/** A millisecond of copying. */
const ENTRIES_AT_ONCE = 2 ** 19;

export class PackedMatrix {
  /** Doubles per entry. */
  readonly width: 1 | 2;
  /** Doubles per column. */
  readonly stride: number;
  private readonly start: number;
  private readonly turned: number;

  /** Packs the blocks side by side. With none, and a shape, it holds zeros. */
  constructor(
    readonly space: Workspace,
    blocks: readonly Matrix[],
    readonly rows: number = blocks[0].rows,
    readonly columns: number = blocks.reduce((sum, block) => sum + block.columns, 0),
    complex: boolean = blocks.some((block) => block.isComplex),
  ) {
    this.width = complex ? 2 : 1;
    this.stride = this.width * rows;
    this.turned = space.allocate(this.stride);
    this.start = space.allocate(this.stride * columns);
    let address = this.start;
    for (const { entries } of blocks) {
      for (let first = 0; first < entries.length; first += ENTRIES_AT_ONCE) {
        const count = Math.min(ENTRIES_AT_ONCE, entries.length - first);
        spend(count);
        this.write(address, entries, first, count);
        address += this.width * count;
      }
    }
  }

  /** Copies `count` entries, from entry `first` on, over zeros at this address. */
  write(address: number, { re, im }: Vector, first: number, count: number): void {
    const { heap } = this.space;
    if (this.width === 1) copyDoubles(re, first, heap, address, count);
    else for (let i = 0; i < count; i++) heap[address + 2 * i] = re[first + i];
    if (im) for (let i = 0; i < count; i++) heap[address + 2 * i + 1] = im[first + i];
  }

  address(i: number, j: number): number {
    return this.start + this.width * i + this.stride * j;
  }

  get(i: number, j: number): Complex {
    return this.getAt(this.address(i, j));
  }

  set(i: number, j: number, value: Complex): void {
    this.setAt(this.address(i, j), value);
  }

  getAt(address: number): Complex {
    const { heap } = this.space;
    return new Complex(heap[address], this.width === 2 ? heap[address + 1] : 0);
  }

  setAt(address: number, value: Complex): void {
    this.space.heap[address] = value.re;
    if (this.width === 2) this.space.heap[address + 1] = value.im;
  }

  /** The address of i x, for `count` complex entries at x. It lasts until the next call. */
  timesI(count: number, x: number): number {
    this.space.loops.timesI(count, x, this.turned);
    return this.turned;
  }

  /** xᴴ y over `count` entries. */
  dot(count: number, x: number, y: number): Complex {
    const { loops } = this.space;
    const im = this.width === 2 ? loops.dot(2 * count, this.timesI(count, x), y) : 0;
    return new Complex(loops.dot(this.width * count, x, y), im);
  }

  /** y ← y + a x over `count` entries; x may be y. */
  addScaled(count: number, a: Complex, x: number, y: number): void {
    const { loops } = this.space;
    const turned = this.width === 2 ? this.timesI(count, x) : undefined;
    loops.axpy(this.width * count, a.re, x, y);
    if (turned !== undefined) loops.axpy(2 * count, a.im, turned, y);
  }

  /** x ← x / divisor over `count` entries. */
  divide(count: number, x: number, divisor: number): void {
    const { heap } = this.space;
    for (let i = x, end = x + this.width * count; i < end; i++) heap[i] /= divisor;
  }

  /** The 2-norm of `count` entries, safe from overflow and underflow. */
  norm(count: number, x: number): number {
    spend(count);
    const squares = this.space.loops.dot(this.width * count, x, x);
    if (squares > SAFE_SQUARES.min && squares < SAFE_SQUARES.max) return Math.sqrt(squares);
    return this.read(count, x).norm();
  }

  /** A copy of `count` entries, from this address on. */
  read(count: number, address: number): Vector {
    return this.unpack(address, count, 1);
  }

  readBlock(top: number, left: number, rows: number, columns: number): Matrix {
    return new Matrix(rows, columns, this.unpack(this.address(top, left), rows, columns));
  }

  /** A copy of `count` whole columns. */
  readColumns(first: number, count: number): Matrix {
    return this.readBlock(0, first, this.rows, count);
  }

  private unpack(address: number, rows: number, columns: number): Vector {
    const { heap } = this.space;
    const re = allocateDoubles(rows * columns);
    const im = this.width === 2 ? allocateDoubles(rows * columns) : null;
    for (let j = 0; j < columns; j++, address += this.stride) {
      spend(rows);
      if (!im) copyDoubles(heap, address, re, j * rows, rows);
      for (let i = 0; im && i < rows; i++) {
        re[j * rows + i] = heap[address + 2 * i];
        im[j * rows + i] = heap[address + 2 * i + 1];
      }
    }
    return new Vector(re, im);
  }
}
