// The one linear problem of this solver: the changes δg and δa that minimise
//
//   Σ wₖ² |rₖ + δg(pₖ) − δa(label of k)|²,
//
// where δg has neither a leading nor a constant term. The best δa of a group is the weighted mean of
// r + δg over it, so taking that mean out of every column leaves a problem in δg alone.
import { leastSquares, Matrix, Vector } from "@nearpoly/kernels";
import { evaluate } from "@nearpoly/polynomial";
import type { Cloud, Model } from "./cloud.js";

export interface Equations {
  points: Vector;
  residuals: Vector;
  weights: Float64Array;
  labels: Int32Array;
}

/** The weighted mean of each group, given the values already multiplied by their weights. */
export function groupMeans(
  weighted: Vector,
  { weights, labels }: Pick<Equations, "weights" | "labels">,
  groups: number,
): Vector {
  const totals = new Float64Array(groups);
  labels.forEach((label, k) => (totals[label] += weights[k] ** 2));
  const meansOf = (part: Float64Array): Float64Array => {
    const means = new Float64Array(groups);
    for (let k = 0; k < part.length; k++) means[labels[k]] += weights[k] * part[k];
    return means.map((sum, group) => sum / (totals[group] || 1));
  };
  return new Vector(meansOf(weighted.re), weighted.im && meansOf(weighted.im));
}

export function correction(cloud: Cloud, equations: Equations): Model {
  const { outerDegree, innerDegree, real } = cloud;
  const { points, weights, labels } = equations;
  const count = points.length;

  /** A real δg has one equation for the real part and one for the imaginary part. */
  function centred(column: Vector): Vector {
    const means = groupMeans(column, equations, outerDegree);
    const { re, im } = column.slice();
    for (let k = 0; k < count; k++) {
      re[k] -= weights[k] * means.re[labels[k]];
      if (im && means.im) im[k] -= weights[k] * means.im[labels[k]];
    }
    if (!real) return new Vector(re, im);
    return Vector.concat([new Vector(re), new Vector(im ?? new Float64Array(count))]);
  }

  const matrix = new Matrix(real ? 2 * count : count, innerDegree - 1);
  const re = weights.slice();
  const im = new Float64Array(count);
  const pointsIm = points.im ?? new Float64Array(count);
  for (let power = 1; power < innerDegree; power++) {
    for (let k = 0; k < count; k++) {
      const next = re[k] * points.re[k] - im[k] * pointsIm[k];
      im[k] = re[k] * pointsIm[k] + im[k] * points.re[k];
      re[k] = next;
    }
    matrix.setColumn(power - 1, centred(new Vector(re, im)));
  }
  const residuals = equations.residuals.weighted(weights);
  const step = leastSquares(matrix, centred(residuals).times(-1));
  const inner = Vector.concat([Vector.zeros(1), step]);
  const changes = points.map((point, k) => (weights[k] > 0 ? evaluate(inner, point) : 0));
  const outerRoots = groupMeans(residuals.plus(changes.weighted(weights)), equations, outerDegree);
  return { inner, outerRoots };
}

export function corrected(model: Model, change: Model, length: number = 1): Model {
  return {
    inner: model.inner.slice().addScaled(length, change.inner),
    outerRoots: model.outerRoots.slice().addScaled(length, change.outerRoots),
  };
}
