import { describe, expect, it } from "vitest";
import {
  BlockToeplitzOperator,
  convolve,
  leastSquares,
  Matrix,
  Random,
  singularValues,
  SubresultantLattice,
  SylvesterOperator,
  triangularFactor,
  Vector,
  withPlainLoops,
} from "../index.js";
import { solveBanded } from "./banded.js";
import { FourierOperator } from "./fourier-operator.js";
import { invertToeplitzBlocks } from "./inverse.js";
import { solveIteratively } from "./iterative.js";
import { EvenForm } from "./even-weights.js";

const unitVector = (length, k) => Vector.from(length, (i) => Number(i === k));
const dense = (a) =>
  Matrix.fromColumns(
    Array.from({ length: a.columns }, (_, k) => a.apply(unitVector(a.columns, k))),
  );
const invertGram = (a) => new EvenForm(a).invertGram();
const relativeGap = (x, y) => x.minus(y).norm() / y.norm();

describe.each([
  ["simd", false],
  ["simd", true],
  ["plain", false],
  ["plain", true],
])("%s loops, complex %s", (backend, complex) => {
  const test = (name, body) =>
    it(name, () => (backend === "plain" ? withPlainLoops(body) : body()));
  const random = new Random(7);
  const draw = (length) => random.vector(length, complex);

  /** Shaped as the Jacobian of (d u, d v), but with unrelated filters, so that it has full rank. */
  function jacobianLike(k, m, n, weight) {
    const weights = (length) => Vector.from(length, weight).re;
    return new BlockToeplitzOperator(
      [k, m, n],
      [
        { weights: weights(k + m - 1), filters: [draw(m), draw(k), null] },
        { weights: weights(k + n - 1), filters: [draw(n), null, draw(k)] },
      ],
    );
  }

  test("solves along the bands as dense QR does, whichever blocks are the border", () => {
    for (const [k, m, n, border] of [
      [4, 70, 31, [0]],
      [60, 3, 5, [1, 2]],
      [30, 28, 33, [0]],
      [30, 28, 2, [1, 2]],
    ]) {
      const a = jacobianLike(k, m, n, () => Math.exp(random.normal()));
      const [matrix, b] = [dense(a), draw(a.rows)];
      const fit = solveBanded(a, b, border);
      const expected = leastSquares(matrix, b);
      expect(relativeGap(fit.solution, expected)).toBeLessThan(1e-10);
      expect(fit.residual).toBeCloseTo(matrix.apply(expected).minus(b).norm(), 9);
      expect(relativeGap(fit.solveNormal(matrix.applyAdjoint(b)), expected)).toBeLessThan(1e-7);
      const short = draw(k);
      const whole = fit.solveNormal(short.resized(a.columns));
      expect(relativeGap(fit.solveNormal(short), whole.slice(0, k))).toBeLessThan(1e-13);
      const r = triangularFactor(matrix);
      const logs = Array.from({ length: r.rows }, (_, i) => Math.log(r.get(i, i).abs()));
      expect(fit.logDeterminant).toBeCloseTo(
        logs.reduce((x, y) => x + y),
        7,
      );
    }
  });

  test("sums convolutions by FFT as the direct sums do", () => {
    for (const [k, m, n] of [
      [1, 1, 1],
      [20, 13, 25],
      [3, 62, 63],
    ]) {
      const a = jacobianLike(k, m, n, () => 1);
      const fast = new FourierOperator(
        a.lengths,
        a.heights,
        a.blockRows.map((row) => row.filters),
      );
      const [x, y] = [random.vector(a.columns, true), draw(a.rows)];
      expect(relativeGap(fast.apply(x), a.apply(x))).toBeLessThan(1e-14);
      expect(relativeGap(fast.applyAdjoint(y), a.applyAdjoint(y))).toBeLessThan(1e-14);
    }
  });

  test("inverts a Gram matrix of Toeplitz blocks, of any lengths, and no indefinite one", () => {
    for (const [k, m, n] of [
      [20, 13, 25],
      [9, 9, 9],
      [30, 1, 4],
    ]) {
      const a = jacobianLike(k, m, n, (t) => 3 * 1.02 ** t);
      const x = draw(a.columns);
      expect(relativeGap(invertGram(a)(a.applyAdjoint(a.apply(x))), x)).toBeLessThan(1e-6);
    }
    expect(invertToeplitzBlocks([3], new Matrix(3, 1, Vector.of([1, 0.9, 0])))).toBeUndefined();
  });

  test("reaches the weighted least-squares residual by conjugate gradients, however heavy a row", () => {
    for (const heaviest of [1, 1e4, 1e9]) {
      const a = jacobianLike(20, 13, 25, (t) => (t === 0 ? heaviest : 1) + random.uniform());
      const b = draw(a.rows);
      const [best, found] = [
        leastSquares(dense(a), b),
        solveIteratively(new EvenForm(a), b, invertGram(a)).solution,
      ].map((x) => a.apply(x).minus(b).norm());
      expect(found / best).toBeLessThan(1.005);
    }
  });

  test("has the pivots of a dense QR, past a fall and down an ill-conditioned slope", () => {
    const fourfold = Vector.of([1, 4, 6, 4, 1]);
    for (const divisor of [draw(5), fourfold]) {
      const [p, q] = [0, 1]
        .map(() => convolve(divisor, draw(57)).addScaled(1e-6, draw(61)))
        .map((x) => x.over(x.norm()));
      const sylvester = new Matrix(120, 120);
      for (let j = 0; j < 120; j++) sylvester.setColumn(j, j % 2 ? q : p, j >> 1);
      const r = triangularFactor(sylvester);
      const lattice = new SubresultantLattice(p, q, 60);
      const { pivots } = lattice;
      const { lowerBounds } = lattice.nullVector(pivots.length - 1);
      expect(pivots.length).toBeGreaterThan(57);
      pivots.forEach((pivot, m) => {
        const block = r.block(2 * m, 2 * m, 2, 2);
        const longer = Math.max(block.column(0).norm(), block.column(1).norm());
        const area = block.get(0, 0).times(block.get(1, 1)).abs();
        // Either way is accurate to ε over the smallest singular value.
        const error = Math.abs((pivot * longer) / area - 1);
        expect(error * lowerBounds[m]).toBeLessThan(20 * Number.EPSILON);
      });
    }
  });

  test("ends at once on proportional polynomials", () => {
    const p = draw(9);
    for (const factor of [0, 1, -0.3]) {
      const lattice = new SubresultantLattice(p, p.times(factor), 8);
      const { v, u } = lattice.nullVector(0);
      expect(lattice.pivots.length).toBe(1);
      expect(v.addScaled(factor, u).norm() / u.norm()).toBeLessThan(1e-15);
    }
  });

  test("bounds every subresultant's smallest singular value, through a fall to 1e-9", () => {
    const [divisor, u, v] = [draw(5), draw(12), draw(12)];
    const [p, q] = [u, v]
      .map((cofactor) => convolve(divisor, cofactor).addScaled(1e-8, draw(16)))
      .map((x) => x.over(x.norm()));
    const lattice = new SubresultantLattice(p, q, 15);
    const { lowerBounds } = lattice.nullVector(13);
    lowerBounds.forEach((bound, order) => {
      const values = singularValues(new SylvesterOperator([p, q], 15 - order).toMatrix());
      const expected = 1 / new Vector(values.map((value) => 1 / value)).norm();
      expect(bound / expected).toBeCloseTo(1, 2);
    });
    expect(lowerBounds[11] / lowerBounds[10]).toBeLessThan(1e-6);
    const found = lattice.nullVector(11);
    expect(convolve(p, found.v).plus(convolve(q, found.u)).norm() / found.u.norm()).toBeLessThan(
      1e-7,
    );
  });
});
