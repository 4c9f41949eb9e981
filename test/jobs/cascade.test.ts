import { Random } from "@nearpoly/kernels";
import { cascade, roots } from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { designs, gap, power, rounded, times } from "./support.js";
import { command } from "./systems.js";

const build = (weights, subfilter, form = "linear-phase") =>
  weights.slice(1).reduce(
    (taps, weight) => {
      const next = times(taps, subfilter);
      next[form === "plain" ? 0 : next.length >> 1] += weight;
      return next;
    },
    [weights[0]],
  );

const hamming = (t) => 0.54 + 0.46 * Math.cos(Math.PI * t);
const gaussian = (t) => Math.exp(-8 * t * t);
const lowPass = (length, cutoff, window = hamming) =>
  Array.from({ length }, (_, k) => {
    const n = k - (length - 1) / 2;
    const ideal = n === 0 ? 2 * cutoff : Math.sin(2 * Math.PI * cutoff * n) / (Math.PI * n);
    return ideal * window((2 * n) / (length - 1));
  });
const quantised = (taps) => taps.map((tap) => Math.round(tap * 2 ** 15) / 2 ** 15);
const SHARPEN = [-2, 3, 0, 0];

describe("the linear-phase form", () => {
  it.each([
    [SHARPEN, lowPass(11, 0.21)],
    [SHARPEN, designs.remez],
    [SHARPEN, lowPass(51, 0.13)],
    [[6, -15, 10, 0, 0, 0], lowPass(21, 0.21)],
    [[-1, 2, 0], lowPass(15, 0.21)],
  ])("gives back the weights %j and their subfilter", (weights, subfilter) => {
    const result = cascade(build(weights, subfilter));
    expect(result).toMatchObject({ verdict: "found", form: "linear-phase", delay: 0 });
    expect(gap(result.weights, weights)).toBeLessThan(1e-10);
    expect(gap(result.subfilter, subfilter)).toBeLessThan(1e-10);
  });

  it.each([
    ["any weights", [0.7, -1.1, 0.4, 2, 0.3], designs.remez],
    ["an antisymmetric subfilter", [0.5, 0, 1.5, 0], [-0.1, -0.05, -0.6, 0, 0.6, 0.05, 0.1]],
  ])("takes %s", (_, weights, subfilter) => {
    const taps = build(weights, subfilter);
    const result = cascade(taps);
    expect(result.subfilter).toHaveLength(subfilter.length);
    expect(gap(build(result.weights, result.subfilter), taps)).toBeLessThan(1e-12);
  });

  it("finds 16-bit taps, and reports their errors and multipliers", () => {
    const taps = quantised(build(SHARPEN, designs.remez));
    const result = cascade(taps);
    expect(gap(result.subfilter, designs.remez)).toBeLessThan(0.01);
    const errors = build(result.weights, result.subfilter).map((tap, k) => tap - taps[k]);
    expect(result.tapError).toBeCloseTo(Math.max(...errors.map(Math.abs)), 12);
    const gainAt = (w) =>
      Math.abs(errors.reduce((sum, e, k) => sum + e * Math.cos(w * (k - 45)), 0));
    const peak = Math.max(...Array.from({ length: 1001 }, (_, k) => gainAt((Math.PI * k) / 1000)));
    expect(result.responseError / peak).toBeCloseTo(1, 1);
    const direct = new Set(taps.map(Math.abs).filter(Boolean)).size;
    expect(result.multipliers).toEqual({ direct, cascade: 18, saved: direct - 18 });
  });

  it("makes no cascade out of the zeros that pad an exact filter", () => {
    for (const taps of [
      [1, 0, 1, 0, 0],
      [1, 0, 1, 0, 0, 0, 0],
      [1, 4, 4, 1, 0, 0, 0],
    ]) {
      expect(cascade(taps, { form: "plain" }).verdict).toBe("none");
    }
  });

  it("takes zeros round the taps as a delay", () => {
    const taps = [0, 0, ...build(SHARPEN, lowPass(9, 0.21)), 0];
    const result = cascade(taps);
    expect(result.delay).toBe(2);
    expect(gap(result.cascadeTaps, taps)).toBeLessThan(1e-13);
  });
});

describe("the plain form", () => {
  const random = new Random(3);
  const [weights, subfilter] = [4, 7].map((length) => Array.from(random.vector(length).re));
  const taps = build(weights, subfilter, "plain");

  it.each([
    [16, 1e-13],
    [5, 1e-4],
  ])("is found in %i digits", (digits, accuracy) => {
    const result = cascade(rounded(taps, digits));
    expect(result).toMatchObject({ verdict: "found", form: "plain" });
    expect(gap(build(result.weights, result.subfilter, "plain"), taps)).toBeLessThan(accuracy);
  });

  it("finds the moving average inside its fourth power", () => {
    const result = cascade(power(Array(8).fill(1), 4));
    expect(gap(result.subfilter, Array(8).fill(1 / 8))).toBeLessThan(1e-12);
  });

  it("is made minimum phase on request", () => {
    const given = build([1, -0.3, 0.02], [2, 0.7, -0.2, 0.1], "plain");
    const result = cascade(given, { minimumPhase: true });
    expect(gap(build(result.weights, result.subfilter, "plain"), given)).toBeLessThan(1e-12);
    for (const part of [result.subfilter, result.weights]) {
      expect(part[0]).not.toBe(0);
      for (const [re, im] of roots(part).roots) expect(Math.hypot(re, im)).toBeLessThan(1);
    }
    expect(() => cascade(given.reverse(), { minimumPhase: true })).toThrow("not minimum phase");
  });
});

