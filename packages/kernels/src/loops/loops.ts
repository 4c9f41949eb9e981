/**
 * The hot loops. Each exists twice, in WebAssembly SIMD and in plain TypeScript; every algorithm
 * above them is written once. Vectors are given by their address, an index into the heap.
 */
export interface Loops extends PointLoops {
  /** xᵀy */
  dot(n: number, x: number, y: number): number;
  /** y ← y + a x */
  axpy(n: number, a: number, x: number, y: number): void;
  /** (x, y) ← (c x + s y, c y − s x) */
  rotate(n: number, c: number, s: number, x: number, y: number): void;
  /** x ← (x − ρ y) / c, then y ← c y − ρ x, with c = √(1 − ρ²): the stable, mixed form. */
  rotateHyperbolic(n: number, rho: number, x: number, y: number): void;
  /** out ← XᵀY, for X and Y of two columns. All three are stored row after row. */
  pairProducts(rows: number, x: number, y: number, out: number): void;
  /** out ← Z + X B, for a 2×2 block B, all stored likewise. `out` may be Z or X. */
  combinePairs(rows: number, out: number, z: number, x: number, block: number): void;
  /**
   * One pass of an FFT, on complex numbers whose parts alternate. In block k, with the halves a and b
   * and with w = turns[k]: (a, b) ← (a + w b, a − w b).
   */
  butterflies(blocks: number, half: number, x: number, turns: number): void;
  /** (a, b) ← (a + b, conj(w) (a − b)), which undoes that but for a factor of 2. */
  butterfliesBack(blocks: number, half: number, x: number, turns: number): void;
  /** sum += x ⊙ y, for n such complex numbers. With `turn` −1, x is conjugated. */
  addComplexProducts(n: number, sum: number, x: number, y: number, turn: 1 | -1): void;
  /** out ← i x, likewise. `out` may be x. */
  timesI(n: number, x: number, out: number): void;
  /** A ← (I − τ v vᵀ) A, where A's columns lie `stride` apart. */
  reflect(rows: number, columns: number, tau: number, v: number, a: number, stride: number): void;
  /** y ← y + A x */
  addColumns(rows: number, columns: number, a: number, stride: number, x: number, y: number): void;
  /** A ← A + y xᵀ */
  addToColumns(
    rows: number,
    columns: number,
    a: number,
    stride: number,
    x: number,
    y: number,
  ): void;
  /** out[i] += Σⱼ h[j] x[i + j], for i < count and j < taps. */
  correlate(count: number, taps: number, x: number, h: number, out: number): void;
  /** The same, with the sums in `high` and all their rounding errors gathered in `low`. */
  correlateExtended(
    count: number,
    taps: number,
    x: number,
    h: number,
    high: number,
    low: number,
  ): void;
}

/** The loops over points of the plane. Imaginary parts lie `stride` beyond the real ones. */
export interface PointLoops {
  /**
   * out ← the polynomial at each point z. Its highest term is at `a`, the next `step` on, and their imaginary
   * parts `terms` beyond them. It may go on to a multiple of eight points.
   */
  horner(
    count: number,
    terms: number,
    a: number,
    step: number,
    z: number,
    out: number,
    stride: number,
  ): void;
  /** The same, of the real parts alone. */
  hornerReal: PointLoops["horner"];
  /** The same as if in double-double. The low parts of the terms, and of the points, follow the high. */
  hornerExtended: PointLoops["horner"];
  /**
   * Gives each point a slot in the rows at z: from 0 up inside the unit circle, and from stride / 2 up
   * outside it, where it becomes 1 / z. Rows 0, 1, 4 and 5 get its parts, its modulus and that squared. A
   * twin that is spared gets the slot −1. After the slots come the next free one on each side.
   */
  placePoints(
    count: number,
    given: number,
    slots: number,
    z: number,
    stride: number,
    sparesTwins: boolean,
  ): void;
  /** out[i] ← from[slots[i]], or sign × out[i − 1] where the slot is −1. */
  gather(count: number, slots: number, from: number, out: number, sign: number): void;
  /**
   * Aberth's step for so many roots in turn. Six rows of that length hold their indices, the parts of their
   * values and slopes, and their sums of terms. A third row at z marks the roots that have a twin. Each
   * index then becomes 0 if the root has settled, 1 if it moves on, and 2 if its step is in doubt.
   */
  moveRoots(
    count: number,
    rows: number,
    z: number,
    stride: number,
    rounding: number,
    enough: number,
  ): void;
  /** The first j that is nearest to x + i y, but for one, or −1. The count is even. */
  nearest(count: number, z: number, stride: number, x: number, y: number, butFor: number): number;
}

/** One implementation of the loops, with the memory that they work on. */
export interface Backend {
  readonly name: BackendName;
  readonly loops: Loops;
  heap: Float64Array;
  /** Replaces `heap` by one of at least this length with the same contents, or throws. */
  grow(length: number): void;
}

export type BackendName = "simd" | "plain";
