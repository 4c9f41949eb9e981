// Steps for problems whose Jacobian is factored outright.
import type { Run } from "@nearpoly/core";
import { leastSquares, Matrix, type Vector } from "@nearpoly/kernels";
import type { Jacobian } from "./jacobian.js";
import { minimise, type Policy } from "./minimise.js";

/**
 * A right structure converges in a handful of steps; a wrong one is not worth more than these. Exact
 * numbers beside rounded ones make a valley so narrow that only whole steps get along it, and one
 * of them may gain nothing.
 */
const TO_THE_END: Policy = { maxSteps: 25, leastGain: 5e-7, window: 2, climbs: Infinity };
/** A linear model that misses the least distance by more than this share says nothing of it. */
const BORNE_OUT = 1e-3;

export interface DenseModel {
  /** Both weighted: data − model, and the model's derivatives. */
  at(unknowns: Vector): { residual: Vector; jacobian(): Jacobian };
  /** Restores what rounding breaks, such as symmetry. */
  constrain?(unknowns: Vector): Vector;
}

export interface DenseFit {
  unknowns: Vector;
  /**
   * Missing if the steps did not settle. The residual is what the last linear step leaves. Where
   * `at` works in extra precision, that is the true minimum, even below what doubles can attain.
   */
  settled?: { residual: Vector; jacobian: Jacobian };
}

/** By Gauss–Newton steps. */
export function fitDense(
  model: DenseModel,
  start: Vector,
  run: Run,
  policy: Policy = TO_THE_END,
): DenseFit {
  type Placed = ReturnType<DenseModel["at"]> & { unknowns: Vector; distance: number };
  const pointAt = (free: Vector): Placed => {
    const unknowns = model.constrain?.(free) ?? free;
    const local = model.at(unknowns);
    return { ...local, unknowns, distance: local.residual.norm() };
  };
  const { point, lastStep, stopped } = minimise(
    pointAt(start),
    ({ unknowns, residual, jacobian: derivatives }) => {
      const jacobian = derivatives();
      const { change, left } = jacobian.solve(residual);
      // Each unknown counts by its effect on the residual.
      const effects = jacobian.columnNorms();
      const scale = unknowns.magnitudes().reduce((sum, size, j) => sum + size * effects[j], 0);
      return {
        to: (damping: number) => pointAt(unknowns.plus(change.over(damping))),
        predicted: left.norm(),
        size: change.weighted(effects).maxAbs() / scale,
        resolution: Number.EPSILON * scale,
        settled: { residual: left, jacobian },
      };
    },
    policy,
    run,
  );
  const { unknowns, distance } = point;
  if (stopped !== "converged" || !lastStep) return { unknowns };
  const { predicted, resolution, settled } = lastStep;
  const isBorneOut = Math.abs(distance - predicted) <= BORNE_OUT * distance + resolution;
  return isBorneOut ? { unknowns, settled } : { unknowns };
}

/** The x that makes ‖A x − b‖² + Σ |ridgeⱼ xⱼ|² least. */
export function ridgeSolution(a: Matrix, b: Vector, ridge: (column: number) => number): Vector {
  const damped = new Matrix(a.rows + a.columns, a.columns);
  damped.setBlock(0, 0, a);
  for (let j = 0; j < a.columns; j++) damped.set(a.rows + j, j, ridge(j));
  return leastSquares(damped, b.resized(damped.rows));
}
