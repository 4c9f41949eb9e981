// A matrix and a vector, four columns at a time, so that each load of the vector serves four products.
import { addProduct, get, getBoth, set } from "./lanes";
import { axpy } from "./vectors";

export function addColumns(
  rows: usize,
  columns: usize,
  a: usize,
  stride: usize,
  x: usize,
  y: usize,
): void {
  const next = stride << 3;
  const end = (y + (rows & ~1)) << 3;
  for (; columns >= 4; columns -= 4, x += 4, a += 4 * stride) {
    const x0 = getBoth(x);
    const x1 = getBoth(x + 1);
    const x2 = getBoth(x + 2);
    const x3 = getBoth(x + 3);
    for (let p = y << 3, q = a << 3; p < end; p += 16, q += 16) {
      let sum = addProduct(v128.load(p), x0, v128.load(q));
      sum = addProduct(sum, x1, v128.load(q + next));
      sum = addProduct(sum, x2, v128.load(q + 2 * next));
      v128.store(p, addProduct(sum, x3, v128.load(q + 3 * next)));
    }
    for (let j: usize = 0, last = rows - 1; j < 4 * (rows & 1); j++)
      set(y + last, get(y + last) + get(x + j) * get(a + j * stride + last));
  }
  for (let j: usize = 0; j < columns; j++) axpy(rows, get(x + j), a + j * stride, y);
}

export function addToColumns(
  rows: usize,
  columns: usize,
  a: usize,
  stride: usize,
  x: usize,
  y: usize,
): void {
  const next = stride << 3;
  const end = (y + (rows & ~1)) << 3;
  for (; columns >= 4; columns -= 4, x += 4, a += 4 * stride) {
    const x0 = getBoth(x);
    const x1 = getBoth(x + 1);
    const x2 = getBoth(x + 2);
    const x3 = getBoth(x + 3);
    for (let p = y << 3, q = a << 3; p < end; p += 16, q += 16) {
      const pair = v128.load(p);
      addAt(q, x0, pair);
      addAt(q + next, x1, pair);
      addAt(q + 2 * next, x2, pair);
      addAt(q + 3 * next, x3, pair);
    }
    for (let j: usize = 0, last = a + rows - 1; j < 4 * (rows & 1); j++, last += stride)
      set(last, get(last) + get(x + j) * get(y + rows - 1));
  }
  for (let j: usize = 0; j < columns; j++) axpy(rows, get(x + j), y, a + j * stride);
}

function addAt(bytes: usize, factor: v128, pair: v128): void {
  v128.store(bytes, addProduct(v128.load(bytes), factor, pair));
}
