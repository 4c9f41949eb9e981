// One polynomial at many points. The points share the lanes, and stay in registers over all terms.
import { productError, SPLITTER, sumError, upperHalf } from "./exact";
import { addProduct, getBoth, getPair, setPair } from "./lanes";

/** Four pairs at a time, since each step of one pair waits for the last. */
export function horner(
  count: usize,
  terms: usize,
  a: usize,
  step: usize,
  z: usize,
  out: usize,
  stride: usize,
): void {
  for (let i: usize = 0; i < count; i += 8) {
    const xs = (z + i) << 3;
    const ys = (z + i + stride) << 3;
    let re0 = f64x2.splat(0);
    let re1 = re0;
    let re2 = re0;
    let re3 = re0;
    let im0 = re0;
    let im1 = re0;
    let im2 = re0;
    let im3 = re0;
    for (let k = a; k !== a + step * terms; k += step) {
      const aRe = getBoth(k);
      const aIm = getBoth(k + terms);
      let next = realStep(re0, im0, v128.load(xs), v128.load(ys), aRe);
      im0 = imaginaryStep(re0, im0, v128.load(xs), v128.load(ys), aIm);
      re0 = next;
      next = realStep(re1, im1, v128.load(xs, 16), v128.load(ys, 16), aRe);
      im1 = imaginaryStep(re1, im1, v128.load(xs, 16), v128.load(ys, 16), aIm);
      re1 = next;
      next = realStep(re2, im2, v128.load(xs, 32), v128.load(ys, 32), aRe);
      im2 = imaginaryStep(re2, im2, v128.load(xs, 32), v128.load(ys, 32), aIm);
      re2 = next;
      next = realStep(re3, im3, v128.load(xs, 48), v128.load(ys, 48), aRe);
      im3 = imaginaryStep(re3, im3, v128.load(xs, 48), v128.load(ys, 48), aIm);
      re3 = next;
    }
    setFour(out + i, re0, re1, re2, re3);
    setFour(out + i + stride, im0, im1, im2, im3);
  }
}

export function hornerReal(
  count: usize,
  terms: usize,
  a: usize,
  step: usize,
  z: usize,
  out: usize,
): void {
  for (let i: usize = 0; i < count; i += 8) {
    const x0 = getPair(z + i);
    const x1 = getPair(z + i + 2);
    const x2 = getPair(z + i + 4);
    const x3 = getPair(z + i + 6);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let k = a; k !== a + step * terms; k += step) {
      const term = getBoth(k);
      s0 = addProduct(term, s0, x0);
      s1 = addProduct(term, s1, x1);
      s2 = addProduct(term, s2, x2);
      s3 = addProduct(term, s3, x3);
    }
    setFour(out + i, s0, s1, s2, s3);
  }
}

/** The rounding errors of Horner's rule are a polynomial's coefficients too, and a second rule sums them. */
export function hornerExtended(
  count: usize,
  terms: usize,
  a: usize,
  step: usize,
  z: usize,
  out: usize,
  stride: usize,
): void {
  const splitter = f64x2.splat(SPLITTER);
  for (let i: usize = 0; i < count; i += 2) {
    const x = getPair(z + i);
    const y = getPair(z + i + stride);
    const xLow = getPair(z + i + 2 * stride);
    const yLow = getPair(z + i + 3 * stride);
    const xUpper = upperHalf(x, splitter);
    const yUpper = upperHalf(y, splitter);
    const xLower = f64x2.sub(x, xUpper);
    const yLower = f64x2.sub(y, yUpper);
    let re = f64x2.splat(0);
    let im = re;
    let reLow = re;
    let imLow = re;
    for (let k = a; k !== a + step * terms; k += step) {
      const reUpper = upperHalf(re, splitter);
      const imUpper = upperHalf(im, splitter);
      const reLower = f64x2.sub(re, reUpper);
      const imLower = f64x2.sub(im, imUpper);
      let reLost = realStep(re, im, xLow, yLow, getBoth(k + 2 * terms));
      let imLost = imaginaryStep(re, im, xLow, yLow, getBoth(k + 3 * terms));

      const reX = f64x2.mul(re, x);
      const imY = f64x2.mul(im, y);
      const reY = f64x2.mul(re, y);
      const imX = f64x2.mul(im, x);
      reLost = f64x2.add(reLost, productError(reUpper, reLower, xUpper, xLower, reX));
      reLost = f64x2.sub(reLost, productError(imUpper, imLower, yUpper, yLower, imY));
      imLost = f64x2.add(imLost, productError(reUpper, reLower, yUpper, yLower, reY));
      imLost = f64x2.add(imLost, productError(imUpper, imLower, xUpper, xLower, imX));

      re = f64x2.add(f64x2.sub(reX, imY), getBoth(k));
      im = f64x2.add(f64x2.add(reY, imX), getBoth(k + terms));
      reLost = f64x2.add(reLost, sumErrors(reX, f64x2.neg(imY), getBoth(k), re));
      imLost = f64x2.add(imLost, sumErrors(reY, imX, getBoth(k + terms), im));

      const next = realStep(reLow, imLow, x, y, reLost);
      imLow = imaginaryStep(reLow, imLow, x, y, imLost);
      reLow = next;
    }
    setPair(out + i, f64x2.add(re, reLow));
    setPair(out + i + stride, f64x2.add(im, imLow));
  }
}

/** The two parts of (re + i im) (x + i y) + a. */
function realStep(re: v128, im: v128, x: v128, y: v128, aRe: v128): v128 {
  return f64x2.add(f64x2.sub(f64x2.mul(re, x), f64x2.mul(im, y)), aRe);
}

function imaginaryStep(re: v128, im: v128, x: v128, y: v128, aIm: v128): v128 {
  return f64x2.add(addProduct(f64x2.mul(re, y), im, x), aIm);
}

/** a + b + c − sum, where sum is the rounded (a + b) + c. */
function sumErrors(a: v128, b: v128, c: v128, sum: v128): v128 {
  const first = f64x2.add(a, b);
  return f64x2.add(sumError(a, b, first), sumError(first, c, sum));
}

function setFour(address: usize, a: v128, b: v128, c: v128, d: v128): void {
  setPair(address, a);
  setPair(address + 2, b);
  setPair(address + 4, c);
  setPair(address + 6, d);
}
