import { Random, Vector } from "@nearpoly/kernels";
import { decompose, gcd, run } from "@nearpoly/library";
import { compose, rootsOf } from "@nearpoly/polynomial";
import { describe, expect, test } from "vitest";

const read = (coefficients) => Vector.of(coefficients).reversed();
const composed = ({ outer, inner }) => [...compose(read(outer), read(inner)).reversed().re];
const closeTo = (values) => values.map((value) => expect.closeTo(value, 9));
const stable = composed({ outer: [1, -0.2, 0.05], inner: [1, 0.5, 0] });

test("the sensitivity job takes either order of coefficients", async () => {
  const down = await run({ job: "sensitivity", outer: [1, 2, 3], inner: [4, 5, 7] });
  const up = await run({ job: "sensitivity", outer: [3, 2, 1], inner: [7, 5, 4], ascending: true });
  expect(Object.keys(down.sensitivities)).toHaveLength(8);
  expect(up.sensitivities).toEqual(down.sensitivities);
});

describe("equivalent pairs", () => {
  test("come beside the normal form", () => {
    const result = decompose(stable, { conditioning: "optimal", minimumPhase: true });
    expect(result.inner).toEqual(closeTo([1, 0.5, 0]));
    expect(result.minimumPhase.inner).toEqual(closeTo([2.5, 1.25, -0.25]));
    expect(composed(result.minimumPhase)).toEqual(closeTo(stable));
    expect(composed(result.conditioned)).toEqual(closeTo(stable));
    expect(result.conditioned.gain).toBeGreaterThan(1);
  });

  test("input that is not minimum phase is refused, as coefficients or as roots", () => {
    for (const input of [[1, 0, -5, 0, 4], { roots: [1, -1, 2, -2] }]) {
      expect(() => decompose(input, { minimumPhase: true })).toThrow("a zero of modulus 2,");
    }
  });

  test("a prime degree gets a note in their place", () => {
    const result = decompose([1, 2, 3, 4], { conditioning: "rule", lowerBound: true });
    expect(result).not.toHaveProperty("conditioned");
    expect(result.notes.at(-1)).toMatch(/No polynomial of degree 3 decomposes/);
  });

  test("a wrong value is named", () => {
    expect(() => decompose(stable, { conditioning: true })).toThrow(
      "one of rule, optimal, not true",
    );
    expect(() => decompose(stable, { lowerBound: "no" })).toThrow("true or false");
    expect(() => gcd([stable, stable], { lowerBound: 1 })).toThrow("true or false");
  });
});

describe.each(["absolute", "relative"])(
  "under %s noise, a lower bound lies below what is found",
  (noise) => {
    const random = new Random(4);
    const draw = (degree) => [...random.vector(degree + 1).re];

    test("for a common divisor of each degree", () => {
      const polynomials = [[0, ...draw(4)], draw(5), draw(6)];
      const { verdict, lowerBounds } = gcd(polynomials, { noise, lowerBound: true });
      expect(verdict).toBe("none");
      expect(lowerBounds.map(({ degree }) => degree)).toEqual([1, 2, 3, 4]);
      for (const { degree, distance } of lowerBounds) {
        expect(distance).toBeGreaterThan(1e-3);
        expect(distance).toBeLessThan(gcd(polynomials, { noise, degree, tolerance: 1 }).distance);
      }
    });

    test("for a decomposition", () => {
      const h = draw(6);
      const roots = rootsOf(read(h))
        .toArray()
        .map(({ re, im }) => [re, im]);
      for (const input of [h, { roots }]) {
        const { lowerBound, distance } = decompose(input, { noise, lowerBound: true });
        expect(lowerBound).toBeGreaterThan(1e-5);
        expect(lowerBound).toBeLessThan(distance);
      }
    });
  },
);
