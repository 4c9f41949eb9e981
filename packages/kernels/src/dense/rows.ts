// To and from ml-matrix, whose constructor and decompositions all take a list of rows.
import { spend } from "../slices.js";
import { CALL_COST, Matrix } from "./matrix.js";

/** As in `new EigenvalueDecomposition(toRows(a))`. ml-matrix is real only, and can hang on NaN. */
export function toRows({ rows, columns, entries }: Matrix): number[][] {
  if (entries.im?.some((part) => part !== 0) || !entries.isFinite())
    throw new RangeError("Only a real, finite matrix can be written as rows of numbers.");
  return Array.from({ length: rows }, (_, i) => {
    spend(CALL_COST * columns);
    return Array.from({ length: columns }, (_, j) => entries.re[i + j * rows]);
  });
}

/** From an ml-matrix `Matrix`, of any copy of that library. */
export function fromMlMatrix(a: {
  rows: number;
  columns: number;
  get(i: number, j: number): number;
}): Matrix {
  return Matrix.from(a.rows, a.columns, (i, j) => a.get(i, j));
}
