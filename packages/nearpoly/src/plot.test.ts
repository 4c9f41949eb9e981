import { DOMParser } from "linkedom";
import { describe, expect, test } from "vitest";
import { plot } from "./plot.js";

const plotOf = (job, kind) => (input, result) => plot({ ...input, job }, result, { kind });
const plotRoots = (job, input, result) => plotOf(job, "roots")(input, result);
const plotReduction = plotOf("reduce", "roots");
const plotDegrees = plotOf("gcd", "degrees");
const plotResponse = plotOf("cascade", "response");

/** Reads a plot back as its reader does: positions against the ticks on its axes. */
function read(svg, index = 0) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const document = new DOMParser().parseFromString(svg, "image/svg+xml");
  const panel = document.documentElement.querySelectorAll("svg")[index];
  const within = (label) => [...(panel.querySelector(`g[aria-label="${label}"]`)?.children ?? [])];
  const place = (node) => /\((.*)\)/.exec(node.getAttribute("transform"))[1].split(",").map(Number);
  const valueOf = (text) =>
    Number(
      text
        .replace("−", "-")
        .replace(/^10([⁻⁰¹²³-⁹]+)$/, "1e$1")
        .normalize("NFKD")
        .replace("−", "-"),
    );
  const valueAt = (axis, pixel, scale = (v) => v) => {
    const ticks = within(`${"xy"[axis]}-axis tick label`);
    const [[p0, v0], [p1, v1]] = [ticks[0], ticks.at(-1)].map((tick) => [
      place(tick)[axis],
      scale(valueOf(tick.textContent)),
    ]);
    return v0 + ((pixel - p0) * (v1 - v0)) / (p1 - p0);
  };
  const point = ([x, y], scale) =>
    [valueAt(0, x), valueAt(1, y, scale)].map((v) => Math.round(10 * v) / 10 + 0);
  return {
    title: document.querySelector("title").textContent,
    axes: ["x", "y"].map((axis) => within(`${axis}-axis label`)[0].textContent),
    pixels: (label) => within(label).map(place),
    points: (label, scale?) =>
      within(label)
        .map((node) => point(place(node), scale))
        .sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    curve: (label) =>
      panel
        .querySelector(`g[aria-description="${label}"] path`)
        .getAttribute("d")
        .slice(1)
        .split("L")
        .map((pair) => point(pair.split(",").map(Number))),
  };
}

const divisorJob = {
  job: "gcd",
  polynomials: [
    [1, -3, 2],
    [1, 1, -6],
  ],
};
const divisor = { gcd: [1, -2], degree: 1, distance: 1e-9, noise: "relative" };

describe("roots", () => {
  test("common ones are circled, in either order of coefficients", () => {
    const reversed = {
      polynomials: divisorJob.polynomials.map((p) => p.toReversed()),
      ascending: true,
    };
    const svg = plotRoots("gcd", divisorJob, divisor);
    expect(plotRoots("gcd", reversed, { ...divisor, gcd: [-2, 1] })).toBe(svg);
    const { points, axes } = read(svg);
    expect(axes).toEqual(["Real part", "Imaginary part"]);
    expect(points("Polynomial 2")).toEqual([
      [-3, 0],
      [2, 0],
    ]);
    expect(points("Common root")).toEqual([[2, 0]]);
  });

  test("a composition's fall into groups", () => {
    const pair = { outer: [1, -3, -4], inner: [1, 0, 0] };
    const { points } = read(plotRoots("decompose", { coefficients: [1, 0, -3, 0, -4] }, pair));
    expect(points("inner = −1")).toEqual([
      [0, -1],
      [0, 1],
    ]);
    expect(points("inner = 4")).toEqual([
      [-2, 0],
      [2, 0],
    ]);
    expect(points("Input")).toHaveLength(4);
    expect(read(plotRoots("sensitivity", pair, {})).title).toBe("2 groups of 2 roots");
  });

  test("multiple ones are counted", () => {
    const svg = plotRoots(
      "roots",
      { coefficients: [1, -3, 3, -1] },
      { roots: [[1, 0]], multiplicities: [3] },
    );
    expect(read(svg).points("Distinct root")).toEqual([[1, 0]]);
    expect(svg).toContain(">×3<");
  });

  test("roots that span decades stay apart", () => {
    const polynomials = [
      [1, 1010101, 10102010100, 1010101000000, 1e12],
      [1, 0],
    ];
    const { pixels, axes } = read(plotRoots("rank", { polynomials }, { gcdDegree: 0 }));
    const xs = pixels("Polynomial 1")
      .map(([x]) => x)
      .sort((a, b) => a - b);
    xs.slice(1).forEach((x, k) => expect(x - xs[k]).toBeGreaterThan(20));
    expect(axes[0]).toMatch(/logarithmic/);
  });
});

