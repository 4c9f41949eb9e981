// One point against many. Differences are taken in a unit near the inverse of its size, which keeps
// their squares in range.
import { addProduct, getPair, set, sumOfLanes } from "./lanes";

/** A difference with a smaller square is the point's own. */
const LEAST_SQUARE: f64 = 1e-280;

export function repulsion(
  count: usize,
  z: usize,
  stride: usize,
  x: f64,
  y: f64,
  unit: f64,
  out: usize,
): void {
  const xBoth = f64x2.splat(x);
  const yBoth = f64x2.splat(y);
  const scale = f64x2.splat(unit);
  const least = f64x2.splat(LEAST_SQUARE);
  const one = f64x2.splat(1);
  let re = f64x2.splat(0);
  let im = re;
  for (let j = z; j < z + count; j += 2) {
    const dx = f64x2.mul(f64x2.sub(xBoth, getPair(j)), scale);
    const dy = f64x2.mul(f64x2.sub(getPair(j + stride), yBoth), scale);
    const square = addProduct(f64x2.mul(dx, dx), dy, dy);
    const inverse = f64x2.div(one, square);
    const counts = f64x2.gt(square, least);
    re = f64x2.add(re, v128.and(f64x2.mul(dx, inverse), counts));
    im = f64x2.add(im, v128.and(f64x2.mul(dy, inverse), counts));
  }
  set(out, sumOfLanes(re));
  set(out + 1, sumOfLanes(im));
}

export function nearest(count: usize, z: usize, stride: usize, x: f64, y: f64, unit: f64): i32 {
  const xBoth = f64x2.splat(x);
  const yBoth = f64x2.splat(y);
  const scale = f64x2.splat(unit);
  let least = f64x2.splat(Infinity);
  let index = -1;
  for (let j: usize = 0; j < count; j += 2) {
    const dx = f64x2.mul(f64x2.sub(xBoth, getPair(z + j)), scale);
    const dy = f64x2.mul(f64x2.sub(yBoth, getPair(z + j + stride)), scale);
    const square = addProduct(f64x2.mul(dx, dx), dy, dy);
    if (!v128.any_true(f64x2.lt(square, least))) continue;
    const first = f64x2.extract_lane(square, 0);
    const second = f64x2.extract_lane(square, 1);
    const isSecond = second < first || isNaN(first);
    index = <i32>j + <i32>isSecond;
    least = f64x2.splat(isSecond ? second : first);
  }
  return index;
}
