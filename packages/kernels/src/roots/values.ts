// Polynomials at many points. Outside the unit circle a value comes divided by zⁿ, as that of the
// reversal at 1 / z, so that it cannot overflow. Ratios of values are the same either way.
import { modulus, SAFE_SQUARES } from "../complex.js";
import { productsError } from "../double-double.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";

/** A multiple of the eight that the loop takes, and few enough to make a short slice at any degree. */
const POINTS_AT_ONCE = 64;

/** Of polynomials that have equal lengths. */
export function valuesAt(polynomials: readonly Vector[], points: Vector): Vector[] {
  return evaluated(polynomials, points);
}

/**
 * As if in double-double, of p + low (Graillat and Ménissier-Morain, "Compensated Horner scheme in
 * complex floating point arithmetic", 2008).
 */
export function preciseValuesAt(p: Vector, points: Vector, low = Vector.zeros(p.length)): Vector {
  return evaluated([p], points, low)[0];
}

/** Σ sizeₖ |z|ᵏ, which bounds a value and tells its rounding. */
export function sumsOfTerms(sizes: Float64Array, points: Vector): Float64Array {
  return evaluated([new Vector(sizes)], new Vector(points.magnitudes()))[0].re;
}

/** ‖sizeₖ zᵏ‖₂: how far independent errors of these sizes move a value. */
export function normsOfTerms(sizes: Float64Array, points: Vector): Float64Array {
  const moduli = points.magnitudes();
  const norms = sumsOfTerms(squared(sizes), new Vector(squared(moduli)));
  return norms.map((squares, i) => {
    if (isSafe(squares) && isSafe(moduli[i] ** 2)) return Math.sqrt(squares);
    spend(sizes.length);
    const x = Math.min(moduli[i], 1 / moduli[i]);
    const step = (norm: number, size: number): number => modulus(norm * x, size);
    return moduli[i] > 1 ? sizes.reduce(step, 0) : sizes.reduceRight(step, 0);
  });
}

function squared(values: Float64Array): Float64Array {
  return new Vector(values).weighted(values).re;
}

function isSafe(square: number): boolean {
  return square > SAFE_SQUARES.min && square < SAFE_SQUARES.max;
}

function evaluated(polynomials: readonly Vector[], points: Vector, low?: Vector): Vector[] {
  const terms = polynomials[0].length;
  const moduli = points.magnitudes();
  const isComplex = points.isComplex || polynomials.some((p) => p.isComplex);
  const part = (): Float64Array => allocateDoubles(points.length);
  const values = polynomials.map(() => new Vector(part(), isComplex ? part() : null));
  withWorkspace((space) => {
    const stride = Math.min(POINTS_AT_ONCE, (points.length + 7) & ~7);
    const a = space.allocate((low ? 4 : 2) * terms * polynomials.length);
    const z = space.allocate(4 * stride);
    const out = space.allocate(2 * stride);
    const loop = space.loops[low ? "hornerExtended" : isComplex ? "horner" : "hornerReal"];
    for (let side = 0; side < 2; side++) {
      const isOutside = side === 1;
      const own: number[] = [];
      for (let i = 0; i < moduli.length; i++) if (moduli[i] > 1 === isOutside) own.push(i);
      if (own.length === 0) continue;
      polynomials.forEach((p, j) => putTerms(space, a + 2 * terms * j, p, isOutside));
      if (low) putTerms(space, a + 2 * terms, low, isOutside);
      for (let first = 0; first < own.length; first += stride) {
        const count = Math.min(stride, own.length - first);
        for (let i = 0; i < count; i++)
          putPoint(space.heap, z + i, stride, points, own[first + i], isOutside, low !== undefined);
        for (let j = 0; j < values.length; j++) {
          spend((low ? 20 : 2) * count * terms);
          loop(count, terms, a + 2 * terms * j, z, out, stride);
          const { heap } = space;
          const { re, im } = values[j];
          for (let i = 0; i < count; i++) {
            re[own[first + i]] = heap[out + i];
            if (im) im[own[first + i]] = heap[out + stride + i];
          }
        }
      }
    }
  });
  return values;
}

/** In the order of Horner's rule. */
function putTerms({ heap }: Workspace, at: number, { re, im }: Vector, isReversal: boolean): void {
  for (let j = 0; j < re.length; j++) {
    const k = isReversal ? j : re.length - 1 - j;
    heap[at + 2 * j] = re[k];
    heap[at + 2 * j + 1] = im ? im[k] : 0;
  }
}

/** The point z or its inverse w, and then the low parts. Those of w are w (1 − z w). */
function putPoint(
  heap: Float64Array,
  at: number,
  stride: number,
  points: Vector,
  index: number,
  inverts: boolean,
  isPrecise: boolean,
): void {
  const x = points.re[index];
  const y = points.im ? points.im[index] : 0;
  const size = inverts ? modulus(x, y) : 1;
  const u = (heap[at] = x / size / size);
  const v = (heap[at + stride] = (inverts ? -y : y) / size / size);
  if (!isPrecise) return;
  const re = inverts ? 1 - (x * u - y * v) - productsError(x, u, -y, v) : 0;
  const im = inverts ? -(x * v + y * u) - productsError(x, v, y, u) : 0;
  // Splitting overflows near the largest double.
  heap[at + 2 * stride] = u * re - v * im || 0;
  heap[at + 3 * stride] = u * im + v * re || 0;
}
