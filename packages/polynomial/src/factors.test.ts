import { Complex, Vector } from "@nearpoly/kernels";
import { expect, it } from "vitest";
import { deflate, extendedProduct, fromRoots } from "./index.js";

it("multiplies out Wilkinson's polynomial to the last digit, and beyond", () => {
  const roots = Array.from({ length: 22 }, (_, k) => k + 1);
  const exact = roots.reduce(
    (p, root) => [...p, 0n].map((value, k) => (p[k - 1] ?? 0n) - BigInt(root) * value),
    [1n],
  );
  const { high, low } = extendedProduct(roots.map((root) => Vector.of([-root, 1])));
  expect([...high.re]).toEqual(exact.map(Number));
  expect(exact.map((_, k) => BigInt(high.re[k]) + BigInt(low.re[k]))).toEqual(exact);
});

it.each([0, 1, 2, 3, 4])("divides out root %i of roots that span twelve decades", (j) => {
  const roots = [0, 1.1e-6, -0.7, 3.3e2, 1.9e6];
  const quotient = deflate(fromRoots(Vector.of(roots)), new Complex(roots[j]));
  const exact = fromRoots(Vector.of(roots.toSpliced(j, 1)));
  exact.re.forEach((value, k) =>
    expect(Math.abs(quotient.re[k] - value)).toBeLessThanOrEqual(1e-14 * Math.abs(value)),
  );
});
