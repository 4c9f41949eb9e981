// Scratch memory for the loops. It is a stack: a kernel takes what it needs and gives it all back
// on return, so memory stays flat however many jobs run.
import { copyOf, MAX_DOUBLES, OutOfMemoryError } from "../memory.js";
import { spend } from "../slices.js";
import type { Backend, BackendName, Loops } from "./loops.js";
import { plainBackend } from "./plain.js";
import { createSimdBackend } from "./simd.js";

/** A paired load may read one double past the end of a vector. */
const OVERREAD = 2;
/** Fresh memory is slow to touch: this much takes some milliseconds. */
const FILLED_AT_ONCE = 2 ** 20;

export class Workspace {
  readonly loops: Loops;
  top = 0;

  constructor(readonly backend: Backend) {
    this.loops = backend.loops;
  }

  /** Growth replaces the heap: read this again after every `allocate` or `put`. */
  get heap(): Float64Array {
    return this.backend.heap;
  }

  /** The address of `length` zeros. */
  allocate(length: number): number {
    const address = this.top;
    const end = address + length + (length & 1); // even addresses keep pairs aligned
    if (end + OVERREAD > this.heap.length) this.grow(end + OVERREAD);
    for (let from = address; from < end; from += FILLED_AT_ONCE) {
      spend(Math.min(FILLED_AT_ONCE, end - from));
      this.heap.fill(0, from, Math.min(from + FILLED_AT_ONCE, end));
    }
    this.top = end;
    return address;
  }

  /** The address of a copy of these values. */
  put(values: Float64Array): number {
    const address = this.allocate(values.length);
    this.heap.set(values, address);
    return address;
  }

  take(address: number, length: number): Float64Array {
    return copyOf(this.heap, address, length);
  }

  private grow(length: number): void {
    if (length > MAX_DOUBLES) throw new OutOfMemoryError(length);
    try {
      this.backend.grow(length);
    } catch {
      throw new OutOfMemoryError(length);
    }
  }
}

let current: Workspace | undefined;

function workspace(): Workspace {
  return (current ??= new Workspace(createSimdBackend() ?? plainBackend));
}

export function withWorkspace<Result>(work: (space: Workspace) => Result): Result {
  const space = workspace();
  const top = space.top;
  try {
    return work(space);
  } finally {
    space.top = top;
  }
}

/** Which loops are in use, and how much memory they hold. */
export function kernelStatus(): { backend: BackendName; bytes: number } {
  const { backend } = workspace();
  return { backend: backend.name, bytes: backend.heap.byteLength };
}

/** Runs synchronous work on the plain loops, to test or time them against the SIMD ones. */
export function withPlainLoops<Result>(work: () => Result): Result {
  const previous = workspace();
  if (previous.backend === plainBackend) return work();
  current = new Workspace(plainBackend);
  try {
    return work();
  } finally {
    current = previous;
  }
}
