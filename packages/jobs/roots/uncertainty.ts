// What noise of unit level does to a fit, to first order. With the weighted Jacobian J = Q R, a
// quantity that changes by gᵀ δ when the unknowns change by δ has the standard error ‖R⁻ᴴ ḡ‖.
import { inverses } from "@nearpoly/evidence";
import { Complex, Matrix, solveUpperAdjoint, triangularFactor, Vector } from "@nearpoly/kernels";
import { deflate, degreeOf, type Polynomial } from "@nearpoly/polynomial";
import type { RootFit } from "./refine.js";

/** The standard errors of the multiple roots, and then of these roots of the cofactor. */
export function standardErrors({ jacobian, cofactor, roots }: RootFit, simple: Vector): number[] {
  const r = triangularFactor(jacobian);
  const degree = degreeOf(cofactor);
  const ofMultiple = Array.from(roots.re, (_, j) => errorOfUnknown(r, cofactor.length + j));
  // δz = −δq(z) / q′(z). Outside the unit circle both are divided by zⁿ, lest they overflow.
  const ofSimple = simple.toArray().map((z) => {
    const powers = Vector.from(cofactor.length, (k) => z.pow(z.abs() > 1 ? k - degree : k));
    const slope = powers.conjugate().dot(cofactor.map((value, k) => value.times(k)));
    const gradient = powers.conjugate().resized(r.columns);
    return solveUpperAdjoint(r, gradient).norm() / slope.over(z).abs();
  });
  return [...ofMultiple, ...ofSimple];
}

/**
 * For each multiple root, the complex variance of a cluster that could hide behind it. Replacing
 * (x − z)ᵐ by m roots of variance v adds −(m v / 2) p / (x − z)² to p, so v is one more unknown.
 */
export function hiddenVariances(p: Polynomial, sizes: Float64Array, fit: RootFit): number[] {
  const model = p.minus(fit.change);
  const splits = fit.roots.toArray().map((z, j) => {
    const column = deflate(deflate(model, z), z).times(fit.multiplicities[j] / 2);
    return column.resized(p.length).weighted(inverses(sizes));
  });
  const r = triangularFactor(Matrix.beside([fit.jacobian, Matrix.fromColumns(splits)]));
  return splits.map((_, j) => errorOfUnknown(r, fit.jacobian.columns + j));
}

function errorOfUnknown(r: Matrix, index: number): number {
  const size = r.columns - index;
  const unit = Vector.of([new Complex(1)]).resized(size);
  return solveUpperAdjoint(r.block(index, index, size, size), unit).norm();
}
