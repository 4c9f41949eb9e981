import { Complex, convolve, Vector } from "@nearpoly/kernels";
import { fromRoots } from "@nearpoly/polynomial";
import { expect, it } from "vitest";
import { exactCommonDegree, exactMultiplicities } from "./exact.js";

const written = (...list) => Vector.of(list).reversed();
const withRoots = (...roots) => fromRoots(Vector.of(roots));

it("counts the common roots of whole, binary and decimal numbers", () => {
  expect(exactCommonDegree([withRoots(1, 2, 2, -3), withRoots(2, 2, 2, 5), withRoots(2, 2)])).toBe(
    2,
  );
  expect(exactCommonDegree([withRoots(2 ** -30, 3), written(2 ** 30, -1)])).toBe(1);
  expect(exactCommonDegree([written(1, -3.3, 2.42), written(10, 9, -22)])).toBe(1);
  expect(exactCommonDegree([written(1e23, 1e-7), written(1, 1e-30)])).toBe(1);
  expect(exactCommonDegree([written(1, -3.3, 2.42), written(1, -1.10000000001)])).toBe(0);
});

it("tells a complex root from its conjugate", () => {
  const z = new Complex(2, 1);
  expect(exactCommonDegree([withRoots(z, 1), withRoots(z, 3)])).toBe(1);
  expect(exactCommonDegree([withRoots(z, 1), withRoots(z.conjugate(), 3)])).toBe(0);
});

it("finds the multiplicities, those of irrational roots too", () => {
  const square = convolve(written(1, 0, -2), written(1, 0, -2));
  expect(exactMultiplicities(convolve(square, withRoots(3, 3, 3, 3, 1)))).toEqual([4, 2, 2]);
  expect(exactMultiplicities(written(1, -2.2, 1.21))).toEqual([2]);
  expect(exactMultiplicities(written(1e14, -2e7, 1, 1e-30))).toEqual([]);
});

it("is not misled by multiples of its own prime", () => {
  const prime = 67_108_837;
  expect(exactCommonDegree([written(1, 1), written(1, 1 + prime)])).toBe(0);
  expect(exactCommonDegree([written(prime, 1), written(2 * prime, 2)])).toBe(1);
  expect(exactMultiplicities(written(prime, 2 * prime, prime))).toEqual([2]);
});
