// One step of Aberth's iteration, which src/roots/aberth.ts derives.
import { addProduct, get, getPair, modulus, set, sumOfLanes } from "./lanes";

/** A difference with a smaller square is the root's own. */
const LEAST_SQUARE: f64 = 1e-280;

export function moveRoots(
  count: usize,
  rows: usize,
  z: usize,
  stride: usize,
  rounding: f64,
  enough: f64,
): void {
  const n = <f64>stride;
  for (let at = rows; at < rows + count; at++) {
    const own = z + <usize>get(at);
    const x = get(own);
    const y = get(own + stride);
    const r = repulsion(z, stride, x, y);
    const rRe = f64x2.extract_lane(r, 0);
    const rIm = f64x2.extract_lane(r, 1);
    const valueRe = get(at + count) / get(at + 5 * count);
    const valueIm = get(at + 2 * count) / get(at + 5 * count);
    const slopeRe = get(at + 3 * count) / get(at + 5 * count);
    const slopeIm = get(at + 4 * count) / get(at + 5 * count);
    const belowRe = slopeRe - (rRe * valueRe - rIm * valueIm);
    const belowIm = slopeIm - (rRe * valueIm + rIm * valueRe);
    const below = belowRe * belowRe + belowIm * belowIm;
    const shareRe = (valueRe * belowRe + valueIm * belowIm) / below;
    const shareIm = (valueIm * belowRe - valueRe * belowIm) / below;
    place(own, stride, x - (x * shareRe - y * shareIm), y - (x * shareIm + y * shareRe));

    const share = modulus(shareRe, shareIm);
    const left = share * share * n * (n + modulus(rRe, rIm));
    const isLast = left <= rounding || left <= enough * modulus(slopeRe, slopeIm);
    const isLost = modulus(valueRe, valueIm) <= rounding;
    set(at, isLast ? 0 : isLost ? 2 : share <= f64.EPSILON ? 0 : 1);
  }
}

function place(own: usize, stride: usize, x: f64, y: f64): void {
  const size = Math.abs(x) + Math.abs(y);
  if (!(size > 0 && size < Infinity)) return;
  const hasTwin = get(own + 2 * stride) !== 0;
  set(own, x);
  set(own + stride, hasTwin ? Math.abs(y) : y);
  if (!hasTwin) return;
  set(own + 1, x);
  set(own + stride + 1, -Math.abs(y));
}

/** Σ z / (z − zⱼ). Differences are taken in units of |z|, which keeps their squares in range. */
function repulsion(z: usize, stride: usize, x: f64, y: f64): v128 {
  const unit = 1 / modulus(x, y);
  const xBoth = f64x2.splat(x);
  const yBoth = f64x2.splat(y);
  const scale = f64x2.splat(unit);
  const least = f64x2.splat(LEAST_SQUARE);
  const one = f64x2.splat(1);
  let re = f64x2.splat(0);
  let im = re;
  for (let j = z; j < z + stride; j += 2) {
    const dx = f64x2.mul(f64x2.sub(xBoth, getPair(j)), scale);
    const dy = f64x2.mul(f64x2.sub(getPair(j + stride), yBoth), scale);
    const square = addProduct(f64x2.mul(dx, dx), dy, dy);
    const inverse = f64x2.div(one, square);
    const counts = f64x2.gt(square, least);
    re = f64x2.add(re, v128.and(f64x2.mul(dx, inverse), counts));
    im = f64x2.add(im, v128.and(f64x2.mul(dy, inverse), counts));
  }
  const sumRe = sumOfLanes(re);
  const sumIm = sumOfLanes(im);
  return f64x2(x * unit * sumRe - y * unit * sumIm, x * unit * sumIm + y * unit * sumRe);
}
