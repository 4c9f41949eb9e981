// The jobs on roots, at degrees where only crowded roots are fitted and judged.
import { Complex, Random } from "@nearpoly/kernels";
import { reduce, residues, roots, zpk } from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { expand, gap, power, rounded, times } from "./support.js";

const normal = (degree, seed = 1) => Array.from(new Random(seed).vector(degree + 1).re);
const ring = (degree, constant = 1) => [1, ...Array(degree - 1).fill(0), -constant];
const noisy = (p, noiseSize) =>
  normal(p.length - 1, 9).map((error, k) => p[k] * (1 + noiseSize * error));
const multipleOf = ({ roots: all, multiplicities, errors }) =>
  multiplicities.flatMap((m, j) => (m > 1 ? { m, root: all[j], error: errors[j] } : []));

/** A windowed sinc, whose stop band holds most of its zeros, all ill-conditioned. */
const lowPass = (degree) =>
  Array.from({ length: degree + 1 }, (_, k) => {
    const t = k - degree / 2;
    return (t ? Math.sin(0.7 * t) / t : 0.7) * (0.54 + 0.46 * Math.cos((2 * Math.PI * t) / degree));
  });

describe("roots", () => {
  it("finds 5000 simple roots, whose sum and sum of squares the coefficients tell", () => {
    const p = normal(5000);
    const result = roots(p);
    expect(result).toMatchObject({ verdict: "none", multiplicities: Array(5000).fill(1) });
    const sum = (k) =>
      result.roots.reduce((all, z) => all.plus(new Complex(...z).pow(k)), new Complex(0));
    expect(sum(1).re).toBeCloseTo(-p[1] / p[0], 10);
    expect(sum(2).re).toBeCloseTo((p[1] / p[0]) ** 2 - (2 * p[2]) / p[0], 10);
  });

  it.each([0, 1e-12])("finds multiple roots among 600 simple ones, under noise %d", (noiseSize) => {
    const tied = times(expand([[-0.5, 4]]), power([1, -0.6, 0.25], 2));
    const found = multipleOf(roots(noisy(times(normal(600), tied), noiseSize)));
    expect(found.map(({ m }) => m)).toEqual([4, 2, 2]);
    [new Complex(-0.5), new Complex(0.3, -0.4), new Complex(0.3, 0.4)].forEach((truth, j) => {
      expect(truth.minus(new Complex(...found[j].root)).abs()).toBeLessThan(found[j].error);
      expect(found[j].error).toBeLessThan(1e-9);
    });
  });

  it("covers the simple roots beside a multiple one by their errors", () => {
    const p = times(
      ring(100),
      expand([
        [0.5, 3],
        [0.51, 1],
      ]),
    );
    const result = roots(noisy(p, 1e-13));
    const j = result.roots.findIndex(([re, im]) => im === 0 && Math.abs(re - 0.51) < 1e-3);
    expect(Math.abs(result.roots[j][0] - 0.51)).toBeLessThan(result.errors[j]);
    // Alone, it would be a hundred thousand times less certain than the coefficients.
    expect(result.errors[j]).toBeLessThan(1e-9);
  });

  it("parts two rings that overlap", () => {
    const p = times(
      normal(200),
      expand([
        [0.5, 4],
        [0.52, 3],
      ]),
    );
    expect(multipleOf(roots(noisy(p, 1e-13))).map(({ m }) => m)).toEqual([4, 3]);
  });

  it("tells whole numbers with a double root from those with two close ones", () => {
    const patternOf = (factor) => multipleOf(roots(times(ring(300, 2), factor))).map(({ m }) => m);
    expect(patternOf(power([3, -1], 2))).toEqual([2]);
    expect(patternOf(times([3e6, -1e6], [3e6, -1e6 - 1]))).toEqual([]);
  });

  it("takes multiplicities that are given", () => {
    const p = noisy(times(normal(300), expand([[0.5, 3]])), 1e-6);
    expect(multipleOf(roots(p, { multiplicities: [3] }))[0].root).toEqual([
      expect.closeTo(0.5, 4),
      0,
    ]);
  });

  it.each([16, 7])("claims nothing in a filter's stop band, given to %d digits", (digits) => {
    expect(roots(rounded(lowPass(400), digits)).verdict).toBe("none");
  });
});

it("cancels a common factor at degree 5000", () => {
  const [common, above, below] = [normal(4, 1), normal(4996, 2), normal(4996, 3)];
  const result = reduce(times(common, above), times(common, below), { variable: "z" });
  expect(result.cancelled).toHaveLength(4);
  expect(
    gap(
      result.numerator,
      above.map((value) => value / below[0]),
    ),
  ).toBeLessThan(1e-12);
  expect(result.responseChange).toBeLessThan(1e-8);
});

it("gives the residues of 3000 poles, whose partial products overflow", () => {
  // At a pole p of 1 / ((zⁿ − 1)(z − 2)) on the circle, the residue is p / (n (p − 2)).
  const n = 3000;
  const result = residues([1], times(ring(n), [1, -2]), { variable: "z" });
  expect(result.poles).toHaveLength(n + 1);
  result.poles.slice(0, n).forEach((pair, j) => {
    const p = new Complex(...pair);
    const ratio = new Complex(...result.residues[j][0]).over(p.over(p.minus(2).times(n)));
    expect(ratio.minus(1).abs()).toBeLessThan(1e-10);
  });
});

it.each([
  [0.9, "stable"],
  [1, "marginal"],
  [1.1, "unstable"],
])("calls a comb of 500 poles with feedback %d %s", (feedback, stability) => {
  const result = zpk([1], ring(500, feedback), { variable: "z" });
  expect(result.stability).toBe(stability);
  expect(result.sections).toHaveLength(250);
});
