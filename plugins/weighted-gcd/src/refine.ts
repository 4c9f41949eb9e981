// Gauss–Newton on the divisor and all the cofactors together.
import type { Run, Stopped } from "@nearpoly/core";
import { minimise, type Point, type Policy, type Step } from "@nearpoly/fitting";
import { convolve, Vector, type LeastSquaresFit } from "@nearpoly/kernels";
import {
  degreeOf,
  divisorResidual,
  leadingOf,
  relativeSize,
  type Factors,
} from "@nearpoly/polynomial";
import { jacobianAt, stepSolver } from "./linear.js";
import { weigh, type Model } from "./model.js";

/** Common divisors lie in curved valleys. */
const CLIMBS = 3;

export interface Fit extends Factors {
  /** Where the factors' own rounding hides it, what the last step predicted for unrounded ones. */
  distance: number;
  stopped: Stopped;
  iterations: number;
  /** The last linear solve. */
  linear?: LeastSquaresFit;
}

export type Effort = Pick<Policy, "maxSteps" | "leastGain">;

type Placed = Factors & Point & { residual: Vector };

export function refine(model: Model, start: Factors, effort: Effort, run: Run): Fit {
  const pointAt = ({ divisor, cofactors }: Factors): Placed => {
    const residual = divisorResidual(model.polynomials, { divisor, cofactors }, model.weights);
    return { divisor, cofactors, residual, distance: residual.norm() };
  };
  let solve: ReturnType<typeof stepSolver> | undefined;
  const stepFrom = (point: Placed): Step<Placed> & { linear: LeastSquaresFit } => {
    const jacobian = jacobianAt(model, point);
    const linear = (solve ??= stepSolver(jacobian))(jacobian, point.residual);
    return {
      linear,
      to: (damping) => pointAt(moved(point, linear.solution, 1 / damping)),
      predicted: linear.residual,
      size: relativeSize([point.divisor, ...point.cofactors], linear.solution),
      resolution: roundingOf(model, point),
    };
  };
  const minimum = minimise(pointAt(start), stepFrom, { ...effort, climbs: CLIMBS }, run);
  const { point, distance, stopped, steps: iterations, lastStep } = minimum;
  const { divisor, cofactors } = point;
  return { divisor, cofactors, distance, stopped, iterations, linear: lastStep?.linear };
}

function moved({ divisor, cofactors }: Factors, step: Vector, share: number): Factors {
  const [change, ...changes] = step
    .times(share)
    .split([divisor, ...cofactors].map((p) => p.length));
  // A small change of scale is free, so it goes to keep the leading coefficient: 1 stays 1.
  const rescale = leadingOf(change).over(leadingOf(divisor));
  if (rescale.abs() < Math.sqrt(Number.EPSILON)) {
    change.addScaled(rescale.negated(), divisor).set(degreeOf(divisor), 0);
    changes.forEach((other, i) => other.addScaled(rescale, cofactors[i]));
  }
  return { divisor: divisor.plus(change), cofactors: cofactors.map((u, i) => u.plus(changes[i])) };
}

/** The distance that rounding the factors to doubles can cause. */
function roundingOf(model: Model, { divisor, cofactors }: Factors): number {
  const sizes = new Vector(divisor.magnitudes());
  return (
    Number.EPSILON *
    weigh(
      model,
      cofactors.map((u) => convolve(sizes, new Vector(u.magnitudes()))),
    ).norm()
  );
}
