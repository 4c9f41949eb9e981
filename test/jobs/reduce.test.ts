import { Random } from "@nearpoly/kernels";
import { reduce } from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { designs, expand, gap, power, rounded, times } from "./support.js";

function expectReduced({ b, a }, common, accuracy, spoil = (p) => p) {
  const result = reduce(spoil(times(b, common)), spoil(times(a, common)));
  expect(result.cancelled).toHaveLength(common.length - 1);
  expect(
    gap(
      result.numerator,
      b.map((x) => x / a[0]),
    ),
  ).toBeLessThanOrEqual(accuracy);
  expect(
    gap(
      result.denominator,
      a.map((x) => x / a[0]),
    ),
  ).toBeLessThanOrEqual(accuracy);
  return result;
}

const plant = { b: [Math.PI, Math.E], a: [Math.SQRT2, 1 / 3, 7 / 3] };
const pair = [1, Math.E, 13 / 3];

describe("cancels", () => {
  it.each([
    ["a pair", plant, pair],
    ["in an improper fraction", { b: plant.a, a: plant.b }, pair],
    ["everything", { b: [3], a: [2] }, pair],
    ["at the origin", { b: [1, 2], a: [1, 1, 0] }, [1, 5, 0, 0]],
    [
      "high multiplicities",
      { b: [1, 1], a: power([1, 2], 4) },
      expand([
        [-1, 7],
        [-2, 6],
      ]),
    ],
    ["in a narrow-band filter", designs.ellipticNarrow, [1, 0.9, 0.4]],
    ["across 70 decades", designs.ellipticAnalog, [1, 3e9, 5e18]],
  ])("%s", (_, fraction, common) => {
    expectReduced(fraction, common, 1e-10);
  });

  it.each([4, 6, 8])("in %i digits", (digits) => {
    expectReduced(plant, pair, 30 * 10 ** -digits, (p) => rounded(p, digits));
  });

  it("under noise", () => {
    const random = new Random(2);
    expectReduced(plant, pair, 1e-7, (p) => p.map((a) => a * (1 + 1e-9 * random.normal())));
  });

  it("a rounded zero against an exact pole", () => {
    expect(gap(reduce([1, 0.3333], [3, 4, 1]).denominator, [1, 1])).toBeLessThan(1e-9);
  });

  it("roundoff against a pole at the origin", () => {
    const result = reduce([1, 2, 4e-17], [1, 4, 3, 0]);
    expect(result).toMatchObject({
      numerator: [1, 2],
      denominator: [1, 4, 3],
      cancelled: [[0, 0]],
    });
  });

  it("every pole against a zero numerator, unless none is asked for", () => {
    expect(reduce([0], [2, 2], { degree: 0 })).toMatchObject({
      numerator: [0],
      denominator: [1, 1],
    });
    expect(reduce([0], [2, 2])).toMatchObject({
      numerator: [0],
      denominator: [1],
      cancelled: [[-1, 0]],
    });
  });

  it("and lists a repeated root as one point", () => {
    const { cancelled } = expectReduced(plant, power([1, Math.PI], 3), 1e-12);
    for (const [re, im] of cancelled) expect(Math.hypot(re + Math.PI, im)).toBeLessThan(1e-12);
  });
});

describe("keeps", () => {
  it.each([
    ["a narrow-band filter", designs.ellipticNarrow],
    ["a sharp notch", designs.notch],
    ["a typed near pair", { b: [1, 1.000001], a: [1, 3, 2] }],
    ["a near pair", { b: [1, Math.E * 1.0001], a: times([1, Math.E], pair) }],
    [
      "a zero among ill-conditioned poles",
      { b: [1, 7.5], a: expand(Array.from({ length: 10 }, (_, k) => [-1 - k, 1])) },
    ],
    ["a tiny zero", { b: [1, 1e-9], a: [1, 1, 0] }],
  ])("%s", (_, fraction) => {
    expect(expectReduced(fraction, [1], 0).verdict).toBe("none");
  });

  it("narrow-band filters in 8 digits", () => {
    for (const { b, a } of [designs.ellipticNarrow, designs.butterworthHighPass])
      expect(reduce(rounded(b, 8), rounded(a, 8)).verdict).toBe("none");
  });

  // Four digits leave nothing of the band but rings of noise, which a common factor explains too.
  it("narrow-band filters in 4 digits, or says that cancelling ruins the response", () => {
    for (const { b, a } of [designs.ellipticNarrow, designs.butterworthHighPass]) {
      const result = reduce(rounded(b, 4), rounded(a, 4), { variable: "z" });
      expect(result.verdict === "none" || result.responseChange > 3).toBe(true);
    }
  });

  it("a near pair beside a common one, unless the tolerance takes both", () => {
    const fraction = { b: [1, Math.E * 1.0001], a: times([1, Math.E], pair) };
    expect(expectReduced(fraction, [1, 7], 1e-12).alternatives).toContainEqual(
      expect.objectContaining({ degree: 2 }),
    );
    const [b, a] = [fraction.b, fraction.a].map((p) => times(p, [1, 7]));
    expect(reduce(b, a, { tolerance: 1e-4 }).cancelled).toHaveLength(2);
  });
});

