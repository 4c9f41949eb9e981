import { expect, it } from "vitest";
import {
  BlockToeplitzOperator,
  blockToeplitzSolver,
  convolveExtended,
  givensLeastSquares,
  leastSquares,
  Matrix,
  Random,
  singularValues,
  SubresultantLattice,
  svd,
  watched,
} from "./index.js";

const random = new Random(2);
const [p, q] = [random.vector(1000), random.vector(1000)];
const a = new Matrix(200, 200, random.vector(200 * 200));
const wide = new BlockToeplitzOperator(
  [1000],
  [{ weights: new Float64Array(1999).fill(1), filters: [p] }],
);

it.each([
  ["a convolution", "multiplying polynomials", () => convolveExtended(p, q)],
  ["the lattice", "comparing subresultants", () => new SubresultantLattice(p, q, 999).pivots],
  [
    "a Toeplitz solve",
    "factoring a matrix",
    () => blockToeplitzSolver()(wide, wide.apply(q)).solution,
  ],
  ["least squares", "factoring a matrix", () => leastSquares(a, a.row(0))],
  ["Givens QR", "factoring a matrix", () => givensLeastSquares(a, a.row(0))],
  ["a product", "multiplying matrices", () => a.times(a)],
  ["singular values", "factoring a matrix", () => singularValues(a)],
  ["an SVD", "finding singular vectors", () => svd(a.block(0, 0, 60, 60))],
])("lets a watcher end %s, which harms no later call", (_, task, work) => {
  const expected = work();
  const stop = (seen) => {
    if (seen === task) throw new Error("stopped");
  };
  expect(() => watched(stop, work)).toThrow("stopped");
  expect(work()).toEqual(expected);
});
