import * as ml from "ml-matrix";
import { describe, expect, it } from "vitest";
import {
  hermitianEigensystem,
  householderQr,
  kernelStatus,
  leastSquares,
  Matrix,
  Random,
  singularValues,
  smallestSingularPair,
  solveUpper,
  solveUpperAdjoint,
  svd,
  triangularFactor,
  Vector,
  withPlainLoops,
} from "../index.js";

/** A complex matrix as the real [[re, −im], [im, re]], which ml-matrix can take. */
function embedded(a) {
  const real = new ml.Matrix(2 * a.rows, 2 * a.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < a.columns; j++) {
      const { re, im } = a.get(i, j);
      real.set(i, j, re).set(i + a.rows, j + a.columns, re);
      real.set(i + a.rows, j, im).set(i, j + a.columns, -im);
    }
  }
  return real;
}
const asColumn = (v) => embedded(new Matrix(v.length, 1, v));
const gap = (a, b) => ml.Matrix.sub(a, b).norm();
const oracleValues = (a) =>
  new ml.SVD(embedded(a), { autoTranspose: true }).diagonal.filter((_, i) => i % 2 === 0);

it("runs on SIMD by default, and on the plain loops when asked", () => {
  expect(kernelStatus().backend).toBe("simd");
  expect(withPlainLoops(kernelStatus).backend).toBe("plain");
});

