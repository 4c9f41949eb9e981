// Rows in the workspace, for rotations to run along. A complex row keeps its real and imaginary
// parts apart. Multiplying it by a phase is then a real rotation of the two parts, and a complex
// Givens rotation is that phase followed by one real rotation: the real loop does it all.
import { Complex, modulus } from "../complex.js";
import type { Workspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";

/** y ← phase × y, and then (x, y) ← (c x + s y, c y − s x). */
export interface Rotation {
  c: number;
  s: number;
  phase: Complex;
}

const ONE = new Complex(1);

/** The rotation that takes (x, y) to a multiple of (1, 0). */
export function rotationFor(x: Complex, y: Complex): Rotation {
  const real = x.im === 0 && y.im === 0;
  const [a, b] = real ? [x.re, y.re] : [x.abs(), y.abs()];
  const length = modulus(a, b);
  if (length === 0) return { c: 1, s: 0, phase: ONE };
  const phase = real ? ONE : x.phase().times(y.phase().conjugate());
  return { c: a / length, s: b / length, phase };
}

export class PackedRows {
  private readonly start: number;
  /** From a real part to its imaginary part; 0 for real rows. */
  private readonly apart: number;

  constructor(
    readonly space: Workspace,
    count: number,
    private readonly length: number,
    readonly complex: boolean,
  ) {
    this.apart = complex ? count * length : 0;
    this.start = space.allocate(count * length + this.apart);
  }

  address(i: number, j: number): number {
    return this.start + i * this.length + j;
  }

  get(address: number): Complex {
    const { heap } = this.space;
    return new Complex(heap[address], this.complex ? heap[address + this.apart] : 0);
  }

  set(address: number, re: number, im: number = 0): void {
    this.space.heap[address] = re;
    if (this.complex) this.space.heap[address + this.apart] = im;
  }

  isZero(address: number): boolean {
    const { heap } = this.space;
    return heap[address] === 0 && heap[address + this.apart] === 0;
  }

  read(count: number, address: number): Vector {
    const { space, apart } = this;
    return new Vector(
      space.take(address, count),
      apart ? space.take(address + apart, count) : null,
    );
  }

  write(address: number, values: Vector): void {
    if (values.im && !this.complex) throw new RangeError("Real rows cannot hold complex values.");
    const { heap } = this.space;
    const imaginary = address + this.apart;
    heap.set(values.re, address);
    if (values.im) heap.set(values.im, imaginary);
    else if (this.complex) heap.fill(0, imaginary, imaginary + values.length);
  }

  /** `count` entries from other rows of the same field. */
  copy(count: number, source: PackedRows, from: number, to: number): void {
    const { heap } = this.space;
    spend(count);
    heap.copyWithin(to, from, from + count);
    const imaginary = from + source.apart;
    if (this.complex) heap.copyWithin(to + this.apart, imaginary, imaginary + count);
  }

  /** Σ xₖ yₖ over `count` entries, with no conjugate. */
  product(count: number, x: number, y: number): Complex {
    const { apart } = this;
    spend(count);
    const { dot } = this.space.loops;
    if (!this.complex) return new Complex(dot(count, x, y));
    return new Complex(
      dot(count, x, y) - dot(count, x + apart, y + apart),
      dot(count, x, y + apart) + dot(count, x + apart, y),
    );
  }

  /** Rotates `count` entries at x and at y. */
  rotate(count: number, { c, s, phase }: Rotation, x: number, y: number): void {
    this.turn(count, phase, y);
    this.mix(count, c, s, x, y);
  }

  /** The transpose, which takes weights on the rotated rows to weights on the rows before. */
  rotateTransposed(count: number, { c, s, phase }: Rotation, x: number, y: number): void {
    this.mix(count, c, -s, x, y);
    this.turn(count, phase, y);
  }

  private mix(count: number, c: number, s: number, x: number, y: number): void {
    const { loops } = this.space;
    spend(4 * count, "factoring a matrix");
    loops.rotate(count, c, s, x, y);
    if (this.complex) loops.rotate(count, c, s, x + this.apart, y + this.apart);
  }

  private turn(count: number, phase: Complex, y: number): void {
    if (phase !== ONE) this.space.loops.rotate(count, phase.re, -phase.im, y, y + this.apart);
  }
}
