// On a fake clock, which moves on whenever it is looked at. Work that never looks would not end.
import { Random } from "@nearpoly/kernels";
import { createNearpoly, gcd, roots, run } from "@nearpoly/library";
import { plot } from "@nearpoly/library/plot";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

const SECONDS_PER_LOOK = 0.01;
let now;
beforeEach(() => {
  now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => 1000 * (now += SECONDS_PER_LOOK));
});
afterEach(() => vi.restoreAllMocks());

const random = new Random(1);
const normal = (degree) => Array.from(random.vector(degree + 1).re);
const [p, q] = [normal(100_000), normal(100_000)];
const pair = (degree) => [p, q].map((each) => each.slice(0, degree + 1));
const fraction = { numerator: p, denominator: q, variable: "z" };

describe("the time limit", () => {
  it.each([
    ["roots", { coefficients: p }],
    ["reduce", fraction],
    ["residues", fraction],
    ["zpk", fraction],
    ["gcd", { polynomials: [p, q] }],
    ["gcd", { polynomials: pair(1500), solver: "qrgcd", tolerance: 1e-8 }],
    ["gcd", { polynomials: pair(300), solver: "stln", degree: 10 }],
    ["rank", { polynomials: [p, q] }],
    ["rank", { polynomials: pair(1000), solver: "svd-gap" }],
    ["decompose", { coefficients: pair(10_000)[0], outerDegree: 100 }],
    ["decompose", { roots: pair(3599)[0], outerDegree: 60 }],
    ["cascade", { taps: pair(3600)[0] }],
    ["sensitivity", { outer: normal(100), inner: normal(100).map((value) => value / 20) }],
  ])("ends %s within a second (case %#)", async (job, fields) => {
    const { stopped, error } = await run({ job, ...fields, timeLimit: 0.5 });
    expect(error?.code ?? stopped).toBe("time-limit");
    expect(now).toBeGreaterThan(0.5);
    expect(now).toBeLessThan(1.5);
  });

  it("names the limit and the work that it cut off, and spoils no later job", () => {
    expect(() => createNearpoly({ timeLimit: 1 }).roots(p)).toThrow(
      "The time limit of 1 s ran out, while finding roots.",
    );
    expect(roots([1, -3, 2]).roots).toEqual([
      [1, 0],
      [2, 0],
    ]);
  });

  it("keeps the answer, where only an analysis is cut off", () => {
    const result = gcd(pair(100), { degree: 0, lowerBound: true, timeLimit: 0.1 });
    expect(result).toMatchObject({
      gcd: [1],
      notes: [expect.stringMatching(/no time for the lower bound/)],
    });
    expect(result.lowerBounds).toBeUndefined();
  });

  it("covers all the entries of a matrix together", async () => {
    const entries = Array(5).fill(Array(5).fill({ numerator: [1], denominator: pair(2000)[0] }));
    expect((await run({ job: "zpk", entries, timeLimit: 0.5 })).error.code).toBe("time-limit");
    expect(now).toBeLessThan(1.5);
  });

  it("ends a plot", () => {
    const draw = () => plot({ job: "rank", polynomials: [p, q], timeLimit: 0.5 }, { gcdDegree: 0 });
    expect(draw).toThrow("The time limit of 0.5 s ran out");
    expect(now).toBeLessThan(1.5);
  });
});

describe("progress", () => {
  it("is reported four times a second, and leaves the answer as it is", () => {
    const reports = [];
    const [coefficients] = pair(2000);
    const result = roots(coefficients, { onProgress: (progress) => reports.push(progress) });
    expect(reports.length / now).toBeCloseTo(4, 0);
    const shares = reports.filter(({ task }) => task === "finding roots").map(({ done }) => done);
    expect([shares[0], shares.at(-1) > 0.5, shares.at(-1) <= 1]).toEqual([0, true, true]);
    expect(reports[0]).toMatchObject({ job: "roots", seconds: expect.closeTo(0.25, 1) });
    expect(result.roots).toEqual(roots(coefficients).roots);
  });

  it("cancels the job with whatever the callback throws", () => {
    const reason = new RangeError("enough");
    const onProgress = () => {
      throw reason;
    };
    expect(() => gcd(p, q, { onProgress })).toThrow(reason);
  });

  it("refuses a callback that is none, or that runs a job", () => {
    expect(() => roots([1, 2], { onProgress: 5 })).toThrow("onProgress must be a function");
    expect(() => roots(p, { onProgress: () => roots([1, 2]) })).toThrow("cannot run a job");
  });
});
