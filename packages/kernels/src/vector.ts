// Real and complex data share this one type, so an algorithm is written once for both. A real
// vector has no imaginary array: it costs real arithmetic, and stays real until it meets a complex
// operand. These O(n) operations stay in TypeScript, where they cost less than a copy would.
import { Complex, modulus, SAFE_SQUARES, type Scalar } from "./complex.js";
import { allocateDoubles, copyOf } from "./memory.js";
import { spend } from "./slices.js";

/** Wherever a list is turned into a vector, a complex number may also be a pair. */
type Entry = Scalar | readonly [re: number, im: number];
type List<Item> = ArrayLike<Item> | Iterable<Item>;

/**
 * Real or complex entries; as a polynomial, from the lowest power up. Only `set…` and `addScaled`
 * work in place, and indices are not checked. A short one shares its `buffer` with others.
 */
export class Vector {
  readonly re: Float64Array;
  /** Null while every entry is real. */
  im: Float64Array | null;

  /** It keeps a Float64Array as it is, with no copy. */
  constructor(re: Float64Array | readonly number[], im: Float64Array | null = null) {
    this.re = Array.isArray(re) ? Float64Array.from(re) : (re as Float64Array);
    this.im = im;
    if (!this.re?.subarray) throw new TypeError("Make a Vector with Vector.from or Vector.zeros.");
  }

  static zeros(length: number): Vector {
    return new Vector(allocateDoubles(length));
  }

  /** From one list, or from the entries themselves. */
  static of(values: List<Entry>): Vector;
  static of(...values: Scalar[]): Vector;
  static of(...given: (List<Entry> | Scalar)[]): Vector {
    const isList = given.length === 1 && typeof given[0] === "object" && !isComplex(given[0]);
    return Vector.from((isList ? given[0] : given) as List<Entry>);
  }

  /** From a length and a function of the index, or from a list, as `Array.from` takes one. */
  static from(length: number, entry: (index: number) => Scalar): Vector;
  static from(values: List<Entry>): Vector;
  static from<Item>(items: List<Item>, entry: (item: Item, index: number) => Entry): Vector;
  static from(source: number | List<unknown>, entry?: (...given: never[]) => Entry): Vector {
    if (typeof source !== "number") {
      const values = entry ? Array.from(source, entry as () => Entry) : Array.from(source);
      return Vector.from(values.length, (i) => scalarOf(values[i], i));
    }
    const vector = Vector.zeros(source);
    for (let i = 0; i < source; i++) vector.set(i, (entry as (index: number) => Scalar)(i));
    return vector;
  }

  static concat(parts: readonly Vector[]): Vector {
    const whole = Vector.zeros(parts.reduce((sum, part) => sum + part.length, 0));
    let offset = 0;
    for (const part of parts) {
      whole.setSlice(offset, part);
      offset += part.length;
    }
    return whole;
  }

  get length(): number {
    return this.re.length;
  }

  get isComplex(): boolean {
    return this.im !== null;
  }

  get(index: number): Complex {
    return new Complex(this.re[index], this.im ? this.im[index] : 0);
  }

  /** A negative index counts from the end. */
  at(index: number): Complex | undefined {
    const k = index < 0 ? this.length + index : index;
    return k >= 0 && k < this.length ? this.get(k) : undefined;
  }

  [Symbol.iterator](): Iterator<Complex> {
    return this.toArray().values();
  }

  absAt(index: number): number {
    return modulus(this.re[index], this.im ? this.im[index] : 0);
  }

  /** In place. */
  set(index: number, value: Scalar): void {
    const isNumber = typeof value === "number";
    const im = isNumber ? 0 : value.im;
    this.re[index] = isNumber ? value : value.re;
    if (im !== 0 || this.im) this.imaginary()[index] = im;
  }

  /** In place: overwrites the entries from `offset` on. */
  setSlice(offset: number, part: Vector): void {
    spend(part.length);
    this.re.set(part.re, offset);
    if (part.im) this.imaginary().set(part.im, offset);
    else this.im?.fill(0, offset, offset + part.length);
  }

  /** In place: adds factor × other to the entries from `offset` on. Returns this. */
  addScaled(factor: Scalar, other: Vector, offset: number = 0): this {
    const { re, im } = Complex.of(factor);
    accumulate(this.re, offset, re, other.re);
    if (other.im) accumulate(this.imaginary(), offset, re, other.im);
    if (im !== 0) accumulate(this.imaginary(), offset, im, other.re);
    if (im !== 0 && other.im) accumulate(this.re, offset, -im, other.im);
    return this;
  }

  /** A copy, of the whole by default. */
  slice(start: number = 0, end: number = this.length): Vector {
    const first = clamped(start, this.length);
    const count = Math.max(0, clamped(end, this.length) - first);
    return new Vector(copyOf(this.re, first, count), this.im && copyOf(this.im, first, count));
  }

  /** Cut into consecutive pieces of these lengths. */
  split(lengths: readonly number[]): Vector[] {
    let end = 0;
    return lengths.map((length) => this.slice(end, (end += length)));
  }

