// The FFT as repeated division: a remainder modulo x²ʰ − w² splits into those modulo xʰ − w and
// xʰ + w. From xⁿ − 1 down to linear factors, that leaves the values at the roots of unity, in
// bit-reversed order. Block k has the same w in every pass and at every size, so one table serves all.
import { PackedMatrix } from "./dense/packed.js";
import { withWorkspace, type Workspace } from "./loops/workspace.js";
import { allocateDoubles, copyDoubles } from "./memory.js";
import { spend } from "./slices.js";
import { Vector } from "./vector.js";

/** The w of each block, real and imaginary parts alternating. */
let turns: Float64Array = Float64Array.of(1, 0, 0, -1);

/** The block that stands for each modulus, in any pass that has it. */
const BLOCKS = { "xⁿ − 1": 0, "xⁿ − i": 3 };

/** Columns in the workspace, each of which can be transformed in place. */
export class Spectra extends PackedMatrix {
  private readonly turns: number;
  private readonly root: number;

  /** Zeros. The size is a power of two, the n of the modulus. */
  constructor(space: Workspace, size: number, columns: number, modulus: keyof typeof BLOCKS) {
    super(space, [], size, columns, true);
    this.root = BLOCKS[modulus];
    const length = (this.root + 1) * size;
    if (turns.length < length) turns = turnsFor(length);
    this.turns = space.allocate(length);
    copyDoubles(turns, 0, space.heap, this.turns, length);
  }

  /** Leaves the values at the modulus's roots, in an order that is as good as any for a convolution. */
  transform(column: number): void {
    const x = this.address(0, column);
    for (let blocks = 1, half = this.rows >> 1; half > 0; blocks *= 2, half >>= 1) {
      spend(this.stride);
      this.space.loops.butterflies(blocks, half, x, this.turns + 2 * this.root * blocks);
    }
  }

  /** Undoes `transform`, but for a factor of the size. */
  transformBack(column: number): void {
    const x = this.address(0, column);
    for (let blocks = this.rows >> 1, half = 1; blocks > 0; blocks >>= 1, half *= 2) {
      spend(this.stride);
      this.space.loops.butterfliesBack(blocks, half, x, this.turns + 2 * this.root * blocks);
    }
  }
}

/** Each odd block's w is −i times the one before it, so that quarter turns are exact. */
function turnsFor(size: number): Float64Array {
  const table = allocateDoubles(size);
  for (let k = 0, place = 0; k < size; k += 4, place = nextReversed(place, size / 4)) {
    const angle = (2 * Math.PI * place) / size;
    table[k] = Math.cos(angle);
    table[k + 1] = table[k + 2] = -Math.sin(angle);
    table[k + 3] = -table[k];
  }
  return table;
}

/** Counts up to the size with the bits in reverse. */
function nextReversed(place: number, size: number): number {
  let bit = size >> 1;
  for (; place & bit; bit >>= 1) place ^= bit;
  return place | bit;
}

/** The least size that `fft` takes for this many entries: a power of two, 2 or more. */
export function fftSize(length: number): number {
  return 2 ** Math.max(1, Math.ceil(Math.log2(length)));
}

/** Xₖ = Σⱼ xⱼ e^(−2πijk / size), with x padded with zeros to the size, a power of two. */
export function fft(x: Vector, size: number = fftSize(x.length)): Vector {
  if (size !== fftSize(size))
    throw new RangeError(`The size of an FFT must be a power of two, 2 or more, and not ${size}.`);
  return withWorkspace((space) => {
    const spectra = new Spectra(space, size, 1, "xⁿ − 1");
    const address = spectra.address(0, 0);
    spectra.write(address, x, 0, Math.min(x.length, size));
    spectra.transform(0);
    const { heap } = space;
    const [re, im] = [allocateDoubles(size), allocateDoubles(size)];
    for (let k = 0, place = 0; k < size; k++, place = nextReversed(place, size)) {
      spend(2);
      re[k] = heap[address + 2 * place];
      im[k] = heap[address + 2 * place + 1];
    }
    return new Vector(re, im);
  });
}

export function inverseFft(spectrum: Vector): Vector {
  return fft(spectrum.conjugate(), spectrum.length).conjugate().over(spectrum.length);
}
