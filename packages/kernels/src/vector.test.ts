import { expect, it } from "vitest";
import { Complex, leastSquares, Matrix, Vector } from "./index.js";

it("is made as an array would be", () => {
  const made = [
    Vector.from([1, 2, 3]),
    Vector.from(new Float64Array([1, 2, 3])),
    Vector.from(new Set([1, new Complex(2), [3, 0]])),
    Vector.from({ length: 3 }, (_, k) => k + 1),
    Vector.from(Vector.of(2, 4, 6), (value) => value.over(2)),
    Vector.of([1, 2, 3]),
    new Vector([1, 2, 3]),
  ];
  for (const { re, im } of made) expect([re, im]).toEqual([new Float64Array([1, 2, 3]), null]);
  expect([...Vector.of(5)].map(Number)).toEqual([5]);
  expect(() => Vector.from([1, "2"])).toThrow("Entry 1 of a Vector must be a number");
  expect(() => new Vector(3)).toThrow("Vector.from");
});

it("is read as an array would be, and a complex entry never passes for a number", () => {
  const [real, complex] = Vector.from([2, [3, -4]]);
  expect([real * 3, `${complex}`, Vector.of(1, 2).at(-1).re]).toEqual([6, "3 - 4i", 2]);
  expect(() => complex * 3).toThrow("3 - 4i is not real");
});

it("refuses the calls that would silently give nonsense", () => {
  const p = Vector.of(1, 2, 3);
  const a = Matrix.from([
    [1, 2],
    [3, 4],
  ]);
  expect([...a.row(1)].map(Number)).toEqual([3, 4]);
  expect(() => p[1]).toThrow("p.get(k)");
  expect(() => (p[0] = 5)).toThrow("p.set(k, value)");
  expect(() => p.times(p)).toThrow("convolve");
  expect(() => new Matrix([[1, 2]])).toThrow("Matrix.from");
  expect(() => leastSquares(a, p)).toThrow("2 rows, and b 3");
});
