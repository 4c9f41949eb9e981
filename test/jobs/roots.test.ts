import { Random } from "@nearpoly/kernels";
import { createNearpoly, roots } from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { designs, expand, power, rounded, times } from "./support.js";

/** The multiplicities are right, and each root lies within the accuracy and within its estimate. */
function expectRoots(coefficients, pairs, accuracy, options?) {
  const result = roots(coefficients, options);
  expect(result.multiplicities).toEqual(pairs.map(([, m]) => m));
  pairs.forEach(([root], j) => {
    expect(result.roots[j][1]).toBe(0);
    const error = Math.abs(result.roots[j][0] - root);
    expect(error).toBeLessThanOrEqual(Math.min(accuracy * Math.abs(root), result.errors[j]));
  });
  return result;
}

const simple = (values) => values.map((root) => [root, 1]);
const upTo = (n) => Array.from({ length: n }, (_, k) => k + 1);
const mixed = [
  [-Math.LN2, 1],
  [Math.SQRT2, 3],
  [Math.PI, 2],
];

describe("multiple roots", () => {
  it.each([
    [
      "Zeng's degree 50",
      [
        [1, 20],
        [2, 15],
        [3, 10],
        [4, 5],
      ],
      1e-13,
    ],
    [
      "Zeng's cluster",
      [
        [0.9, 18],
        [1, 10],
        [1.1, 16],
      ],
      1e-11,
    ],
    [
      "twelve decades",
      [
        [1e-6, 2],
        [1, 3],
        [1e6, 2],
      ],
      1e-14,
    ],
    [
      "zero beside a tiny root",
      [
        [0, 3],
        [1e-9, 1],
        [2, 2],
      ],
      1e-14,
    ],
    [
      "a triple root beside a close pair",
      [
        [1, 3],
        [Math.E, 1],
        [Math.E * 1.0001, 1],
      ],
      1e-9,
    ],
    ["a double root beside Wilkinson's", [[-2.5, 2], ...simple(upTo(14))], 1e-5],
    ["the square of Wilkinson's", upTo(10).map((k) => [k, 2]), 1e-14],
  ])("finds %s", (_, pairs, accuracy) => {
    expect(expectRoots(expand(pairs), pairs, accuracy).verdict).toBe("found");
  });

  it.each([4, 6, 8])("finds them in %i digits", (digits) => {
    const { notes } = expectRoots(rounded(expand(mixed), digits), mixed, 30 * 10 ** -digits);
    expect(notes[0]).toContain(`${digits} digits`);
  });

  it.each([1e-12, 1e-7])("finds them under relative noise %d", (noiseLevel) => {
    const random = new Random(1);
    expectRoots(
      expand(mixed).map((a) => a * (1 + noiseLevel * random.normal())),
      mixed,
      100 * noiseLevel,
    );
  });

  it("returns exact conjugates", () => {
    const result = roots(times(power([1, 0.6, 1.7], 4), [1, 3]));
    expect(result.multiplicities).toEqual([1, 4, 4]);
    const [, [re, im], partner] = result.roots;
    expect(partner).toEqual([re, -im]);
    expect(re * re + im * im).toBeCloseTo(1.7, 14);
  });

  it.each([
    ["on the imaginary axis", [1, 0, 2 / 3], [1, 0.3]],
    ["of an even polynomial", [1, 0, 2 / 3], [3]],
    ["of a polynomial in x³", [3, 0, 0, -0.2], [1]],
    ["on the unit circle", [1, -Math.SQRT2 / 3, 1], [1, 0.7]],
  ])("finds double roots %s", (_, factor, rest) => {
    const { multiplicities } = roots(times(factor, factor, rest));
    expect(multiplicities.filter((m) => m === 2)).toHaveLength(factor.length - 1);
  });

  it("reads 2.828 as a rounded 2√2", () => {
    expectRoots([1, 2.828, 2], [[-Math.SQRT2, 2]], 1e-4);
  });
});

describe("simple roots", () => {
  const chebyshev = upTo(39).reduce(
    ([before, last]) => [last, [...last, 0].map((a, k) => 2 * a - (before[k - 2] ?? 0))],
    [[1], [1, 0]],
  )[1];

  it.each([
    ["Wilkinson's of degree 20", expand(simple(upTo(20)))],
    ["Chebyshev's of degree 40", chebyshev],
    ["a narrow elliptic filter", designs.ellipticNarrow.a],
    ["the same in ten digits", rounded(designs.ellipticNarrow.a, 10)],
    ["a Bessel filter", designs.besselAnalog.a],
    ["a typed close pair", [1, -2.001, 1.001]],
    ["three close roots", expand(simple([Math.E, Math.E * 1.001, Math.E * 1.0023]))],
  ])("invents no multiplicity in %s", (_, coefficients) => {
    const result = roots(coefficients);
    expect(result.verdict).toBe("none");
    expect(result.roots).toHaveLength(coefficients.length - 1);
  });

  // Six digits leave a ring of noise in place of its poles.
  it("is not sure of any multiplicity in that filter in six digits", () => {
    const { verdict, confidence } = roots(rounded(designs.ellipticNarrow.a, 6));
    expect(verdict === "none" || confidence < 0.9).toBe(true);
  });

  it("keeps a lone close pair apart, says so, and merges it under a tolerance", () => {
    const pairs = simple([Math.E, Math.E * (1 + 1e-4), 7]);
    const [runnerUp] = expectRoots(expand(pairs), pairs, 1e-9).alternatives;
    expect(runnerUp.multiplicities).toEqual([2, 1]);
    expect(roots(expand(pairs), { tolerance: 1e-9 }).multiplicities).toEqual([2, 1]);
  });
});

describe("the job", () => {
  it("takes a constant, and a tolerance of zero", () => {
    expect(roots([5]).roots).toEqual([]);
    expect(roots([1, -2, 1], { tolerance: 0 }).multiplicities).toEqual([2]);
  });

  it("asks the configured solver", () => {
    const result = createNearpoly({ gcdSolver: "gauss-newton" }).roots([1, -9, 27, -27]);
    expect(result).toMatchObject({ solver: "gauss-newton", roots: [[3, 0]] });
    expect(result.answeredBy).toBeUndefined();
  });

  it("says when time ran out, and refuses what it cannot take", () => {
    expect(roots(expand(mixed), { timeLimit: 1e-9 }).stopped).toBe("time-limit");
    expect(() => roots([0, 0])).toThrow("zero polynomial");
  });
});

it("gives the runner-up that it offered, however far away", () => {
  const p = [0.1657427, 0.16242247, 0.0024443032];
  const [{ multiplicities }] = roots(p).alternatives;
  expect([multiplicities, roots(p, { multiplicities }).multiplicities]).toEqual([[2], [2]]);
});
