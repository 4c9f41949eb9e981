import { compose, fromRoots, rootsOf } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { instanceOf } from "../trial.js";
import { Contests, familyOptions } from "./contests.js";

const contests = await Contests.load([]);

function draw(family, size, { options = {}, noiseLevel = 0, noise = "absolute" } = {}) {
  const given = familyOptions(contests.family(family), options);
  const trial = { family, familyOptions: given, size, noiseLevel, noise, seed: 5 };
  const { inputs, expected } = instanceOf(trial, contests);
  return { data: Object.values(inputs).flat(), expected };
}
const gap = (p, q) => p.minus(q).norm() / q.norm();

describe("the families", () => {
  it("give the same composition by its coefficients and by its roots", () => {
    const { data, expected } = draw("composition", [3, 4]);
    expect(gap(data[0], compose(expected.outer, expected.inner))).toBe(0);
    expect(gap(fromRoots(draw("composition-roots", [3, 4]).data[0]), data[0])).toBeLessThan(1e-12);
  });

  it("have the divisor of Eliaš's Table 3.1, and the degrees of his other pairs", () => {
    const table = [1, -22.7, 210.93, -1029.711, 2820.8883, -4299.79641, 3386.394791, -1072.0659157];
    const { gcd } = draw("multiple-roots", []).expected;
    expect([...gcd.reversed().re]).toEqual(table.map((value) => expect.closeTo(value, 10)));
    const degrees = ({ data, expected }) => [...data, expected.gcd].map((p) => p.length - 1);
    expect(degrees(draw("multiple-roots", [], { options: { equation: "1.19" } }))).toEqual([
      34, 21, 13,
    ]);
    expect(degrees(draw("circles", [6]))).toEqual([12, 12, 6]);
  });

  it("put as many common roots inside and outside the circle as asked", () => {
    const radii = [...rootsOf(draw("inside-outside", [30, 25, 8, 2]).expected.gcd).magnitudes()];
    expect([radii.filter((r) => r < 0.91).length, radii.filter((r) => r > 1.1).length]).toEqual([
      8, 2,
    ]);
  });

  it("refuse a plugin's family that is malformed or has a taken id", async () => {
    const load = (family) =>
      Contests.load([{ name: "p", interfaceVersion: 1, register() {}, families: [family] }]);
    await expect(load({ id: "x" })).rejects.toThrow(/Plugin "p".*generate/);
    await expect(load(contests.families[0])).rejects.toThrow(/"p".*"composition" is taken/);
  });
});

describe("noise", () => {
  it.each(["composition", "composition-roots"])(
    "moves a %s by 40 dB, and keeps it real",
    (family) => {
      const [noisy] = draw(family, [4, 5], { noiseLevel: 0.01 }).data;
      expect(gap(noisy, draw(family, [4, 5]).data[0])).toBeCloseTo(0.01, 12);
      const coefficients = family === "composition" ? noisy : fromRoots(noisy);
      expect(gap(coefficients.realPart(), coefficients)).toBeLessThan(1e-12);
    },
  );

  it("rounds each coefficient to so many digits", () => {
    const trial = { problem: { coefficients: [1.23456, [-987.65, 0.0012345], 0] }, seed: 0 };
    const { inputs } = instanceOf({ ...trial, noiseLevel: 5e-3, digits: 3 }, contests);
    expect(inputs.coefficients.toArray().map(String)).toEqual(["0", "-988 + 0.00123i", "1.23"]);
  });

  it("moves each coefficient by its own share when relative", () => {
    const [exact] = draw("circles", [22]).data;
    const [noisy] = draw("circles", [22], { noiseLevel: 1e-8, noise: "relative" }).data;
    const largest = noisy.map((value, k) => value.over(exact.get(k)).minus(1)).maxAbs();
    expect(largest).toBeGreaterThan(0.8e-8);
    expect(largest).toBeLessThan(1e-8);
  });
});
