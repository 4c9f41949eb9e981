import type { Settings } from "@nearpoly/core";
import { Complex, Random, Vector } from "@nearpoly/kernels";
import {
  conjugatePartners,
  fromRoots,
  rootDistance,
  rootsOf,
  rootsOfComposition,
  symmetrised,
} from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { decomposeOn, engineOf } from "../../../test/support/decompose.js";
import { rootAssignment } from "./index.js";

const engine = engineOf({ plugins: [rootAssignment()], decomposer: "root-assignment" });
const solve = (data: Vector, outerDegree?: number, settings: Settings = {}) =>
  decomposeOn(engine, { input: "roots", data, outerDegree }, settings);

function composition(m: number, n: number, seed: number, complex = false) {
  const random = new Random(seed);
  const outer = Vector.concat([random.vector(m, complex), Vector.of([1])]);
  const inner = Vector.concat([Vector.zeros(1), random.vector(n - 1, complex), Vector.of([1])]);
  return { outer, inner, roots: rootsOfComposition(outer, inner) };
}

/** Conjugate-symmetric noise, in proportion to each root or to them all. */
function noisy(roots: Vector, noiseSize: number, relative = false) {
  const noise = symmetrised(new Random(7).vector(roots.length, true), conjugatePartners(roots));
  const scaled = relative
    ? noise.weighted(roots.magnitudes())
    : noise.times(roots.norm() / noise.norm());
  return symmetrised(roots).plus(scaled.times(noiseSize));
}

describe("exact roots", () => {
  it.each([
    [2, 2],
    [5, 5],
    [2, 40],
    [20, 3],
    [15, 15],
  ])("recovers real components at %i×%i", (m, n) => {
    const { outer, inner, roots } = composition(m, n, m + n);
    const found = solve(roots, m);
    expect(found.verdict).toBe("found");
    expect(found.inner.isComplex || found.outer.isComplex).toBe(false);
    expect(found.inner.minus(inner).norm()).toBeLessThan(1e-9);
    expect(found.outer.minus(outer).norm()).toBeLessThan(1e-7);
  });

  it("recovers complex components without the degrees", () => {
    const { outer, inner, roots } = composition(4, 6, 1, true);
    const found = solve(roots);
    expect(found.inner.minus(inner).norm() + found.outer.minus(outer).norm()).toBeLessThan(1e-10);
  });

  it("finds T₄ inside T₁₂", () => {
    const { inner } = solve(
      Vector.from(12, (k) => Math.cos((Math.PI * (k + 0.5)) / 12)),
      3,
    );
    expect(inner.minus(Vector.of([0, 0, -1, 0, 1])).norm()).toBeLessThan(1e-13);
  });

  it.each([
    ["x¹²", [0, 0, 0, 1], [0, 0, 0, 0, 1]],
    ["a multiple root at the origin", [0, 2, -1, 1], [0, 0, 0, 0, 0, 1]],
  ])("is exact on %s", (_, outer, inner) => {
    const roots = rootsOfComposition(Vector.of(outer), Vector.of(inner));
    expect(solve(roots, 3).distance).toBeLessThan(1e-13);
  });

  it("takes repeated roots of the outer polynomial", () => {
    const { inner } = composition(2, 4, 3);
    const outerRoots = [1, 1, 1, -2, -2, 0.5];
    const roots = Vector.concat(outerRoots.map((a) => rootsOf(inner.minus(Vector.of([a])))));
    expect(
      solve(roots, 6)
        .outer.minus(fromRoots(Vector.of(outerRoots)))
        .norm(),
    ).toBeLessThan(1e-10);
  });

  it("does not let several roots share one root of the model", () => {
    expect(solve(Vector.of([1, 1, 1, 2]), 2).verdict).toBe("none");
  });

  it.each([1e40, 1e-40])("says so when roots near %d have no coefficients in range", (unit) => {
    expect(() => solve(composition(3, 4, 1).roots.times(unit), 3)).toThrow(/range of double/);
  });
});

describe("noisy roots", () => {
  it.each([
    [3, 3],
    [3, 9],
    [9, 3],
    [6, 5],
    [2, 20],
  ])("ends nearer than the truth at %i×%i and 40 dB", (m, n) => {
    const found = solve(noisy(composition(m, n, 2).roots, 1e-2), m);
    expect(found).toMatchObject({ verdict: "found", noise: "absolute", stopped: "converged" });
    expect(found.distance).toBeLessThan(1e-2);
  });

  it("reaches the least distance, which at 2×2 is known", () => {
    // The pairs must have equal sums, so each root moves by a quarter of the difference.
    const roots = Vector.of([-2, -1, 1, 2.04]);
    expect(solve(roots, 2).distance).toBeCloseTo(0.02 / roots.norm(), 10);
  });

  it("moves the roots by as much in any unit and about any centre", () => {
    const roots = noisy(composition(3, 3, 4).roots, 1e-3);
    const moved = (data: Vector) => solve(data, 3, { noise: "absolute" }).distance * data.norm();
    expect(moved(roots.times(1e-9)) / 1e-9 / moved(roots)).toBeCloseTo(1, 3);
    expect(moved(roots.map((z) => z.plus(8))) / moved(roots)).toBeCloseTo(1, 3);
  });

  it("recognises relative noise on roots that span six decades", () => {
    const inner = fromRoots(Vector.of([0, 0.3, -1.2, 48]));
    const roots = rootsOfComposition(fromRoots(Vector.of([1e-4, -2e-3, 3e-3, -5e-4])), inner);
    const data = noisy(roots, 1e-3, true);
    const found = solve(data, 4);
    expect(found.noise).toBe("relative");
    expect(found.distance).toBeLessThan(rootDistance(data, roots, "relative"));
  });

  it("returns a decomposition at the time limit", () => {
    const found = solve(noisy(composition(6, 6, 1).roots, 1e-2), 6, { timeLimit: 1e-9 });
    expect(found.stopped).toBe("time-limit");
    expect(found.inner).toHaveLength(7);
  });
});

describe("roots without structure", () => {
  const families: Record<string, (random: Random) => Vector> = {
    "a random polynomial": (random) => rootsOf(random.vector(25)),
    "points on the unit circle": (random) =>
      Vector.from(12, () => Complex.polar(1, 7 * random.uniform())),
    "a cloud far from the origin": (random) => random.vector(8, true).map((z) => z.plus(100)),
  };
  it.each(Object.keys(families))("finds none in %s", (name) => {
    for (let seed = 0; seed < 4; seed++)
      expect(solve(families[name](new Random(seed))).verdict).toBe("none");
  });

  it("gives up early on a split that was not asked for", () => {
    const roots = rootsOf(new Random(1).vector(26));
    expect(solve(roots)).toMatchObject({ stopped: "stalled", iterations: 3 });
    expect(solve(roots, 5).iterations).toBeGreaterThan(3);
  });
});
