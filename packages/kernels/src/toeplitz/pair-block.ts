// The 2×2 blocks of the lattice recursion. They are flat arrays, because an object for every number
// would cost as much as the recursion's long loops.

/** The real parts row after row, and then the imaginary parts. */
export type PairBlock = readonly number[];

/** From an entry's real part to its imaginary part. */
export const IMAGINARY = 4;

/** With −0 in it an array holds doubles from the start, and code that reads blocks is compiled once. */
export function multipleOfIdentity(factor: number): number[] {
  return [factor, -0, 0, factor, 0, 0, 0, 0];
}

/** Keeps a column of zeros from being divided by. It is far below the rounding of any other. */
const LEAST_SQUARE = Number.EPSILON ** 4;
/** Columns with a larger squared cosine would lose more than a bit in their Gram block's inverse. */
const MOST_OVERLAP = 0.5;

export function adjoint(a: PairBlock): PairBlock {
  return [a[0], a[2], a[1], a[3], -a[4], -a[6], -a[5], -a[7]];
}

/** factor × A B */
export function product(a: PairBlock, b: PairBlock, factor: number = 1): PairBlock {
  const c = multipleOfIdentity(0);
  for (let k = 0; k < 4; k++) {
    const i = k & 2;
    const j = k & 1;
    c[k] = factor * (a[i] * b[j] + a[i + 1] * b[j + 2] - a[i + 4] * b[j + 4] - a[i + 5] * b[j + 6]);
    c[k + 4] =
      factor * (a[i] * b[j + 4] + a[i + 1] * b[j + 6] + a[i + 4] * b[j] + a[i + 5] * b[j + 2]);
  }
  return c;
}

/** A + A S */
export function sheared(a: PairBlock, s: PairBlock): PairBlock {
  return product(a, [1, s[1], s[2], 1, -0, s[5], s[6], 0]);
}

/** For the Gram block of X: the S for which X + X S has orthogonal columns, unless X's nearly are. */
export function shearFor(gram: PairBlock): PairBlock | undefined {
  const first = gram[0] + LEAST_SQUARE;
  const second = gram[3] + LEAST_SQUARE;
  if (!(gram[1] ** 2 + gram[5] ** 2 > MOST_OVERLAP * first * second)) return undefined;
  // The longer column stays as it is.
  return first >= second
    ? [-0, -gram[1] / first, 0, 0, 0, -gram[5] / first, 0, 0]
    : [-0, 0, -gram[1] / second, 0, 0, 0, gram[5] / second, 0];
}

/** Of a Gram block that needs no shear. */
export function inverse(gram: PairBlock): PairBlock {
  const first = gram[0] + LEAST_SQUARE;
  const second = gram[3] + LEAST_SQUARE;
  const scale = 1 / (first * second - gram[1] ** 2 - gram[5] ** 2);
  const re = -scale * gram[1];
  const im = -scale * gram[5];
  return [scale * second, re, re, scale * first, 0, im, -im, 0];
}
