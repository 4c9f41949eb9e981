// What the judge says beside an answer, and what users can tell it.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Random } from "@nearpoly/kernels";
import { createNearpoly, decompose, gcd, rank, reduce, roots } from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { expand, gap, power, rounded, times } from "./support.js";

const random = new Random(7);
const noisy = (p, noiseSize) => p.map((a) => a * (1 + noiseSize * random.normal()));
const withRoots = (...values) => expand(values.map((root) => [root, 1]));
const stable = (count) =>
  withRoots(...Array.from({ length: count }, () => -(10 ** (2 * random.uniform() - 1))));
const sharing = (count) => {
  const common = count > 0 ? stable(count) : [1];
  return [times(stable(2), common), times(stable(3), common)];
};
const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const command = (...args) =>
  spawnSync(process.execPath, [cli, ...args], { encoding: "utf8" }).stdout;

it("is seldom wrong where it is sure, and `rank` and `reduce` agree with `gcd`", () => {
  const trials = Array.from({ length: 48 }, (_, k) => {
    const pair = sharing(k % 4).map((p) => noisy(p, 10 ** -(3 + (k % 6))));
    const { degree, confidence } = gcd(pair);
    if (k % 5 === 0)
      expect([rank(pair).gcdDegree, reduce(...pair).cancelled.length]).toEqual([degree, degree]);
    return { isRight: degree === k % 4, confidence };
  });
  const sure = trials.filter(({ confidence }) => confidence > 0.99);
  expect(sure.length).toBeGreaterThan(12);
  expect(sure.filter(({ isRight }) => !isRight)).toEqual([]);
});

it("tells the size of the noise", () => {
  const { degree, noiseLevel } = gcd(sharing(5).map((p) => noisy(p, 1e-9)));
  expect([degree, noiseLevel > 2e-10, noiseLevel < 5e-9]).toEqual([5, true, true]);
});

it("sees a common root under the noise that its none says it would", () => {
  const [a, b, others] = [[-Math.SQRT2], [-Math.SQRT2 * 1.05], [[-Math.PI], [-Math.LN2, -7 / 3]]];
  const { verdict, visibleUpTo } = gcd([
    withRoots(...a, ...others[0]),
    withRoots(...b, ...others[1]),
  ]);
  const planted = (noiseSize) =>
    gcd(others.map((own) => noisy(withRoots(...a, ...own), noiseSize))).degree;
  expect([verdict, planted(visibleUpTo / 3), planted(visibleUpTo * 1000)]).toEqual(["none", 1, 0]);
});

it.each([
  ["gcd", ["1 -3.141 2.2137", "1 0.7312 -1.8563"], /divisor of degree 1\./],
  ["reduce", ["(s + 1.001)/((s + 1)(s + 2))"], /Cancelled 1/],
  ["roots", ["1 -2.001 1.001"], /root, of multiplicity 2/],
])("%s prints flags that choose the runner-up", (job, input, chosen) => {
  const text = command(job, ...input);
  expect(text).not.toMatch(chosen);
  expect(command(job, ...input, ...text.match(/To choose it: (.*)/)[1].split(" "))).toMatch(chosen);
});

