import { Run } from "@nearpoly/core";
import { convolve, Random, Vector } from "@nearpoly/kernels";
import { divisorDistance, fitDivisor, scaleVariable } from "@nearpoly/polynomial";
import { Matrix as MlMatrix, QrDecomposition, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { orthogonalPivots } from "./orthogonal.js";
import { reveal } from "./reveal.js";

/** With a common divisor of this degree, and cofactors of those. */
function sharing(seed, common, own, { noise = 0, complex = false } = {}) {
  const random = new Random(seed);
  const divisor = random.vector(common + 1, complex);
  return own.map((degree) =>
    convolve(divisor, random.vector(degree + 1, complex)).map((value) =>
      value.times(1 + noise * random.normal()),
    ),
  );
}

describe.each([
  ["an exact pair", 5, [7, 7], {}],
  ["a noisy pair of unequal degrees", 8, [20, 3], { noise: 1e-9 }],
  ["a complex pair", 4, [6, 5], { complex: true }],
  ["three polynomials", 3, [4, 6, 5], {}],
  ["a coprime pair", 0, [15, 15], {}],
])("on %s", (_, common, own, options) => {
  it.each([1, 2, 3])("finds the degree, and cofactors that fit (seed %i)", (seed) => {
    const polynomials = sharing(seed, common, own, options);
    const { gcdDegree, suggestions } = reveal({ polynomials }, new Run());
    expect([gcdDegree, suggestions[0].degree]).toEqual([common, common]);
    if (common === 0) return;
    const { cofactors } = suggestions[0];
    const divisor = fitDivisor(polynomials, cofactors, "absolute");
    expect(divisorDistance(polynomials, divisor, cofactors, "absolute")).toBeLessThan(1e-6);
  });
});

it("finds the same degree in any unit of the variable", () => {
  const polynomials = sharing(4, 4, [6, 6]).map((p) => scaleVariable(p, 1e4));
  expect(reveal({ polynomials }, new Run()).gcdDegree).toBe(4);
});

it("counts a root as common only within the tolerance", () => {
  // (x − 1)(x + 2) and (x − 1.00001)(x − 3)
  const polynomials = [Vector.of([-2, 1, 1]), Vector.of([3.00003, -4.00001, 1])];
  const degreeAt = (tolerance) => reveal({ polynomials, tolerance }, new Run()).gcdDegree;
  expect([degreeAt(1e-9), degreeAt(1e-4)]).toEqual([0, 1]);
});

it("has the pivots that ml-matrix finds in the interleaved Sylvester matrix", () => {
  const [p, q] = sharing(5, 0, [6, 6]);
  const sylvester = new MlMatrix(12, 12).apply(function (i, j) {
    this.set(i, j, [p, q][j % 2].re[i - (j >> 1)] ?? 0);
  });
  const r = new QrDecomposition(sylvester).upperTriangularMatrix;
  let least = Infinity;
  orthogonalPivots({ p, q }, false).forEach((pivot, m) => {
    const block = r.subMatrix(2 * m, 2 * m + 1, 2 * m, 2 * m + 1);
    least = Math.min(least, new SingularValueDecomposition(block).diagonal[1]);
    expect(pivot / least).toBeCloseTo(1, 10);
  });
});

it("says so when it has no time", () => {
  const { stopped } = reveal({ polynomials: sharing(6, 2, [3, 3]) }, new Run(0, 0));
  expect(stopped).toBe("time-limit");
});
