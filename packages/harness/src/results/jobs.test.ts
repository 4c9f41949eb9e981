// Bare answers, as outside solvers give them, to problems that are solved by hand.
import { expect, it } from "vitest";
import { Contests } from "../problems/contests.js";
import { readProblem } from "../problems/problem.js";
import { jobOf } from "../trial.js";
import { scoreOf } from "./score.js";

const contests = await Contests.load([]);

function score(problem, answer) {
  const { job } = problem;
  const { success = { timesNoise: 1 } } = contests.ownerOf(job).comparison;
  const trial = {
    job,
    noise: "absolute",
    criterion: success,
    timeLimit: 1,
    tell: [],
    settings: {},
  };
  const instance = readProblem(problem, contests);
  const result = { seconds: 0, settings: {}, ...answer };
  const { comparison } = contests.find(job);
  return scoreOf(trial, instance, jobOf(trial, instance, contests), result, comparison);
}

// prettier-ignore
const PROBLEMS = {
  // (x − 1)² (x + 2)
  roots: { coefficients: [1, 0, -3, 2], expected: { roots: [-2, 1], multiplicities: [1, 2] } },
  reduce: { transferFunction: "(s^2 + 3s + 2)/(s^2 + 4s + 3)", expected: { numerator: [1, 2], denominator: [1, 3] } },
  // 1/(s + 2) − 1/(s + 1) + 1/(s + 1)²
  residues: { numerator: [1], denominator: [1, 4, 5, 2], expected: { poles: [-2, -1], multiplicities: [1, 2], residues: [[1], [-1, 1]] } },
  zpk: { numerator: [2, 6], denominator: [1, 2, 1], expected: { zeros: [-3], zeroMultiplicities: [1], poles: [-1], poleMultiplicities: [2], gain: 2 } },
  // G² + 1, with G = 1 + z⁻¹ + z⁻²
  cascade: { taps: [2, 2, 3, 2, 1], expected: { subfilter: [1, 1, 1], weights: [1, 0, 1] } },
  gcd: { polynomials: [[1, -3, 2], [1, 1, -2]], expected: { gcd: [1, -1] } },
  rank: { polynomials: [[1, -3, 2], [1, 1, -2]], expected: { gcd: [1, -1] } },
  decompose: { coefficients: [1, 2, 1, 0, 3], expected: { outer: [1, 0, 3], inner: [1, 1, 0] } },
};

// prettier-ignore
it.each([
  ["roots", { roots: [[1, 0], [-2, 0]], multiplicities: [2, 1] }],
  ["reduce", { numerator: [0, 2, 4], denominator: [2, 6] }],
  ["residues", { poles: [-1, -2], multiplicities: [2, 1], residues: [[-1, 1], [1]] }],
  ["zpk", PROBLEMS.zpk.expected],
  ["cascade", { subfilter: [0, 2, 2], weights: [0.25, 1, 2] }],
  ["gcd", { gcd: [-3, 3] }],
  ["rank", { rank: 3 }],
  ["decompose", { outer: [1, -2, 4], inner: [1, 1, 1] }],
])("takes a right answer to %s in any order and scale", (job, answer) => {
  const { outcome, forwardError = 0, backwardError = 0 } = score({ job, ...PROBLEMS[job] }, answer);
  expect([outcome, forwardError + backwardError]).toEqual(["success", expect.closeTo(0, 13)]);
});

// prettier-ignore
it.each([
  ["roots", { roots: [1, 1.001, -2], multiplicities: [1, 1, 1] }, "It found 3 simple roots, and the answer has multiplicity 2 and 1 simple root."],
  ["roots", { roots: [1, -2], multiplicities: [1, 1] }, "It found 2 roots in all, and the answer has 3."],
  ["roots", { roots: [1, -2], multiplicities: [1, 2] }, "Its forward error is 3, and may be 0.01 at most."],
  ["reduce", { numerator: [1, 3, 2], denominator: [1, 4, 3] }, "It found 2 poles, and the answer has 1."],
  ["reduce", { numerator: [2, 4], denominator: [1, 3] }, "Its forward error is 1, and"],
  ["residues", { poles: [-2, -1], multiplicities: [1, 2], residues: [[1], [1, -1]] }, "Its forward error is 1.63, and"],
  ["zpk", { ...PROBLEMS.zpk.expected, gain: 1 }, "Its forward error is 0.5, and"],
  ["cascade", { verdict: "none" }, "It found no cascade, and the answer has 2 sections of 3 taps."],
  ["cascade", { subfilter: [1, 1, 1], weights: [1, 0, 2] }, "Its backward error is 0.213, and"],
  ["gcd", { gcd: [1, 0, 0, 1] }, "It found degree 3, and the answer has degree 1."],
  ["gcd", { gcd: [1, -1.1], distance: 0 }, "Its backward error is"],
  ["rank", { rank: 4 }, "It found nullity 0, and the answer has nullity 1."],
  ["decompose", { verdict: "none" }, 'It found the verdict "none", and'],
  ["decompose", { outer: [1, 0, 0, 3], inner: [1, 1, 0] }, "It found degrees 3 and 2, and"],
])("says why an answer to %s is wrong: %j", (job, answer, reason) => {
  expect(score({ job, ...PROBLEMS[job] }, answer)).toMatchObject({
    outcome: "wrong",
    reason: expect.stringContaining(reason),
  });
});

it.each(Object.keys(PROBLEMS))("names the field that an empty answer to %s lacks", (job) => {
  expect(() => score({ job, ...PROBLEMS[job] }, {})).toThrow(
    /The (field \w+|numerator) must|its rank/,
  );
});

it("takes no misspelt field for simple roots", () => {
  const answer = { roots: [1, -2], multiplicity: [2, 1] };
  expect(() => score({ job: "roots", ...PROBLEMS.roots }, answer)).toThrow("field multiplicities");
});

it("hands a filter over in powers of 1/z, and scores it so", () => {
  const problem = {
    job: "reduce",
    transferFunction: "(z^-1 + 0.5 z^-2)/(1 + 0.25 z^-1 - 0.125 z^-2)",
    expected: { numerator: [0, 1], denominator: [1, -0.25] },
  };
  const job = jobOf({ job: "reduce", tell: [] }, readProblem(problem, contests), contests);
  expect(job).toMatchObject({ numerator: [0, 1, 0.5], variable: "z^-1" });
  expect(score(problem, problem.expected).outcome).toBe("success");
  expect(score(problem, { ...problem.expected, numerator: [1] }).outcome).toBe("wrong");
});
