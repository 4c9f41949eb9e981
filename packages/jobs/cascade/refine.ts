// Least squares on the taps themselves. The weights are linear given the subfilter, so they are
// eliminated, and Levenberg–Marquardt moves the subfilter alone. Changing one of its taps changes
// the cascade by a delayed copy of f′(G), where f(y) = Σ wₖ yᵏ.
import type { Run } from "@nearpoly/core";
import { minimise, ridgeSolution, type Point, type Policy, type Step } from "@nearpoly/fitting";
import { convolve, leastSquares, Matrix, triangularFactor, Vector } from "@nearpoly/kernels";
import { derivative } from "@nearpoly/polynomial";
import { originOf, tapsOf, type Cascade, type CascadeForm } from "./cascade.js";

/** Progress comes in spurts, so the gain is that of several steps together. */
const POLICY: Policy = {
  maxSteps: 200,
  leastGain: 0.1,
  window: 8,
  goal: 0,
  // Relative to the size of a column of the Jacobian.
  damping: { first: 1e-3, least: 1e-14, most: 1e2, up: 4, down: 5 },
};

export interface Target {
  form: CascadeForm;
  taps: Vector;
  sections: number;
  /** 1 for a symmetric subfilter, −1 for an antisymmetric one, 0 for any. */
  symmetry: number;
  /** The weights of lower powers than this are held at zero. */
  lowest?: number;
  /** The weights are held at a multiple of these. */
  shape?: Vector;
}

export interface CascadeFit extends Cascade {
  /** The taps less the cascade's. */
  residual: Vector;
}

export function refineCascade(target: Target, start: Vector, run: Run): CascadeFit {
  const directions = directionsOf(start.length, target.symmetry);
  const pointAt = (subfilter: Vector): Projection & Point => {
    const fit = fitWeights(target, subfilter);
    return { ...fit, distance: fit.residual.norm() };
  };
  const stepFrom = (fit: Projection): Step<Projection & Point> => {
    const changeAt = linearised(fit, directions);
    return { to: (damping) => pointAt(fit.subfilter.plus(directions.apply(changeAt(damping)))) };
  };
  const first = pointAt(target.shape ? start : start.over(start.norm()));
  const { form, subfilter, weights, residual } = minimise(first, stepFrom, POLICY, run).point;
  return { form, subfilter, weights, residual };
}

/** The changes of a subfilter that keep its symmetry, as columns. */
export function directionsOf(length: number, symmetry: number): Matrix {
  const count = symmetry === 0 ? length : Math.floor((length + (symmetry > 0 ? 1 : 0)) / 2);
  return Matrix.from(length, count, (i, j) => (i === j ? 1 : i === length - 1 - j ? symmetry : 0));
}

type Projection = CascadeFit & { powers: Matrix };

export function fitWeights(target: Target, subfilter: Vector): Projection {
  const { form, taps, sections, lowest = 0, shape } = target;
  if (shape) {
    const powers = Matrix.fromColumns([tapsOf({ form, subfilter, weights: shape })]);
    const gain = leastSquares(powers, taps);
    const residual = taps.minus(powers.apply(gain));
    return { form, subfilter, weights: shape.times(gain.get(0)), residual, powers };
  }
  const powers = new Matrix(taps.length, sections + 1 - lowest);
  let power = Vector.of([1]);
  for (let k = 0; k <= sections; k++) {
    const delay = originOf(form, taps.length) - originOf(form, power.length);
    if (k >= lowest) powers.setColumn(k - lowest, power, delay);
    if (k < sections) power = convolve(power, subfilter);
  }
  const free = leastSquares(powers, taps);
  const weights = Vector.concat([Vector.zeros(lowest), free]);
  return { form, subfilter, weights, residual: taps.minus(powers.apply(free)), powers };
}

/** One QR factorisation projects out the weights and serves every damping. */
function linearised(fit: Projection, directions: Matrix): (damping: number) => Vector {
  const { powers, residual } = fit;
  const slope = tapsOf({ ...fit, weights: derivative(fit.weights) });
  const count = directions.columns;
  const columns = Array.from({ length: count }, (_, j) => {
    const column = Vector.zeros(residual.length);
    directions.column(j).re.forEach((sign, delay) => sign && column.addScaled(sign, slope, delay));
    return column;
  });
  const r = triangularFactor(Matrix.beside([powers, Matrix.fromColumns([...columns, residual])]));
  const rows = Math.min(count, r.rows - powers.columns);
  const triangle = r.block(powers.columns, powers.columns, rows, count);
  const side = r.block(powers.columns, r.columns - 1, rows, 1).entries;
  const unit = slope.norm();
  return (damping) => ridgeSolution(triangle, side, () => damping * unit);
}
