import type { Workspace } from "../loops/workspace.js";
import { Vector } from "../vector.js";
import { IMAGINARY, multipleOfIdentity, type PairBlock } from "./pair-block.js";

/**
 * f and b of lattice.ts in the workspace. Each is the address of two columns, stored row after row.
 * Multiplying by x moves f's address back, and no data.
 */
export class LatticeColumns {
  forward: number;
  backward: number;
  rows: number;
  private spare: number;
  /** From the real parts to the imaginary parts; 0 for real columns. */
  private readonly apart: number;
  private readonly block: number;

  /** Both start as these two columns. There is room for so many shifts, each by `stride` rows. */
  constructor(
    private readonly space: Workspace,
    start: readonly Vector[],
    complex: boolean,
    shifts: number,
    private readonly stride: number,
  ) {
    this.rows = Math.max(start[0].length, start[1].length);
    const length = 2 * (this.rows + shifts * stride);
    this.apart = complex ? length : 0;
    this.forward = space.allocate(length + this.apart) + 2 * shifts * stride;
    this.backward = space.allocate(length + this.apart);
    this.spare = space.allocate(length + this.apart);
    this.block = space.allocate(IMAGINARY);
    const { heap } = space;
    start.forEach(({ re, im }, column) => {
      for (const address of [this.forward + column, this.backward + column]) {
        for (let i = 0; i < re.length; i++) heap[address + 2 * i] = re[i];
        if (im) for (let i = 0; i < im.length; i++) heap[address + length + 2 * i] = im[i];
      }
    });
  }

  /** f ← x f */
  shift(): void {
    this.forward -= 2 * this.stride;
    this.rows += this.stride;
  }

  /** (f, b) ← (f + b F, b + f B) */
  mix(forward: PairBlock, backward: PairBlock): void {
    const { forward: f, backward: b, spare } = this;
    this.combine(spare, b, f, backward);
    this.combine(f, f, b, forward);
    this.backward = spare;
    this.spare = b;
  }

  /** X ← X + X S, for an S that changes only one of the columns, by a multiple of the other. */
  shear(x: number, block: PairBlock): void {
    this.combine(x, x, x, block);
  }

  /** XᴴY */
  products(x: number, y: number): PairBlock {
    const { apart } = this;
    const sum = multipleOfIdentity(0);
    this.addProducts(sum, 0, 1, x, y);
    if (apart === 0) return sum;
    this.addProducts(sum, 0, 1, x + apart, y + apart);
    this.addProducts(sum, IMAGINARY, 1, x, y + apart);
    this.addProducts(sum, IMAGINARY, -1, x + apart, y);
    return sum;
  }

  /** One column of f B. */
  forwardTimes(block: PairBlock, column: number): Vector {
    const { space, rows, apart } = this;
    const out = space.allocate(2 * rows + apart);
    this.combine(out, out, this.forward, block);
    const part = (address: number): Float64Array =>
      Vector.from(rows, (i) => space.heap[address + 2 * i + column]).re;
    return new Vector(part(out), apart ? part(out + apart) : null);
  }

  private addProducts(sum: number[], part: number, sign: number, x: number, y: number): void {
    const { heap, loops } = this.space;
    loops.pairProducts(this.rows, x, y, this.block);
    for (let k = 0; k < 4; k++) sum[part + k] += sign * heap[this.block + k];
  }

  /** out ← Z + X B */
  private combine(out: number, z: number, x: number, block: PairBlock): void {
    const { apart } = this;
    this.combinePart(out, z, x, block, 0, 1);
    if (apart === 0) return;
    this.combinePart(out, out, x + apart, block, IMAGINARY, -1);
    this.combinePart(out + apart, z + apart, x + apart, block, 0, 1);
    this.combinePart(out + apart, out + apart, x, block, IMAGINARY, 1);
  }

  private combinePart(
    out: number,
    z: number,
    x: number,
    block: PairBlock,
    part: number,
    sign: number,
  ): void {
    const { heap, loops } = this.space;
    for (let k = 0; k < 4; k++) heap[this.block + k] = sign * block[part + k];
    loops.combinePairs(this.rows, out, z, x, this.block);
  }
}
