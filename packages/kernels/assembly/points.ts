// Points of the plane: finding the nearest, and ordering them for Horner's rule.
import { addProduct, get, getPair, modulus, set } from "./lanes";

/** Differences are taken in units of the point's size, which keeps their squares in range. */
export function nearest(count: usize, z: usize, stride: usize, x: f64, y: f64, butFor: i32): i32 {
  const size = modulus(x, y);
  const xBoth = f64x2.splat(x);
  const yBoth = f64x2.splat(y);
  const scale = f64x2.splat(size > 0 ? 1 / size : 1);
  let least = f64x2.splat(Infinity);
  let index = -1;
  for (let j: usize = 0; j < count; j += 2) {
    const dx = f64x2.mul(f64x2.sub(xBoth, getPair(z + j)), scale);
    const dy = f64x2.mul(f64x2.sub(yBoth, getPair(z + j + stride)), scale);
    const square = addProduct(f64x2.mul(dx, dx), dy, dy);
    if (!v128.any_true(f64x2.lt(square, least))) continue;
    for (let k = <i32>j; k < <i32>j + 2; k++) {
      const own = k & 1 ? f64x2.extract_lane(square, 1) : f64x2.extract_lane(square, 0);
      if (k === butFor || !(own < f64x2.extract_lane(least, 0))) continue;
      index = k;
      least = f64x2.splat(own);
    }
  }
  return index;
}

export function placePoints(
  count: usize,
  given: usize,
  slots: usize,
  z: usize,
  stride: usize,
  sparesTwins: bool,
): void {
  let inside: usize = 0;
  let outside = stride >> 1;
  for (let i: usize = 0; i < count; i++) {
    const x = get(given + i);
    const y = get(given + stride + i);
    set(slots + i, -1);
    if (
      sparesTwins &&
      i > 0 &&
      y < 0 &&
      x === get(given + i - 1) &&
      y === -get(given + stride + i - 1)
    )
      continue;
    const size = modulus(x, y);
    const slot = size > 1 ? outside++ : inside++;
    set(slots + i, <f64>slot);
    set(z + slot, size > 1 ? x / size / size : x);
    set(z + slot + stride, size > 1 ? -y / size / size : y);
    set(z + slot + 4 * stride, size > 1 ? 1 / size : size);
    set(z + slot + 5 * stride, size > 1 ? 1 / size / size : size * size);
  }
  set(slots + count, <f64>inside);
  set(slots + count + 1, <f64>outside);
}

export function gather(count: usize, slots: usize, from: usize, out: usize, sign: f64): void {
  for (let i: usize = 0; i < count; i++) {
    const slot = get(slots + i);
    set(out + i, slot < 0 ? sign * get(out + i - 1) : get(from + <usize>slot));
  }
}