test("a reduction shows poles and zeros before and after, on the same axes", () => {
  const svg = plotReduction(
    { numerator: [2, -1], denominator: [1, 0.3, -0.4] },
    { numerator: [2], denominator: [1, 0.8], cancelled: [[0.5, 0]] },
  );
  const [before, after] = [read(svg, 0), read(svg, 1)];
  expect(before.points("Pole")).toEqual([
    [-0.8, 0],
    [0.5, 0],
  ]);
  expect(before.points("Cancelled")).toEqual([[0.5, 0]]);
  expect(after.points("Zero")).toEqual([]);
  expect(before.pixels("Pole")).toContainEqual(after.pixels("Pole")[0]);
});

test("distance against degree tells fits, estimates and bounds apart", () => {
  const profile = [
    { degree: 1, distance: 1e-8, estimated: true },
    { degree: 2, distance: 0.1, estimated: true },
  ];
  const lowerBounds = [
    { degree: 1, distance: 0 },
    { degree: 2, distance: 0.01 },
  ];
  const { points, axes } = read(plotDegrees(divisorJob, { ...divisor, profile, lowerBounds }));
  expect(axes[1]).toBe("Distance (relative)");
  expect(points("Chosen degree", Math.log10)).toEqual([[1, -9]]);
  expect(points("Estimate", Math.log10)).toEqual([[2, -1]]);
  expect(points("Lower bound", Math.log10)).toEqual([[2, -2]]);
  expect(
    read(plotDegrees(divisorJob, { ...divisor, distance: 0 })).points("Nearest found"),
  ).toHaveLength(1);
  expect(plotDegrees(divisorJob, { ...divisor, gcd: [1], degree: 0 })).toContain("no distances");
});

test("a cascade's response lies over the original's", () => {
  const cascade = { subfilter: [1, 1], weights: [1, 0, 0], cascadeTaps: [1, 2, 1] };
  const svg = plotResponse({ taps: [1, 2, 1.01] }, cascade);
  // |1 + z⁻¹|² is 4 at 0 and 2 at half the Nyquist frequency.
  const curve = read(svg).curve("Cascade");
  expect([curve[0], curve[curve.length >> 1]]).toEqual([
    [0, 12],
    [0.5, 6],
  ]);
  expect(read(svg, 1).curve("Difference")[0]).toEqual([0, -40]);
  expect(read(plotResponse({ taps: [1, 2, 1] }, cascade), 1).axes[1]).toBe("Difference (dB)");
  expect(
    read(plotResponse({ taps: [1, [0, 1]] }, { verdict: "none" })).curve("Original")[0][0],
  ).toBe(-1);
});

test("a long filter keeps its peak in a small file", () => {
  const svg = plotResponse({ taps: Array(1000).fill(1) }, { verdict: "none" });
  expect(read(svg).curve("Original")[0]).toEqual([0, 60]);
  expect(svg.length).toBeLessThan(50_000);
});

test("text is drawn as its numbers are", () => {
  const polynomials = ["(x-1)(x-2)", "1 1 -6"];
  expect(plot({ job: "gcd", polynomials }, divisor)).toBe(plot(divisorJob, divisor));
  const reduced = { numerator: [1], denominator: [1], cancelled: [[1, 0]] };
  expect(plotReduction({ transferFunction: "(s-1)/(s-1)" }, reduced)).toBe(
    plotReduction({ numerator: [1, -1], denominator: [1, -1] }, reduced),
  );
});

test("plot picks by the job, and names what it cannot draw", () => {
  expect(read(plotDegrees(divisorJob, divisor)).axes[0]).toBe("Degree of the common divisor");
  expect(read(plot(divisorJob, divisor), 1).axes[0]).toBe("Degree of the common divisor");
  expect(() => plot(divisorJob, divisor, { kind: "response" })).toThrow("it has roots and degrees");
  expect(() => plot({ job: "constructor" }, divisor)).toThrow("There is no plot for the job");
  expect(() => plot(divisorJob, { error: {} })).toThrow("A job that failed");
});