describe("no cascade", () => {
  it.each([
    ["an equiripple filter", designs.remez],
    ["a windowed filter", lowPass(25, 0.21)],
    ["a smooth narrow filter", lowPass(25, 0.02, gaussian)],
    ["the same in 16 bits", quantised(lowPass(25, 0.02, gaussian))],
    ["a pure delay", [0, 0, 0, 0, 1, 0, 0, 0, 0]],
  ])("in %s", (_, taps) => {
    const result = cascade(taps);
    expect(result).toMatchObject({ verdict: "none", weights: [1, 0], tapError: 0 });
    expect(gap(result.subfilter, taps)).toBe(0);
  });

  it("unless a tolerance admits the nearest", () => {
    const taps = lowPass(25, 0.02, gaussian);
    const tolerance = 2 * cascade(taps).nearest.distance;
    const result = cascade(taps, { tolerance });
    expect(result.verdict).toBe("found");
    expect(gap(result.cascadeTaps, taps)).toBeLessThanOrEqual(tolerance);
  });
});

it("names a bad option", () => {
  expect(() => cascade([1, 2, 1], { form: "linear" as never })).toThrow('not "linear"');
  expect(() => cascade([0, 0])).toThrow("All the taps are zero.");
});

describe("the judge's word", () => {
  const sharpened = build(SHARPEN, lowPass(11, 0.21));
  const random = new Random(3);
  const subfilter = Array.from({ length: 4 }, () => random.normal());
  const composed = build([1, -0.7, 0.4, 0.9], subfilter, "plain");
  const noisy = (noiseSize) => composed.map((tap) => tap + noiseSize * random.normal());

  it("is sure of a cascade under faint noise, and tells its noise level", () => {
    const noiseSize = (1e-7 * Math.sqrt(composed.length)) / Math.hypot(...composed);
    const { subfilter, confidence, noiseLevel } = cascade(noisy(1e-7));
    expect([subfilter.length, confidence > 0.999]).toEqual([4, true]);
    expect(Math.abs(Math.log(noiseLevel / noiseSize))).toBeLessThan(1);
  });

  it("finds a sharpening that rounds to the same 12-bit taps, and names the runner-up", () => {
    const taps = sharpened.map((tap) => Math.round(tap * 2 ** 12));
    const { subfilter, confidence, alternatives } = cascade(taps);
    expect([subfilter.length, confidence < 1, alternatives.length > 0]).toEqual([11, true, true]);
    expect(cascade(taps, { exact: true }).verdict).toBe("none");
    expect(cascade(taps, { caution: 1e6 }).verdict).toBe("none");
  });

  it("does not take zeros round a filter for a cascade", () => {
    const taps = lowPass(15, 0.2);
    for (const count of [3, 5, 7, 14]) {
      const zeros = Array(count).fill(0);
      expect(cascade([...zeros, ...taps, ...zeros]).verdict).toBe("none");
    }
  });
});

describe("a bare power", () => {
  const powerOf = (subfilter, count) => build([1, ...Array(count).fill(0)], subfilter, "plain");

  it.each([
    [2, 5],
    [3, 4],
    [22, 4],
    [25, 4],
    [43, 2],
    [256, 5],
  ])("gives a CIC filter of %i taps and %i stages its boxcar back", (length, stages) => {
    const boxcar = Array(length).fill(1 / length);
    const taps = powerOf(boxcar, stages);
    for (const given of [taps, [0, 0, ...taps.map((tap) => Number(tap.toPrecision(7)))]]) {
      const { subfilter, weights } = cascade(given);
      expect(subfilter).toEqual(boxcar);
      expect(weights).toEqual([expect.closeTo(1, 6), ...Array(stages).fill(0)]);
    }
  });

  it.each([44, 45])("gives any other long subfilter back, here of %i taps", (length) => {
    const given = Array.from(
      { length },
      (_, k) => 1 + 0.3 * Math.cos(0.37 * (k - (length - 1) / 2)),
    );
    const { subfilter, weights } = cascade(powerOf(given, 4));
    expect(weights.slice(1)).toEqual([0, 0, 0, 0]);
    expect(subfilter.map((tap) => tap / subfilter[0])).toEqual(
      given.map((tap) => expect.closeTo(tap / given[0], 6)),
    );
  });
});

it("lets a cascade cost more multipliers without saying that it saves some", () => {
  const { stdout } = command(["cascade", "1 1 1 2 1 1 1", "--subfilter-length", "3"]);
  expect(stdout).toMatch(/in place of 2, which is \d more/);
});