describe.each([
  ["simd", false],
  ["simd", true],
  ["plain", false],
  ["plain", true],
])("%s loops, complex %s", (backend, complex) => {
  const test = (name, body) =>
    it(name, () => (backend === "plain" ? withPlainLoops(body) : body()));
  const random = new Random(1);
  const draw = (rows, columns) => new Matrix(rows, columns, random.vector(rows * columns, complex));
  const shapes = [
    [1, 1],
    [7, 3],
    [12, 12],
    [301, 29],
    [4, 9],
  ];

  test("multiplies as ml-matrix does", () => {
    const [a, b, y] = [draw(9, 5), draw(5, 4), random.vector(9, true)];
    expect(gap(embedded(a.times(b)), embedded(a).mmul(embedded(b)))).toBeLessThan(1e-13);
    const adjoint = embedded(a).transpose().mmul(asColumn(y));
    expect(gap(asColumn(a.applyAdjoint(y)), adjoint)).toBeLessThan(1e-13);
  });

  test("factors A into an orthonormal Q and a triangular R", () => {
    for (const [rows, columns] of shapes) {
      const a = draw(rows, columns);
      const { q, r } = householderQr(a);
      expect(gap(embedded(q).mmul(embedded(r)), embedded(a))).toBeLessThan(1e-12);
      const gram = embedded(q).transpose().mmul(embedded(q));
      expect(gap(gram, ml.Matrix.eye(gram.rows))).toBeLessThan(1e-13);
      expect(gap(embedded(triangularFactor(a)), embedded(r))).toBeLessThan(1e-12);
      expect(r.isComplex).toBe(complex);
    }
  });

  test("solves least squares as ml-matrix does", () => {
    const [a, b] = [draw(23, 9), random.vector(23, complex)];
    expect(gap(asColumn(leastSquares(a, b)), ml.solve(embedded(a), asColumn(b)))).toBeLessThan(
      1e-13,
    );
  });

  test("solves least squares whatever the columns' units, and past dependent ones", () => {
    const [a, x] = [draw(10, 3), random.vector(3, complex)];
    const units = Float64Array.of(1e-170, 1, 1e170);
    const found = leastSquares(a.weighted(undefined, units), a.apply(x));
    expect(found.weighted(units).minus(x).norm()).toBeLessThan(1e-13);
    const repeated = Matrix.beside([a, new Matrix(10, 1), a]);
    const basic = leastSquares(repeated, a.apply(x), { rankTolerance: 1e-12 });
    expect(repeated.apply(basic).minus(a.apply(x)).norm()).toBeLessThan(1e-13);
  });

  test("solves with a triangle and its adjoint", () => {
    const [r, x] = [triangularFactor(draw(20, 7)), random.vector(7, true)];
    expect(solveUpper(r, r.apply(x)).minus(x).norm()).toBeLessThan(1e-13);
    expect(solveUpperAdjoint(r, r.applyAdjoint(x)).minus(x).norm()).toBeLessThan(1e-13);
  });

  test("finds ml-matrix's singular values, and vectors that attain them", () => {
    for (const [rows, columns] of shapes) {
      const a = draw(rows, columns);
      const { values, vectors } = svd(a);
      const alone = singularValues(a);
      oracleValues(a).forEach((value, k) => {
        expect(values[k]).toBeCloseTo(value, 11);
        expect(alone[k]).toBeCloseTo(value, 11);
        expect(a.apply(vectors.column(k)).norm()).toBeCloseTo(value, 11);
      });
    }
  });

  test("finds repeated and zero singular values, at any scale", () => {
    const planted = Float64Array.from({ length: 270 }, (_, k) => [3, 1, 0][Math.floor(k / 90)]);
    const [left, right] = [0, 1].map(() => householderQr(draw(270, 270)).q);
    const { entries } = left.weighted(undefined, planted).times(right);
    for (const scale of [1e-300, 1e300]) {
      const values = singularValues(new Matrix(270, 270, entries.times(scale)));
      expect(new Vector(values).over(scale).minus(new Vector(planted)).maxAbs()).toBeLessThan(
        1e-13,
      );
    }
    expect(Array.from(singularValues(new Matrix(3, 2)))).toEqual([0, 0]);
  });

  test("keeps the digits of a bidiagonal matrix's tiny values, whose product is its determinant", () => {
    const entry = () =>
      random
        .vector(1, complex)
        .get(0)
        .times(Math.exp(4 * random.normal()));
    const a = Matrix.from(30, 30, (i, j) => (j === i || j === i + 1 ? entry() : 0));
    const values = singularValues(a);
    expect(values[29] / values[0]).toBeLessThan(1e-14);
    expect(values.reduce((ratio, value, k) => (ratio * value) / a.get(k, k).abs(), 1)).toBeCloseTo(
      1,
      12,
    );
  });

  test("finds a planted null vector", () => {
    const [left, x] = [draw(15, 5), random.vector(5, complex)];
    const a = Matrix.beside([left, Matrix.fromColumns([left.apply(x)])]);
    const { value, vector } = smallestSingularPair(a);
    expect(value).toBeLessThan(1e-14);
    const planted = Vector.concat([x, Vector.of([-1])]);
    expect(vector.dot(planted).abs() / planted.norm()).toBeCloseTo(1, 13);
    expect(smallestSingularPair(left).value).toBeCloseTo(oracleValues(left)[4], 2);
  });

  test("diagonalises an indefinite Hermitian matrix", () => {
    const b = draw(6, 6);
    const a = new Matrix(6, 6, b.entries.plus(b.adjoint().entries));
    const { values, vectors } = hermitianEigensystem(a);
    values.forEach((value, k) => {
      expect(a.apply(vectors.column(k)).minus(vectors.column(k).times(value)).norm()).toBeLessThan(
        1e-12,
      );
    });
    expect(values[5]).toBeLessThan(0);
  });
});

it("gives no finite singular value for NaN, and no finite solution with a wide triangle", () => {
  const a = Matrix.from(3, 3, (i, j) => (i + j === 4 ? NaN : i + j));
  expect(singularValues(a).some(Number.isFinite)).toBe(false);
  expect(solveUpper(a.block(0, 1, 1, 2), Vector.of([1, 1])).isFinite()).toBe(false);
});

it("refuses a matrix beyond the address space, naming the size", () => {
  expect(() => new Matrix(40000, 40000)).toThrow(/12800 MB/);
});
