// A polynomial's value and slope in double-double, and what they say of a root.
import { Complex, productError, sumError } from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "./arithmetic.js";

/** Partial sums beyond this are scaled down by it, exactly. */
const LARGE = 2 ** 200;

/** How far errors of these sizes in the coefficients move a simple root, to first order. */
export function rootError(p: Polynomial, sizes: Float64Array, root: Complex): number {
  const { slope, reach } = preciseValues(p, sizes, root);
  return reach / slope.abs();
}

/** The least change, in units of the sizes, that makes z a root. */
export function misfitAt(p: Polynomial, sizes: Float64Array, z: Complex): number {
  const { value, reach } = preciseValues(p, sizes, z);
  return value.abs() / reach;
}

/** p(z), p′(z) and ‖sizeₖ zᵏ‖, all times one power of two that keeps them finite. */
export function preciseValues(
  p: Polynomial,
  sizes: Float64Array,
  z: Complex,
): { value: Complex; slope: Complex; reach: number } {
  const value = new Float64Array(4);
  const slope = new Float64Array(4);
  const coefficient = new Float64Array(4);
  const modulus = z.abs();
  let reach = 0;
  let scale = 1;
  for (let k = degreeOf(p); k >= 0; k--) {
    coefficient[0] = scale * p.re[k];
    coefficient[2] = p.im ? scale * p.im[k] : 0;
    multiplyAdd(slope, z, value);
    multiplyAdd(value, z, coefficient);
    reach = new Complex(reach * modulus, scale * sizes[k]).abs();
    if (reach < LARGE || modulus <= 1) continue;
    for (let i = 0; i < 4; i++) [value[i], slope[i]] = [value[i] / LARGE, slope[i] / LARGE];
    reach /= LARGE;
    scale /= LARGE;
  }
  return { value: new Complex(value[0], value[2]), slope: new Complex(slope[0], slope[2]), reach };
}

/** In place, x ← x z + y, for complex double-doubles held as [re, its low part, im, its low part]. */
function multiplyAdd(x: Float64Array, z: Complex, y: Float64Array): void {
  const re = x[0];
  const reLow = x[1];
  const im = x[2];
  const imLow = x[3];
  for (let part = 0; part < 4; part += 2) {
    const a = part === 0 ? z.re : z.im;
    const b = part === 0 ? -z.im : z.re;
    const products = re * a + im * b;
    const high = products + y[part];
    const low =
      productError(re, a) +
      productError(im, b) +
      sumError(re * a, im * b) +
      sumError(products, y[part]) +
      (reLow * a + imLow * b + y[part + 1]);
    x[part] = high + low;
    x[part + 1] = sumError(high, low);
  }
}
