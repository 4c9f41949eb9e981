import { Matrix as MlMatrix, inverse } from "ml-matrix";
import { expect, it } from "vitest";
import { Complex, fromMlMatrix, Matrix, toRows } from "../index.js";

const wide = Matrix.from(2, 3, (i, j) => 10 * i + j);

it("hands a matrix to ml-matrix and takes it back, the right way up", () => {
  const theirs = new MlMatrix(toRows(wide));
  expect([theirs.rows, theirs.get(1, 2)]).toEqual([2, 12]);
  expect(toRows(fromMlMatrix(theirs.transpose()))).toEqual(toRows(wide.adjoint()));
});

it("takes back what ml-matrix computes", () => {
  const a = Matrix.from(
    2,
    2,
    (i, j) =>
      [
        [2, 1],
        [0, 4],
      ][i][j],
  );
  expect(toRows(fromMlMatrix(inverse(toRows(a))).times(a))).toEqual(toRows(Matrix.identity(2)));
});

it.each([new Complex(0, 1), NaN, Infinity])("refuses the entry %s", (entry) => {
  expect(() => toRows(Matrix.from(1, 1, () => entry))).toThrow(/real, finite/);
});