  /** Cut, or padded with zeros at the end. */
  resized(length: number): Vector {
    const result = Vector.zeros(length);
    result.setSlice(0, length < this.length ? this.slice(0, length) : this);
    return result;
  }

  reversed(): Vector {
    const result = this.slice();
    result.re.reverse();
    result.im?.reverse();
    return result;
  }

  conjugate(): Vector {
    const result = this.slice();
    if (result.im) for (let i = 0; i < this.length; i++) result.im[i] = -result.im[i];
    return result;
  }

  realPart(): Vector {
    return new Vector(copyOf(this.re));
  }

  /** The shorter operand counts as padded with zeros, as polynomials are. */
  plus(other: Vector): Vector {
    return this.resized(Math.max(this.length, other.length)).addScaled(1, other);
  }

  minus(other: Vector): Vector {
    return this.resized(Math.max(this.length, other.length)).addScaled(-1, other);
  }

  times(factor: Scalar): Vector {
    return Vector.zeros(this.length).addScaled(factor, this);
  }

  /** A true division: one rounding, where multiplying by the inverse has two. */
  over(divisor: Scalar): Vector {
    const { re, im } = Complex.of(divisor);
    if (im !== 0) return this.map((value) => value.over(divisor));
    const quotient = this.slice();
    for (let i = 0; i < this.length; i++) quotient.re[i] /= re;
    if (quotient.im) for (let i = 0; i < this.length; i++) quotient.im[i] /= re;
    return quotient;
  }

  /** Each entry times its own real weight. */
  weighted(weights: Float64Array): Vector {
    return new Vector(products(this.re, weights), this.im && products(this.im, weights));
  }

  map(entry: (value: Complex, index: number) => Scalar): Vector {
    return Vector.from(this.length, (i) => entry(this.get(i), i));
  }

  /** Σ conj(thisᵢ) otherᵢ */
  dot(other: Vector): Complex {
    return new Complex(
      inner(this.re, other.re) + inner(this.im, other.im),
      inner(this.re, other.im) - inner(this.im, other.re),
    );
  }

  /** The 2-norm, safe from overflow and underflow. */
  norm(): number {
    const squares = inner(this.re, this.re) + inner(this.im, this.im);
    if (squares > SAFE_SQUARES.min && squares < SAFE_SQUARES.max) return Math.sqrt(squares);
    const largest = this.maxAbs();
    return largest > 0 && largest < Infinity ? largest * this.over(largest).norm() : largest;
  }

  maxAbs(): number {
    const { re, im } = this;
    let largest = 0;
    spend(re.length);
    for (let i = 0; i < re.length; i++) {
      const size = im ? modulus(re[i], im[i]) : Math.abs(re[i]);
      // Math.max is several times slower than this test, which also lets NaN through.
      if (!(size <= largest)) largest = Math.max(largest, size);
    }
    return largest;
  }

  magnitudes(): Float64Array {
    const { re, im } = this;
    const sizes = allocateDoubles(re.length);
    for (let i = 0; i < re.length; i++) sizes[i] = im ? modulus(re[i], im[i]) : Math.abs(re[i]);
    return sizes;
  }

  isFinite(): boolean {
    return Number.isFinite(this.maxAbs());
  }

  toArray(): Complex[] {
    return Array.from(this.re, (_, i) => this.get(i));
  }

  private imaginary(): Float64Array {
    return (this.im ??= allocateDoubles(this.length));
  }
}

/** Indices that throw. Nearly every loop meets one, where p[k] would silently read or write nothing. */
const GUARDED_INDICES = 8;

for (let k = 0; k < GUARDED_INDICES; k++) {
  const refuse = (): never => {
    throw new TypeError("A Vector has no p[k]: use p.get(k) and p.set(k, value), or p.re[k].");
  };
  Object.defineProperty(Vector.prototype, k, { get: refuse, set: refuse });
}

/** By its shape: a plugin may bring its own copy of the class. */
function isComplex(value: unknown): value is Complex {
  return typeof (value as Complex | undefined)?.re === "number";
}

function scalarOf(value: unknown, index: number): Scalar {
  if (typeof value === "number" || isComplex(value)) return value;
  if (Array.isArray(value) && value.length === 2) return new Complex(value[0], value[1]);
  throw new TypeError(`Entry ${index} of a Vector must be a number, a Complex or [re, im].`);
}

/** A negative index counts from the end. */
function clamped(index: number, length: number): number {
  return index < 0 ? Math.max(0, length + index) : Math.min(index, length);
}

function accumulate(sum: Float64Array, offset: number, factor: number, terms: Float64Array): void {
  spend(terms.length);
  for (let i = 0; i < terms.length; i++) sum[offset + i] += factor * terms[i];
}

function products(a: Float64Array, b: Float64Array): Float64Array {
  const result = allocateDoubles(a.length);
  for (let i = 0; i < a.length; i++) result[i] = a[i] * b[i];
  return result;
}

function inner(a: Float64Array | null, b: Float64Array | null): number {
  if (!a || !b) return 0;
  spend(a.length);
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
