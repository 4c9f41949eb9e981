import { Complex, Random } from "@nearpoly/kernels";
import { reduce, residues, zpk } from "@nearpoly/library";
import { createEngine } from "@nearpoly/library/run";
import { readFields, viewOf } from "@nearpoly/formats";
import { describe, expect, it } from "vitest";
import { rounded } from "./support.js";
import { command, complex, POINTS, responseAt, valueAt, withRoots } from "./systems.js";

function sumAt({ poles, residues: all, direct, variable }, x) {
  const inDelays = variable === "z^-1";
  let sum = inDelays ? valueAt(direct.toReversed(), x.inverse()) : valueAt(direct, x);
  poles.forEach((pole, i) => {
    const factor = x.minus(complex(pole)).over(inDelays ? x : 1);
    all[i].forEach((r, k) => (sum = sum.plus(complex(r).over(factor.pow(k + 1)))));
  });
  return sum;
}

function remarksOn(system) {
  const { fields, present } = createEngine().job("residues").definition;
  const view = viewOf(fields, readFields("it", fields, system), "text", 17);
  return Object.fromEntries(present(residues(system), view).remarks);
}

/** The printed formula at one time, without its impulses in t. */
function formulaAt(text, time) {
  const binomial = (n, k) => (k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k);
  const code = text
    .replace(/δ'*\(t\)/g, "0")
    .replace(/δ\[(.*?)\]/g, "($1==0)")
    .replace(/u\[(.*?)\]/g, "($1>=0)")
    .replace(/(?<![-+,]) (?![-+])/g, "*")
    .replaceAll("^", "**");
  const { exp, cos, sin } = Math;
  return new Function("t", "n", "exp", "cos", "sin", "C", `return ${code}`)(
    time,
    time,
    exp,
    cos,
    sin,
    binomial,
  );
}

const DENOMINATOR = withRoots([-0.5, 0, 3], [0.25, 0.75, 2], [0.875, 0]);
const SYSTEMS = ["s", "z", "z^-1"].flatMap((variable) => [
  { variable, numerator: [2, -1, 3], denominator: DENOMINATOR },
  {
    variable,
    numerator: [1, 0, 2, -1, 3, 1, 0, 5, 2, 1, 7],
    denominator: [...DENOMINATOR, 0, 0].slice(0, variable === "z^-1" ? -2 : undefined),
  },
]);

it.each([2, 5, 12])("expands 1 / ((s + 0.1)^%i (s + 2)) as the geometric series does", (m) => {
  const result = residues([1], withRoots([-0.1, 0, m], [-2, 0]));
  expect([result.multiplicities, result.direct]).toEqual([[1, m], []]);
  result.residues[1].forEach(([re, im], k) => {
    expect(re / ((-1) ** (m - 1 - k) / 1.9 ** (m - k))).toBeCloseTo(1, 12);
    expect(im).toBe(0);
  });
});

describe.each(SYSTEMS)("in $variable, with $numerator.length coefficients above", (system) => {
  it("gives terms that add up to the function, and says so", () => {
    const result = residues(system);
    expect(result.multiplicities).toEqual(expect.arrayContaining([3, 2, 1]));
    expect(result.recombinationError).toBeLessThan(1e-12);
    for (const x of POINTS)
      expect(sumAt(result, x).over(responseAt(system, x)).minus(1).abs()).toBeLessThan(1e-10);
  });

  it("prints a real form that reads back as the function", () => {
    const { sum } = remarksOn(system);
    expect(sum).not.toContain("i");
    const back = reduce(sum, { tolerance: 0 });
    for (const x of POINTS)
      expect(responseAt(back, x).over(responseAt(system, x)).minus(1).abs()).toBeLessThan(1e-9);
  });

  it("prints the impulse response that the series at infinity gives", () => {
    const { numerator: b, denominator: a, variable } = system;
    const series = [];
    for (let k = 0; k < 60; k++)
      series.push(
        a.slice(1).reduce((rest, c, j) => rest - c * (series[k - j - 1] ?? 0), b[k] ?? 0),
      );
    // Entry k belongs to the power −(k + lag).
    const lag = variable === "z^-1" ? 0 : a.length - b.length;
    const { impulse } = remarksOn(system);
    if (variable !== "s") {
      for (let n = 0; n < 12; n++)
        expect(formulaAt(impulse, n)).toBeCloseTo(series[n - lag] ?? 0, 8);
      return;
    }
    let [sum, weight] = [0, 1];
    for (let k = 0; k < 40; weight *= 1.5 / ++k) sum += (series[k + 1 - lag] ?? 0) * weight;
    expect(formulaAt(impulse, 1.5)).toBeCloseTo(sum, 8);
  });
});

it("takes complex coefficients", () => {
  const random = new Random(4);
  const draw = (length) => Array.from({ length }, () => [random.normal(), random.normal()]);
  for (const variable of ["s", "z^-1"]) {
    const system = { numerator: draw(6), denominator: draw(4), variable };
    const result = residues(system);
    for (const x of POINTS)
      expect(sumAt(result, x).minus(responseAt(system, x)).abs()).toBeLessThan(1e-11);
  }
});

it("cancels first, and keeps the multiplicities that the rounded digits show", () => {
  const printed = (p) => rounded(p, 7);
  const numerator = printed(withRoots([-Math.SQRT2, 0], [-Math.PI, 0]));
  const denominator = [
    ...printed(withRoots([-Math.SQRT2, 0], [-Math.E / 7, 0, 2], [-5.4321987, 0])),
    0,
  ];
  const result = residues(numerator, denominator);
  expect([result.multiplicities, result.cancelled.length, result.poles[2]]).toEqual([
    [1, 2, 1],
    1,
    [0, 0],
  ]);
  expect(result.poles[1][0]).toBeCloseTo(-Math.E / 7, 5);
  expect(result.recombinationError).toBeLessThan(1e-5);
  expect(residues(numerator, denominator, { cancel: 0 }).poles).toHaveLength(4);
});

it("warns where close poles make the terms cancel, and only there", () => {
  const close = residues("1/((s + 1)(s + 1.0001)(s + 5))");
  expect(close.multiplicities).toEqual([1, 1, 1]);
  expect(close.notes.join()).toMatch(/loses about 4 digits/);
  const sampled = withRoots([0.99, 0], [0.98, 0], [0.95, 0]);
  for (const apart of [
    residues("1/((s + 1)(s + 2)(s + 1e6))"),
    residues([1], sampled, { variable: "z" }),
  ])
    expect(apart.notes?.join() ?? "").not.toContain("Warning");
});

it.each([
  [[0], [1, 2], [], []],
  [[3, 1], [2], [], [1.5, 0.5]],
  [[2, 2], [1, 1], [], [2]],
])("gives %j over %j no poles", (numerator, denominator, poles, direct) => {
  expect(residues(numerator, denominator)).toMatchObject({ poles, direct });
  expect(command(["residues", `${numerator}`, `${denominator}`]).stdout).toContain("no poles");
});

it("reads text in powers of 1/z as a filter, unless z is asked for", () => {
  expect(residues("1/(1 - 0.5z^-1)")).toMatchObject({
    variable: "z^-1",
    residues: [[[1, 0]]],
    direct: [],
  });
  expect(residues("1/(1 - 0.5z^-1)", { variable: "z" })).toMatchObject({
    residues: [[[0.5, 0]]],
    direct: [1],
  });
  expect(() => residues([1], [0, 1, 2], { variable: "z^-1" })).toThrow("runs ahead of its input");
});

it("heeds the order of the lists", () => {
  expect(residues([5, 0, 2, 1], [1, 1], { ascending: true }).direct).toEqual([-1, 1, 1]);
  const filter = { variable: "z^-1", ascending: true };
  expect(residues([1, 2, 3], [1, 1], filter).direct).toEqual([-1, 3]);
});

it("passes a system from job to job with all that it carries", () => {
  const system = {
    numerator: [0, 2, 1],
    denominator: [1, -0.4, -0.25, 0.1],
    variable: "z^-1",
    sampleTime: 0.1,
    delay: 3,
  };
  const last = reduce(residues(zpk(system)));
  expect(last).toMatchObject({ numerator: [0, 2], variable: "z^-1", sampleTime: 0.1, delay: 3 });
  expect(responseAt(last, new Complex(2)).re).toBeCloseTo(
    responseAt(system, new Complex(2)).re,
    14,
  );
});

it("does not take an integrator that rounding has moved for a slow pole", () => {
  const denominator = rounded(withRoots([1, 0, 2], [-0.1417213, 0], [0.3712987, 0]), 8);
  const result = residues([1, 0.5], denominator, { variable: "z" });
  expect(result.multiplicities).toEqual([1, 1, 2]);
  expect(result.recombinationError).toBeLessThan(1e-5);
});

it("finds the poles anew after a cancellation that is forced", () => {
  const result = residues([1, -0.8], [1, 1, 0], { variable: "z", cancel: 1 });
  expect([result.cancelled.length, result.multiplicities]).toEqual([1, [1]]);
});
