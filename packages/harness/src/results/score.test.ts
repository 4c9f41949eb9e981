import { expect, it } from "vitest";
import { Contests } from "../problems/contests.js";
import { readProblem } from "../problems/problem.js";
import { scoreOf } from "./score.js";

const contests = await Contests.load([]);

function score(job, problem, answer, { criterion = { timesNoise: 1 }, given = {} } = {}) {
  const trial = { job, noise: "absolute", criterion, timeLimit: 1 };
  const report = {
    verdict: "found",
    seconds: 0.1,
    stopped: "converged",
    distance: 0,
    settings: given,
  };
  return scoreOf(
    trial,
    readProblem(problem, contests),
    given,
    { ...report, ...answer },
    contests.find(job).comparison,
  );
}

// (x² + x)² + 3, with 0.1 added to the constant.
const composition = {
  coefficients: [1, 2, 1, 0, 3.1],
  expected: { outer: [1, -2, 4], inner: [1, 1, 1] },
};
const size = Math.hypot(...composition.coefficients);

it("measures a decomposition itself, against the truth in normal form", () => {
  expect(score("decompose", composition, { outer: [1, 0, 3.08], inner: [1, 1, 0] })).toMatchObject({
    outcome: "success",
    backwardError: expect.closeTo(0.02 / size, 14),
    noiseDistance: expect.closeTo(0.1 / size, 14),
    forwardError: expect.closeTo(0.08 / Math.sqrt(10), 14),
    innerError: 0,
  });
});

it.each([
  ["the truth itself", { outer: [1, 0, 3] }, {}, "success"],
  ["an answer further away than the truth", { outer: [1, 0, 2.99] }, {}, "wrong"],
  ["a miss of the forward bound", {}, { criterion: { forwardError: 0.01 } }, "wrong"],
  [
    "a miss of the backward bound",
    { outer: [1, 0, 3] },
    { criterion: { backwardError: 0.01 } },
    "wrong",
  ],
  ["a denial, with the degrees unknown", { verdict: "none" }, {}, "wrong"],
  [
    "a denial, with the degrees given",
    { verdict: "none" },
    { given: { outerDegree: 2 } },
    "success",
  ],
  ["a right answer that came late", { seconds: 1.1 }, {}, "timed-out"],
])("judges %s", (_, answer, options, outcome) => {
  const whole = { outer: [1, 0, 3.1], inner: [1, 1, 0], ...answer };
  expect(score("decompose", composition, whole, options).outcome).toBe(outcome);
});

it("sees whether the roots are grouped as in the truth", () => {
  // Matched to ±1 and ±2, the root 3 is paired with a complex one. Matched to ±2 and ±2i, with 0.
  const problem = {
    roots: [3, [-1, 2], [-1.1, -2], 0],
    expected: { outer: [1, -5, 4], inner: [1, 0, 0] },
  };
  const grouping = (outer, inner) => score("decompose", problem, { outer, inner }).rightGrouping;
  expect(grouping([1, -5.1, 4], [1, 0.01, 0])).toBe(true);
  expect(grouping([1, 0, -16], [1, 0, 0])).toBe(false);
});

it("calls a GCD of another degree wrong, unless a tolerance admits a higher one", () => {
  const polynomials = [
    [1, -3, 2],
    [1, -3.001, 2.001],
  ];
  const problem = { polynomials, expected: { gcd: [2, -2] } };
  const coprime = { verdict: "none", gcd: [1], cofactors: polynomials };
  const higher = { gcd: [1, -3, 2], cofactors: [[1], [1]] };
  const criterion = { backwardError: 0.01 };
  expect(score("gcd", problem, coprime, { criterion }).outcome).toBe("wrong");
  expect(score("gcd", problem, higher, { criterion }).outcome).toBe("wrong");
  expect(score("gcd", problem, higher, { criterion, given: { tolerance: 0.01 } }).outcome).toBe(
    "success",
  );
  expect(score("gcd", { polynomials, expected: { verdict: "none" } }, coprime).outcome).toBe(
    "success",
  );
});
