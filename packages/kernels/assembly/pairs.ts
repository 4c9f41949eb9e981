// Matrices of two columns, stored row after row so that a row fills the lanes. A row times a 2×2
// block is the row times the block's diagonal, plus the swapped row times its other two entries.
import { addProduct, get, set, swapped } from "./lanes";

export function pairProducts(rows: usize, x: usize, y: usize, out: usize): void {
  // Even and odd rows have sums of their own, which hides the latency of an addition.
  let straight = f64x2.splat(0);
  let crossed = straight;
  let oddStraight = straight;
  let oddCrossed = straight;
  let p = x << 3;
  let q = y << 3;
  for (const end = p + ((rows & ~1) << 4); p < end; p += 32, q += 32) {
    const a = v128.load(p);
    const b = v128.load(q);
    const oddA = v128.load(p, 16);
    const oddB = v128.load(q, 16);
    straight = addProduct(straight, a, b);
    crossed = addProduct(crossed, a, swapped(b));
    oddStraight = addProduct(oddStraight, oddA, oddB);
    oddCrossed = addProduct(oddCrossed, oddA, swapped(oddB));
  }
  if (rows & 1) {
    straight = addProduct(straight, v128.load(p), v128.load(q));
    crossed = addProduct(crossed, v128.load(p), swapped(v128.load(q)));
  }
  straight = f64x2.add(straight, oddStraight);
  crossed = f64x2.add(crossed, oddCrossed);
  set(out, f64x2.extract_lane(straight, 0));
  set(out + 1, f64x2.extract_lane(crossed, 0));
  set(out + 2, f64x2.extract_lane(crossed, 1));
  set(out + 3, f64x2.extract_lane(straight, 1));
}

export function combinePairs(rows: usize, out: usize, z: usize, x: usize, block: usize): void {
  const straight = f64x2(get(block), get(block + 3));
  const crossed = f64x2(get(block + 2), get(block + 1));
  let o = out << 3;
  let p = z << 3;
  let q = x << 3;
  for (const end = o + ((rows & ~1) << 4); o < end; o += 32, p += 32, q += 32) {
    v128.store(o, addRow(v128.load(p), v128.load(q), straight, crossed));
    v128.store(o, addRow(v128.load(p, 16), v128.load(q, 16), straight, crossed), 16);
  }
  if (rows & 1) v128.store(o, addRow(v128.load(p), v128.load(q), straight, crossed));
}

function addRow(sum: v128, row: v128, straight: v128, crossed: v128): v128 {
  return addProduct(addProduct(sum, straight, row), crossed, swapped(row));
}
