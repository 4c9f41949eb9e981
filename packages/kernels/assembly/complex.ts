// A complex number fills the lanes. (x + i y)(c + i s) is (x, y) c + (y, x)(−s, s).
import { addProduct, getBoth, getPair, setPair, swapped } from "./lanes";

export function butterflies(blocks: usize, half: usize, x: usize, turns: usize): void {
  const apart = half << 4;
  for (let k: usize = 0, p = x << 3; k < blocks; k++, p += apart) {
    const cosine = getBoth(turns + 2 * k);
    const sine = f64x2.mul(getBoth(turns + 2 * k + 1), f64x2(-1, 1));
    for (const end = p + apart; p < end; p += 16) {
      const a = v128.load(p);
      const b = turned(v128.load(p + apart), cosine, sine);
      v128.store(p, f64x2.add(a, b));
      v128.store(p + apart, f64x2.sub(a, b));
    }
  }
}

export function butterfliesBack(blocks: usize, half: usize, x: usize, turns: usize): void {
  const apart = half << 4;
  for (let k: usize = 0, p = x << 3; k < blocks; k++, p += apart) {
    const cosine = getBoth(turns + 2 * k);
    const sine = f64x2.mul(getBoth(turns + 2 * k + 1), f64x2(1, -1));
    for (const end = p + apart; p < end; p += 16) {
      const a = v128.load(p);
      const b = v128.load(p + apart);
      v128.store(p, f64x2.add(a, b));
      v128.store(p + apart, turned(f64x2.sub(a, b), cosine, sine));
    }
  }
}

export function addComplexProducts(n: usize, sum: usize, x: usize, y: usize, turn: f64): void {
  const signs = f64x2(-turn, turn);
  for (let i: usize = 0; i < 2 * n; i += 2) {
    const product = turned(getPair(y + i), getBoth(x + i), f64x2.mul(getBoth(x + i + 1), signs));
    setPair(sum + i, f64x2.add(getPair(sum + i), product));
  }
}

export function timesI(n: usize, x: usize, out: usize): void {
  const signs = f64x2(-1, 1);
  for (let i: usize = 0; i < 2 * n; i += 2)
    setPair(out + i, f64x2.mul(swapped(getPair(x + i)), signs));
}

function turned(z: v128, cosine: v128, sine: v128): v128 {
  return addProduct(f64x2.mul(z, cosine), swapped(z), sine);
}
