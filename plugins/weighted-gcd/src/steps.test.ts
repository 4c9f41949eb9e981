import { Run } from "@nearpoly/core";
import { convolve, Random, Vector } from "@nearpoly/kernels";
import { divisorDistance, fromRoots, monic } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { conditionNumber } from "./condition.js";
import { fromDivisor, jacobianAt } from "./linear.js";
import { modelOf } from "./model.js";
import { reduce } from "./reduction.js";
import { refine } from "./refine.js";
import { factorFrom, nearlyCommonRoots } from "./root-pairs.js";
import { WeightedGcd } from "./solver.js";
import { guessCofactorSizes, GUESSES, rescaledEstimates } from "./subresultant.js";

const EFFORT = { maxSteps: 50, leastGain: 1e-9 };
const gap = (p, q) => p.minus(q).norm() / q.norm();

function problemOf(seed, noise, [common, own] = [3, 4], complex = false) {
  const random = new Random(seed);
  const divisor = monic(random.vector(common + 1, complex));
  const cofactors = [0, 1].map(() => random.vector(own + 1, complex));
  const polynomials = cofactors.map((u) =>
    convolve(divisor, u).map((value) => value.times(1 + noise * random.normal())),
  );
  return { random, divisor, cofactors, polynomials };
}

it("has the Jacobian that finite differences give", () => {
  const { random, divisor, cofactors, polynomials } = problemOf(1, 0, [3, 4], true);
  const model = modelOf(polynomials, "relative");
  const direction = random.vector(14, true);
  const productsAt = (t) => {
    const [d, ...us] = Vector.concat([divisor, ...cofactors])
      .addScaled(t, direction)
      .split([4, 5, 5]);
    return Vector.concat(us.map((u, i) => convolve(d, u).weighted(model.weights[i])));
  };
  const slope = productsAt(1e-3).minus(productsAt(-1e-3)).over(2e-3);
  expect(gap(jacobianAt(model, { divisor, cofactors }).apply(direction), slope)).toBeLessThan(
    1e-11,
  );
});

// Either factor may be the border of a banded step. Where both are long, the step is iterative.
it.each([
  ["absolute", [3, 4]],
  ["absolute", [2, 40]],
  ["absolute", [40, 2]],
  ["absolute", [150, 150]],
  ["relative", [2, 40]],
  ["relative", [40, 2]],
  ["relative", [150, 150]],
])("refines under %s noise, at degrees %j, to lie nearer than the truth", (noise, degrees) => {
  const { random, divisor, cofactors, polynomials } = problemOf(2, 1e-8, degrees);
  const model = modelOf(polynomials, noise);
  const start = divisor.map((value) => value.times(1 + 1e-6 * random.normal()));
  const fit = refine(model, fromDivisor(model, start), EFFORT, new Run());
  const measured = divisorDistance(polynomials, fit.divisor, fit.cofactors, noise);
  expect([fit.stopped, fit.distance / measured]).toEqual(["converged", expect.closeTo(1, 6)]);
  expect(measured).toBeLessThan(divisorDistance(polynomials, divisor, cofactors, noise));
});

describe.each(["absolute", "relative"])("under %s noise", (noise) => {
  it.each([1, 2, 3, 4])("bounds the distance from below (seed %i)", (seed) => {
    const { divisor, polynomials } = problemOf(seed, 1e-5);
    const model = modelOf(polynomials, noise);
    const { distance } = refine(model, fromDivisor(model, divisor), EFFORT, new Run());
    const bounds = GUESSES.flatMap((guess) =>
      rescaledEstimates(model, guessCofactorSizes(model, 3, guess)).map((each) => each.lowerBound),
    );
    expect(Math.max(...bounds)).toBeLessThanOrEqual(distance);
    expect(Math.max(...bounds)).toBeGreaterThan(distance / 100);
  });
});

it("has a condition number that accounts for the error in the divisor", () => {
  const { random, divisor, cofactors, polynomials } = problemOf(3, 1e-8);
  const model = modelOf(polynomials, "relative");
  const fit = refine(model, fromDivisor(model, divisor), EFFORT, new Run());
  const [found, exact] = [fit.divisor, divisor].map((p) => p.over(p.norm()));
  const bound =
    conditionNumber(fit, random) * divisorDistance(polynomials, divisor, cofactors, "relative");
  expect(gap(found, exact)).toBeLessThan(bound);
  expect(gap(found, exact)).toBeGreaterThan(bound / 100);
});

it("sets roots at zero and huge scales aside, and puts them back", () => {
  const polynomials = [Vector.of([0, 0, 2, 1]).times(2 ** 300), Vector.of([0, 6, 5, 1])];
  const { problem, zeros, restore } = reduce({ polynomials });
  expect([zeros, ...problem.polynomials.map((p) => p.length)]).toEqual([1, 2, 3]);
  const cofactors = [problem.polynomials[0].slice(1), Vector.of([3, 1])];
  const whole = restore({ divisor: Vector.of([2, 1]), cofactors });
  expect(whole.cofactors.map((u) => [...convolve(whole.divisor, u).re])).toEqual(
    polynomials.map((p) => [...p.re]),
  );
});

it("starts from the roots that lie nearest, relative to their size", () => {
  const polynomials = [
    [1e-3, 5, 1e4],
    [1.1e-3, 5.001, 1.00001e4],
  ].map((roots) => fromRoots(Vector.of(roots)));
  const factor = factorFrom(nearlyCommonRoots(polynomials), 2, false);
  expect(gap(factor, fromRoots(Vector.of([5.0005, 1.000005e4])))).toBeLessThan(1e-12);
});

it.each([0, 1, 3, 5])("finds the degree though its rank revealer says %i", (gcdDegree) => {
  const { divisor, polynomials } = problemOf(4, 1e-9);
  const revealer = { reveal: () => ({ gcdDegree, stopped: "completed" }) };
  const solver = new WeightedGcd({ maxIterations: 100, searchBudget: 60 }, revealer);
  expect(gap(monic(solver.gcd({ polynomials }, new Run()).divisor), divisor)).toBeLessThan(1e-7);
});
