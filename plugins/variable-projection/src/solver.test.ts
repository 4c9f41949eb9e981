import { Random, Vector } from "@nearpoly/kernels";
import { compose, fromRoots, scaleVariable, sizeOfChanges } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { decomposeOn, engineOf } from "../../../test/support/decompose.js";
import { variableProjection } from "./index.js";

const engine = engineOf({ plugins: [variableProjection()], decomposer: "variable-projection" });
const solve = (data, request = {}, settings = {}) =>
  decomposeOn(engine, { input: "coefficients", data, ...request }, settings);

function randomPair(random, m, n, complex = false) {
  const [outer, inner] = [random.vector(m + 1, complex), random.vector(n + 1, complex)];
  outer.set(m, 1);
  inner.set(n, 1);
  inner.set(0, 0);
  return { outer, inner, h: compose(outer, inner) };
}

function withNoise(random, h, noise, noiseSize) {
  if (noise === "relative") return h.map((value) => value.times(1 + noiseSize * random.normal()));
  const change = random.vector(h.length, h.isComplex);
  return h.plus(change.times((noiseSize * h.norm()) / change.norm()));
}

const error = (found, truth) => found.minus(truth).norm() / truth.norm();
const hits = (count, trial) =>
  Array.from({ length: count }, (_, seed) => trial(new Random(seed))).filter(Boolean).length;

describe("exact input", () => {
  it.each([
    [2, 2],
    [2, 60],
    [60, 2],
    [5, 12],
    [40, 40],
  ])("gives back both components at %i by %i", (m, n) => {
    const { outer, inner, h } = randomPair(new Random(m), m, n);
    const result = solve(h, { outerDegree: m });
    expect(result.verdict).toBe("found");
    expect(error(result.inner, inner)).toBeLessThan(1e-8);
    expect(error(result.outer, outer)).toBeLessThan(1e-4);
  });

  it("gives back whole numbers and zeros exactly", () => {
    const [outer, inner] = [Vector.of([7, 0, -3, 0, 11, 3]), Vector.of([0, 5, 0, -7, 2, 0, 1])];
    const result = solve(compose(outer, inner));
    expect([result.outer, result.inner, result.distance]).toEqual([outer, inner, 0]);
  });

  it("sees terms of the outer polynomial that a far larger one overshadows", () => {
    const { inner } = randomPair(new Random(1), 3, 4);
    const result = solve(compose(Vector.of([1e20, 1e12, 2, 1]), inner));
    expect(error(result.inner, inner)).toBeLessThan(1e-13);
    expect(result.outer.re[2]).toBeCloseTo(2, 10);
  });

  it.each([0, 1 / 4, 3, -0.7])("splits the Dickson polynomial D₄₅(x, %f) completely", (a) => {
    let [previous, h] = [Vector.of([2]), Vector.of([0, 1])];
    for (let k = 1; k < 45; k++)
      [previous, h] = [h, Vector.concat([Vector.zeros(1), h]).minus(previous.times(a))];
    const { components } = solve(h, { complete: true });
    expect(components.map((p) => p.length - 1).sort()).toEqual([3, 3, 5]);
  });
});

describe("noisy input", () => {
  it.each([
    ["absolute", false],
    ["absolute", true],
    ["relative", false],
  ])("comes nearer than the truth at 7 by 7 and 40 dB: %s, complex %s", (noise, complex) => {
    const successes = hits(15, (random) => {
      const { h } = randomPair(random, 7, 7, complex);
      const data = withNoise(random, h, noise, 1e-2);
      return (
        solve(data, { outerDegree: 7 }, { noise }).distance <
        sizeOfChanges([data], [h.minus(data)], noise)
      );
    });
    expect(successes).toBeGreaterThanOrEqual(14);
  });

  it("comes nearer than the truth at 15 by 15, where only the peaks of |h| show", () => {
    const successes = hits(12, (random) => {
      const { h } = randomPair(random, 15, 15);
      const data = withNoise(random, h, "absolute", 1e-2);
      return solve(data, { outerDegree: 15 }, { noise: "absolute" }).distance < error(h, data);
    });
    expect(successes).toBeGreaterThanOrEqual(11);
  });

  it.each(["absolute", "relative"])("finds the degrees, and that the noise is %s", (noise) => {
    const random = new Random(7);
    const result = solve(withNoise(random, randomPair(random, 7, 5).h, noise, 1e-7));
    expect([result.verdict, result.outer.length, result.noise]).toEqual(["found", 8, noise]);
  });

  it.each([1e-6, 1e6])("takes x in units of %f, rounded to five digits", (unit) => {
    const { inner, h } = randomPair(new Random(8), 3, 4);
    const result = solve(scaleVariable(h, unit).map(({ re }) => Number(re.toPrecision(5))));
    expect(result.verdict).toBe("found");
    expect(error(scaleVariable(result.inner, 1 / unit).times(unit ** 4), inner)).toBeLessThan(1e-3);
  });

  it("always comes nearer than the truth at 2 by 2, where the residual shows nothing", () => {
    const successes = hits(60, (random) => {
      const { h } = randomPair(random, 2, 2);
      const data = withNoise(random, h, "absolute", 1e-2);
      return solve(data, { outerDegree: 2 }, { noise: "absolute" }).distance < error(h, data);
    });
    expect(successes).toBe(60);
  });

  it("finds a sparse polynomial under a floor of noise", () => {
    const h = Vector.from(16, (k) => Number(k % 15 === 0));
    expect(solve(withNoise(new Random(9), h, "absolute", 1e-7)).verdict).toBe("found");
  });

  it("has a finite answer where the nearest fit loses its leading term", () => {
    const data = Vector.of([-9950, 9.6e16, -8.46e28, 0.1095, -0.0081]);
    expect(solve(data, {}, { noise: "absolute" }).distance).toBeLessThan(1e-10);
  });

  it("answers at once when the time is up", () => {
    const result = solve(
      randomPair(new Random(1), 20, 20).h,
      { outerDegree: 20 },
      { timeLimit: 1e-6 },
    );
    expect(result.stopped).toBe("time-limit");
  });
});

describe("random polynomials", () => {
  it.each([
    ["Gaussian coefficients", (random) => random.vector(13)],
    ["graded coefficients", (random) => scaleVariable(random.vector(13), 0.1)],
    ["real roots", (random) => fromRoots(random.vector(16))],
    ["negative roots", (random) => fromRoots(Vector.from(15, () => -1 - 9 * random.uniform()))],
  ])("with %s are indecomposable", (_, draw) => {
    expect(hits(12, (random) => solve(draw(random)).verdict === "none")).toBe(12);
  });

  it("of high degree cost no step on most splits", () => {
    const result = solve(new Random(1).vector(1203));
    expect([result.verdict, result.iterations ?? 0]).toEqual(["none", 0]);
  });
});
