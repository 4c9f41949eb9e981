import { describe, expect, it } from "vitest";
import { Complex, Random, Vector, withPlainLoops } from "../index.js";
import { aberth } from "./aberth.js";
import { conjugatePartners, nearestDistances } from "./points.js";
import { atPoints } from "./values.js";

const termsAt = (p, z) => p.map((a, k) => a.times(z.pow(z.abs() > 1 ? k - p.length + 1 : k)));
const sumOf = (terms) => terms.toArray().reduce((a, b) => a.plus(b));
const spiral = (n) => Vector.from(n, (k) => Complex.polar(1.1, 2.4 * k + 0.3));

describe.each([
  ["SIMD", (work) => work()],
  ["plain", withPlainLoops],
])("on the %s loops", (_, on) => {
  it.each([false, true])("evaluates as the sum of the terms does (complex: %s)", (isComplex) => {
    const random = new Random(1);
    // Counts on either side of the loops' own, and of a slice.
    for (const count of [1, 7, 9, 131]) {
      const [p, drawn] = [random.vector(12, isComplex), random.vector(count, true)];
      // Every third is followed by its conjugate.
      const points = drawn.map((z, j) => (j % 3 === 1 ? drawn.get(j - 1).conjugate() : z));
      const sizes = p.magnitudes();
      const [values, precise, slopes, sums, norms] = on(() =>
        atPoints(p, points, (at) => [
          at.values(p),
          at.preciseValues(p),
          at.preciseSlopes(p),
          at.sums(sizes),
          at.norms(sizes),
        ]),
      );
      points.toArray().forEach((z, j) => {
        const terms = termsAt(p, z);
        const slope = sumOf(terms.map((term, k) => term.times(k)));
        expect(values.get(j).minus(sumOf(terms)).abs()).toBeLessThan(1e-13);
        expect(precise.get(j).minus(sumOf(terms)).abs()).toBeLessThan(1e-13);
        expect(slopes.get(j).minus(slope).abs()).toBeLessThan(1e-12);
        expect(sums[j]).toBeCloseTo(sumOf(new Vector(terms.magnitudes())).re, 12);
        expect(norms[j]).toBeCloseTo(terms.norm(), 12);
      });
    }
  });

  it.each([0.75, 3])("keeps the digits of (x − %d)⁵ and its slope beside the root", (root) => {
    const p = Vector.of([1, 5, 10, 10, 5, 1]).map((c, k) => c.times((-root) ** (5 - k)));
    const offset = new Complex(2 ** -13, 2 ** -12);
    const z = offset.plus(root);
    const scale = root > 1 ? z.pow(5) : 1;
    const [value, slope] = on(() =>
      atPoints(p, Vector.of([z]), (at) => [at.preciseValues(p), at.preciseSlopes(p)]),
    );
    const error = (found, truth) => found.get(0).times(scale).over(truth).minus(1).abs();
    expect(error(value, offset.pow(5))).toBeLessThan(1e-9);
    expect(error(slope, offset.pow(4).times(z).times(5))).toBeLessThan(1e-9);
  });

  it("takes norms whose squares leave the range of doubles", () => {
    const norms = on(() =>
      atPoints(Vector.zeros(3), Vector.of([1e-200, 2]), (at) =>
        at.norms(Float64Array.of(3e-200, 0, 4e200)),
      ),
    );
    expect(norms[0] / 5e-200).toBeCloseTo(1, 12);
    expect(norms[1] / 4e200).toBeCloseTo(1, 12);
  });

  it("finds the roots of xⁿ − 1 to their last digit", () => {
    const n = 301;
    const p = Vector.from(n + 1, (k) => (k === 0 ? -1 : Number(k === n)));
    const roots = on(() => aberth(p, aberth(p, spiral(n), "double"), "double-double"));
    const turns = roots.toArray().map((z) => (z.angle() * n) / (2 * Math.PI));
    expect(new Set(turns.map(Math.round)).size).toBe(n);
    for (const turn of turns) expect(Math.abs(turn - Math.round(turn))).toBeLessThan(1e-13);
    for (const size of roots.magnitudes()) expect(Math.abs(size - 1)).toBeLessThan(3e-16);
  });

  it("moves only the roots that it is asked to, and finds those that are not known", () => {
    const p = Vector.of([-6, 11, -6, 1]);
    const roots = on(() => aberth(p, Vector.of([new Complex(1.1, 0.2), 1.0001, 2]), "double", 1));
    expect(roots.get(0).minus(3).abs()).toBeLessThan(1e-13);
    expect(Array.from(roots.re.slice(1))).toEqual([1.0001, 2]);
  });

  it.each([1e-200, 1, 1e200])("finds neighbours and conjugates at the scale %d", (scale) => {
    const upper = new Random(2).vector(20, true);
    const points = Vector.concat([upper, Vector.of([0.3]), upper.conjugate()]).times(scale);
    const all = points.toArray();
    const nearest = all.map((z) =>
      Math.min(...all.map((other) => z.minus(other).abs() || Infinity)),
    );
    expect(Array.from(on(() => nearestDistances(points)))).toEqual(nearest);
    const partners = all.map((_, k) => (k < 20 ? k + 21 : k > 20 ? k - 21 : k));
    expect(Array.from(on(() => conjugatePartners(points)))).toEqual(partners);
  });
});
