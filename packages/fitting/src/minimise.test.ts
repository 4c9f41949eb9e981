import { Run } from "@nearpoly/core";
import { Matrix, Vector } from "@nearpoly/kernels";
import { describe, expect, it } from "vitest";
import { denseJacobian, fitDense, minimise, ridgeSolution, UNDAMPED } from "./index.js";

const POLICY = { maxSteps: 100, leastGain: 1e-9 };

/** Newton's method on atan x, whose whole steps run away from 0 for |x| > 1.39. */
const atanAt = (x) => ({ x, distance: Math.abs(Math.atan(x)) });
const atanStep = ({ x }) => ({
  to: (damping) => atanAt(x - (Math.atan(x) * (1 + x * x)) / damping),
});

/** Rosenbrock's valley, with its minimum 0 at (1, 1). */
const valley = (steepness) => ({
  at: ({ re: [x, y] }) => {
    const slopes = new Matrix(2, 2, Vector.of([-2 * steepness * x, 1, steepness, 0]));
    const residual = Vector.of([steepness * (x * x - y), 1 - x]);
    return { residual, slopes, jacobian: () => denseJacobian(slopes) };
  },
});

class Stopwatch extends Run {
  constructor(looks) {
    super();
    this.looks = looks;
  }
  get secondsLeft() {
    return this.looks-- > 0 ? 1 : 0;
  }
}

describe("the driver", () => {
  it("damps steps that overshoot", () => {
    const { point, stopped } = minimise(
      atanAt(10),
      atanStep,
      { ...POLICY, goal: 1e-12 },
      new Run(),
    );
    expect([Math.abs(point.x) < 1e-12, stopped]).toEqual([true, "converged"]);
  });

  it("keeps the best point when every step climbs", () => {
    const step = (point) => ({ ...atanStep(point), predicted: 0 });
    const policy = { ...POLICY, damping: UNDAMPED, climbs: 2 };
    expect(minimise(atanAt(2), step, policy, new Run())).toMatchObject({
      point: { x: 2 },
      stopped: "stalled",
    });
  });

  it("raises and lowers the damping of Levenberg–Marquardt steps", () => {
    const pointAt = (x) => ({ x, distance: valley(10).at(x).residual.norm() });
    const step = ({ x }) => {
      const { residual, slopes } = valley(10).at(x);
      return {
        to: (damping) => pointAt(x.plus(ridgeSolution(slopes, residual, () => damping))),
      };
    };
    const damping = { first: 1e-3, least: 0, most: 1e3, up: 4, down: 5 };
    const policy = { ...POLICY, goal: 1e-13, damping };
    const { point } = minimise(pointAt(Vector.of([-1.2, 1])), step, policy, new Run());
    expect([...point.x.re]).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12)]);
  });

  // Each step takes a tenth off the distance.
  const creep = ({ distance }) => ({ to: () => ({ distance: 0.9 * distance }) });
  it.each([
    [{ maxSteps: 3 }, 3, "iteration-limit"],
    [{ goal: 0.7 }, 4, "converged"],
    [{ leastGain: 0.2 }, 1, "converged"],
    [{ leastGain: 0.2, window: 2 }, 2, "converged"],
    [{ leastGain: 0.2, window: 3 }, 100, "iteration-limit"],
    [{ isHopeless: (distance) => distance < 0.6 }, 5, "stalled"],
  ])("ends under %o after %i steps", (policy, steps, stopped) => {
    expect(minimise({ distance: 1 }, creep, { ...POLICY, ...policy }, new Run())).toMatchObject({
      distance: expect.closeTo(0.9 ** steps, 14),
      steps,
      stopped,
    });
  });

  it("looks at the clock before each step, and between dampings", () => {
    expect(minimise({ distance: 1 }, creep, POLICY, new Stopwatch(2))).toMatchObject({
      steps: 2,
      stopped: "time-limit",
    });
    expect(minimise(atanAt(10), atanStep, POLICY, new Stopwatch(1))).toMatchObject({
      point: { x: 10 },
      stopped: "time-limit",
    });
  });

  it("never starts from an overflow, nor steps into one", () => {
    expect(minimise({ distance: NaN }, creep, POLICY, new Run())).toMatchObject({
      distance: Infinity,
      steps: 0,
    });
    const step = () => ({ to: (damping) => ({ distance: damping < 4 ? NaN : 0 }) });
    expect(minimise({ distance: 1 }, step, { ...POLICY, goal: 0 }, new Run()).distance).toBe(0);
  });
});

describe("a dense fit", () => {
  it("gets along a valley too narrow for damped steps", () => {
    const { unknowns, settled } = fitDense(valley(1e8), Vector.of([-1.2, 1.44]), new Run());
    expect([...unknowns.re, settled.residual.norm()]).toEqual([1, 1, 0]);
  });

  it("leaves the residual of the least-squares line", () => {
    // Through (0, 1), (1, 3) and (2, 2) it is 1.5 + 0.5 t.
    const jacobian = new Matrix(3, 2, Vector.of([1, 1, 1, 0, 1, 2]));
    const at = (x) => ({
      residual: Vector.of([1, 3, 2]).minus(jacobian.apply(x)),
      jacobian: () => denseJacobian(jacobian),
    });
    const { unknowns, settled } = fitDense({ at }, Vector.zeros(2), new Run());
    expect([...unknowns.re, ...settled.residual.re]).toEqual(
      [1.5, 0.5, -0.5, 1, -0.5].map((value) => expect.closeTo(value, 14)),
    );
  });

  it("does not vouch for a minimum that only its linear model has", () => {
    // x² + 1 has no real root, though every linear model of it has one.
    const at = ({ re: [x] }) => ({
      residual: Vector.of([-1 - x * x]),
      jacobian: () => denseJacobian(new Matrix(1, 1, Vector.of([2 * x]))),
    });
    expect(fitDense({ at }, Vector.of([0.7]), new Run()).settled).toBeUndefined();
  });
});
