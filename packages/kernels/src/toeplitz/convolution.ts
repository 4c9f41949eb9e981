// Direct sums, never the FFT: each output is accurate relative to its own terms, which matters
// when coefficients span many decades. In SIMD they are also the faster way up to a few thousand.
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";

/** With no more multiplications than this, copying into the workspace would cost more than they do. */
const SHORT_PRODUCT = 400;
/** Enough to make a call worth its cost, and few enough to follow the edge of the padding. */
const OUTPUTS_AT_ONCE = 64;

/** A product in double-double costs about this many plain ones. */
const EXTENDED_COST = 8;

/** A sum of products in double-double: the value is high + low. */
export interface ExtendedVector {
  high: Vector;
  low: Vector;
}

/** Σ ± (a part of x) (a part of h) */
type RealProduct = [into: "re" | "im", sign: number, x: Float64Array, h: Float64Array];

function realProducts(x: Vector, h: Vector): RealProduct[] {
  const products: RealProduct[] = [["re", 1, x.re, h.re]];
  if (x.im) products.push(["im", 1, x.im, h.re]);
  if (h.im) products.push(["im", 1, x.re, h.im]);
  if (x.im && h.im) products.push(["re", -1, x.im, h.im]);
  return products;
}

/** Entries `first` up to `first + count` of x ∗ h, in one array of sums, or two when extended. */
function window(x: Vector, h: Vector, first: number, count: number, extended: boolean): Vector[] {
  return withWorkspace((space) => {
    const complex = x.isComplex || h.isComplex;
    const sums = (extended ? [0, 1] : [0]).map(() => ({
      re: space.allocate(count),
      im: space.allocate(complex ? count : 0),
    }));
    for (const [into, sign, signal, filter] of realProducts(x, h)) {
      const taps = filter.length;
      const from = putPadded(space, signal, taps - 1, first + count) + first;
      const reversed = space.allocate(taps);
      const { heap, loops } = space;
      for (let j = 0; j < taps; j++) heap[reversed + j] = sign * filter[taps - 1 - j];
      for (let i = 0; i < count; i += OUTPUTS_AT_ONCE) {
        const outputs = Math.min(OUTPUTS_AT_ONCE, count - i);
        // Only these taps meet the signal, and not its padding, in this run of outputs.
        const skipped = Math.max(0, taps - first - i - outputs);
        const met = Math.min(taps, signal.length + taps - 1 - first - i) - skipped;
        if (met <= 0) continue;
        spend((extended ? EXTENDED_COST : 1) * outputs * met, "multiplying polynomials", i / count);
        const [at, tap, out] = [from + i + skipped, reversed + skipped, sums[0][into] + i];
        if (extended) loops.correlateExtended(outputs, met, at, tap, out, sums[1][into] + i);
        else loops.correlate(outputs, met, at, tap, out);
      }
    }
    return sums.map(
      ({ re, im }) => new Vector(space.take(re, count), complex ? space.take(im, count) : null),
    );
  });
}

function putPadded(space: Workspace, values: Float64Array, before: number, length: number): number {
  const address = space.allocate(before + Math.max(length, values.length));
  space.heap.set(values, address + before);
  return address;
}

function longerFirst(a: Vector, b: Vector): [Vector, Vector] {
  return a.length >= b.length ? [a, b] : [b, a];
}

/** a ∗ b: the product of two polynomials. */
export function convolve(a: Vector, b: Vector): Vector {
  const length = a.length + b.length - 1;
  if (a.length * b.length > SHORT_PRODUCT) return window(...longerFirst(a, b), 0, length, false)[0];
  const complex = a.isComplex || b.isComplex;
  const re = allocateDoubles(length);
  const im = complex ? allocateDoubles(length) : null;
  addShortProduct(re, 1, a.re, b.re);
  if (im && a.im) addShortProduct(im, 1, a.im, b.re);
  if (im && b.im) addShortProduct(im, 1, a.re, b.im);
  if (a.im && b.im) addShortProduct(re, -1, a.im, b.im);
  return new Vector(re, im);
}

function addShortProduct(sum: Float64Array, sign: number, a: Float64Array, b: Float64Array): void {
  for (let j = 0; j < b.length; j++) {
    const tap = sign * b[j];
    for (let i = 0; i < a.length; i++) sum[i + j] += tap * a[i];
  }
}

/** out[i] = Σⱼ conj(h[j]) y[i + j], for i < count: the adjoint of convolving with h. */
export function correlate(y: Vector, h: Vector, count: number = y.length - h.length + 1): Vector {
  return window(y, h.conjugate().reversed(), h.length - 1, count, false)[0];
}

/** `convolve` in double-double. */
export function convolveExtended(a: Vector, b: Vector): ExtendedVector {
  const [high, low] = window(...longerFirst(a, b), 0, a.length + b.length - 1, true);
  return { high, low };
}

/** target − a ∗ b, accurate even where the two agree to the last digit. */
export function convolutionResidual(target: Vector, a: Vector, b: Vector): Vector {
  const { high, low } = convolveExtended(a, b);
  return target.minus(high).addScaled(-1, low);
}