it("refuses a zero denominator", () => {
  expect(() => reduce([1], [0])).toThrow("The denominator is the zero polynomial.");
});

describe("what it costs", () => {
  const gainOf = (p, [x, y]) =>
    Math.hypot(...p.reduce(([re, im], a) => [re * x - im * y + a, re * y + im * x], [0, 0]));

  it.each([
    ["s", [1, 0.02, 4], [1, 0.1, 4.04], (w) => [0, w]],
    ["z", [1, -1.2, 0.99], [1, -1.19, 0.96], (w) => [Math.cos(w), Math.sin(w)]],
  ])(
    "is the largest change in a fine sweep of the response, in %s",
    (variable, zeros, poles, at) => {
      const [b, a] = [times(zeros, [1, 0.3]), times(poles, [1, 0.7, 0.2])];
      const { numerator, denominator, responseChange } = reduce(b, a, { degree: 2, variable });
      let largest = 0;
      for (let w = 0; w < 3.14; w += 1e-4) {
        const [p, q, u, v] = [b, a, numerator, denominator].map((each) => gainOf(each, at(w)));
        largest = Math.max(largest, Math.abs(20 * Math.log10(u / v / (p / q))));
      }
      expect(responseChange / largest).toBeCloseTo(1, 1);
    },
  );

  it.each([
    ["(s - 0.5)/((s - 0.5)(s + 3))", true],
    ["(z - 0.5)/((z - 0.5)(z + 0.3))", false],
    ["(z + 1.5)/((z + 1.5)(z + 0.3))", true],
    ["(s + 1.5)/((s + 1.5)(s - 3))", false],
  ])("is a warning where an unstable pole goes: %s", (text, warns) => {
    expect(/1 unstable pole/.test(reduce(text).notes?.join())).toBe(warns);
  });

  it("never includes an integrator", () => {
    const a = [1, -2.3771, 1.8416, -0.4645];
    const { denominator, cancelled } = reduce([0.3127, -0.0854, -0.1106], a, { degree: 1 });
    expect(cancelled[0][0]).toBeLessThan(0.9);
    expect(Math.abs(denominator.reduce((sum, each) => sum + each))).toBeLessThan(1e-15);
  });
});

it("warns where cancelling changes the response visibly", () => {
  // At s = 0 the gain goes from 1.5 / 5 to that of the nearest pair with a common root.
  const forced = reduce([1, 1.5], [1, 6, 5], { degree: 1 });
  const atZero = 20 * Math.log10(forced.numerator.at(-1) / forced.denominator.at(-1) / 0.3);
  expect(Math.abs(atZero)).toBeGreaterThan(1);
  expect(forced.notes).toEqual([expect.stringContaining("changes the frequency response")]);
  expect(reduce([1, 1.001], [1, 6, 5], { degree: 1 }).notes).toBeUndefined();
});

it("reads a model as MATLAB shows it after an estimation", () => {
  const display = `sys =
  From input "u1" to output "y1":
     2 s + 2
  -------------
  s^2 + 3 s + 2

Continuous-time identified transfer function.

Parameterization:
   Number of poles: 2   Number of zeros: 1
   Number of free coefficients: 4
   Use "tfdata", "getpvec", "getcov" for parameters and their uncertainties.

Status:
Estimated using TFEST on time domain data "z1".
Fit to estimation data: 70.77% (stability enforced)
FPE: 1.725, MSE: 1.658`;
  expect(reduce(display)).toMatchObject({
    numerator: [expect.closeTo(2, 12)],
    denominator: [1, expect.closeTo(2, 12)],
  });
});
