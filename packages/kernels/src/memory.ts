// An array of its own costs about a microsecond to allocate and to collect, more than most loops
// over it. So short arrays are cut from a shared slab, which goes when the last of them does.
import { spend } from "./slices.js";

/** WebAssembly addresses 4 GiB. The plain path keeps the same limit, so both refuse alike. */
export const MAX_DOUBLES = 2 ** 29;
const SLAB_DOUBLES = 2 ** 14;
/** Longer arrays would waste too much of a slab. */
const MAX_SHARED_DOUBLES = SLAB_DOUBLES / 4;
/** Up to this length, a loop copies faster than a call to `set`. */
const SHORT_COPY = 32;

export class OutOfMemoryError extends Error {
  override readonly name = "OutOfMemoryError";

  constructor(doubles: number) {
    const megabytes = Math.ceil((8 * doubles) / 1e6);
    super(
      `The problem is too large: it needs ${megabytes} MB of memory in one piece, which cannot be had.`,
    );
  }
}

let slab = new ArrayBuffer(8 * SLAB_DOUBLES);
let used = 0;

/** Zeros. The array may share its `buffer` with others. */
export function allocateDoubles(length: number): Float64Array {
  if (length > MAX_DOUBLES) throw new OutOfMemoryError(length);
  if (!(length <= MAX_SHARED_DOUBLES && length >= 0 && Number.isInteger(length))) {
    spend(length);
    return new Float64Array(length);
  }
  if (used + length > SLAB_DOUBLES) {
    spend(SLAB_DOUBLES);
    slab = new ArrayBuffer(8 * SLAB_DOUBLES);
    used = 0;
  }
  const array = new Float64Array(slab, 8 * used, length);
  used += length;
  return array;
}

export function copyDoubles(
  from: Float64Array,
  start: number,
  to: Float64Array,
  offset: number,
  count: number,
): void {
  if (count > SHORT_COPY)
    to.set(count === from.length ? from : from.subarray(start, start + count), offset);
  else for (let i = 0; i < count; i++) to[offset + i] = from[start + i];
}

export function copyOf(
  values: Float64Array,
  start: number = 0,
  count: number = values.length,
): Float64Array {
  const copy = allocateDoubles(count);
  copyDoubles(values, start, copy, 0, count);
  return copy;
}