describe("what the user knows", () => {
  const pair = [withRoots(-Math.E, -1 / 3), withRoots(-Math.E * 1.0005, -Math.PI, -7)];

  it("decides a lone pair", () => {
    const known = [{}, { noiseLevel: 1e-4 }, { noiseLevel: 1e-7 }, { digits: 4 }, { digits: 7 }];
    expect(known.map((each) => gcd(pair, each).degree)).toEqual([0, 1, 0, 1, 0]);
  });

  it("keeps exact input as it stands", () => {
    const nearly = [1, 2.828, 2];
    expect(
      [{}, { exact: true }, { caution: 100 }].map((each) => roots(nearly, each).verdict),
    ).toEqual(["found", "none", "none"]);
  });

  it("widens the errors of simple roots", () => {
    const truth = [-7, -Math.PI, -1 / 3];
    const result = roots(noisy(withRoots(...truth), 1e-6), { noiseLevel: 1e-6 });
    truth.forEach((root, j) => {
      expect(Math.abs(result.roots[j][0] - root)).toBeLessThan(result.errors[j]);
      expect(result.errors[j]).toBeLessThan(1e-4 * -root);
    });
  });

  it("gives the multiplicities, under noise that hides them", () => {
    const p = noisy(times(power([1, 1], 3), power([1, 0.4, 2], 2), [1, 0]), 3e-3);
    const result = roots(p, { multiplicities: [2, 3, 2] });
    expect([result.multiplicities, result.confidence]).toEqual([[3, 2, 2, 1], undefined]);
    expect(result.roots[0][0]).toBeCloseTo(-1, 1);
  });

  it.each([
    [() => gcd(pair, { digits: 4, exact: true }), "only one of digits and exact"],
    [
      () => gcd(pair, { noiseLevel: 1e-3, tolerance: 1e-3 }),
      "only one of noiseLevel and tolerance",
    ],
    [() => gcd(pair, { digits: 4, solver: "qrgcd" }), "takes no digits"],
    [() => roots([1, 2, 1], { multiplicities: [3] }), "add up to 3"],
    [() => roots([1, 2, 1], { multiplicities: [1.5] }), "a whole number from 1"],
    [() => roots([1, 2, 0, 0], { multiplicities: [3] }), "Zero is a root of multiplicity 2"],
    [() => reduce([1, 2], [1, 3, 2], { degree: 2 }), "At most 1"],
  ])("refuses what cannot hold (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("exact input", () => {
  it("gets its own structure and no more", () => {
    const pair = [times([1, -3], [1e9, -2000000001]), times([1, -3], [1, -2])];
    expect(gcd(pair)).toMatchObject({ gcd: [1, -3], confidence: 1, noiseLevel: 0 });
    expect(gcd(["(x - 1)(x - 2)", [1, -3.000000001, 2.000000001]]).degree).toBe(1);
  });

  it("keeps distinct roots apart, however close", () => {
    const p = [4503599627370496, 0, 0, 0, -563500112019472, 0, 0, 0, 17626570956801];
    expect(roots(p).multiplicities).toEqual(Array(8).fill(1));
  });
});

it("finds a double zero on a triple pole in five digits", () => {
  const a = -Math.LN10;
  const pair = [withRoots(a, a, -0.3, -9.1), withRoots(a, a, a, -0.71, -5.3)];
  expect(gcd(pair.map((p) => rounded(p, 5))).degree).toBe(2);
});

it("finds two double roots under noise, and a fivefold zero in seven places", () => {
  const doubles = expand([
    [-Math.PI, 2],
    [-0.7, 2],
    [-1 / 7, 1],
  ]);
  expect(roots(noisy(doubles, 1e-7)).multiplicities).toEqual([2, 2, 1]);
  const taps = [0.0007227, 0.0036136, 0.0072273, 0.0072273, 0.0036136, 0.0007227];
  expect(roots(taps).multiplicities).toEqual([5]);
});

it("leaves sampled systems whose poles crowd at z = 1 alone", () => {
  const sampled = (...poles) => withRoots(...poles.map((s) => Math.exp(0.01 * s)));
  expect(gcd([sampled(-0.4, -2.9), sampled(-0.17, -1.1, -4.3, -8)]).degree).toBe(0);
});

it("gives no confidence for a solver with its own rule, and refuses a senseless one", () => {
  const pair = ["1 -3.3 2.42", "1 0.9 -2.2"];
  expect(gcd(pair, { solver: "gauss-newton" })).not.toHaveProperty("confidence");
  const answer = ({ polynomials }) => ({
    divisor: polynomials[0].slice(0, 1),
    cofactors: polynomials,
    stopped: "completed",
    judgement: { confidence: 7, noiseLevel: 0, alternatives: [] },
  });
  const solver = { id: "sure", summary: "", accepts: {}, create: () => ({ gcd: answer }) };
  const plugin = { name: "sure", interfaceVersion: 1, register: (all) => all.gcdSolver(solver) };
  expect(() => createNearpoly({ plugins: [plugin], gcdSolver: "sure" }).gcd(pair)).toThrow(
    "no probabilities",
  );
});

it("keeps the gain of a model printed to six digits", () => {
  const { numerator } = reduce(
    "50 7453.84 208078 1009450 1627980 6128380",
    "1 1002.9 66207 2835750 15070900 24911300 94612300 15386900",
  );
  expect(gap(numerator, [50, 7169.547, 166903.66])).toBeLessThan(1e-6);
  expect(numerator[0]).toBeCloseTo(50, 4);
});

describe("a decomposition from roots", () => {
  // The roots of (x² + 0.3x − a) for four values of a, so of an outer quartic and an inner quadratic.
  const exact = [0.7, 1.9, 3.1, 6.3].flatMap((a) =>
    [1, -1].map((sign) => -0.15 + sign * Math.sqrt(a + 0.0225)),
  );
  const moved = (noiseSize) => exact.map((root, k) => root + noiseSize * Math.sin(k * k + 1));

  it("has a confidence, and its noise level", () => {
    const { inner, confidence, noiseLevel } = decompose({ roots: moved(1e-6) });
    expect([inner.length, confidence > 0.999]).toEqual([3, true]);
    expect(Math.abs(Math.log(noiseLevel / 4e-7))).toBeLessThan(1.5);
  });

  it.each([
    [[1, 1, 1, 1], "found"],
    [[0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 2, 2, 2], "found"],
    [[...Array(13).fill(1), 1.01], "none"],
  ])("takes equal roots as they are: %j", (values, verdict) => {
    expect(decompose({ roots: values }).verdict).toBe(verdict);
  });

  it("heeds what the user knows", () => {
    const known = [{ exact: true }, { noiseLevel: 1e-9 }, { noiseLevel: 1e-4 }, { caution: 1e30 }];
    const verdicts = known.map((each) => decompose({ roots: moved(1e-4), ...each }).verdict);
    expect(verdicts).toEqual(["none", "none", "found", "none"]);
  });

  it("sees a split under the noise that its none says it would", () => {
    const { verdict, visibleUpTo } = decompose({ roots: moved(0.3) });
    expect([verdict, visibleUpTo > 0]).toEqual(["none", true]);
    expect(decompose({ roots: moved(visibleUpTo) }).verdict).toBe("found");
  });
});
