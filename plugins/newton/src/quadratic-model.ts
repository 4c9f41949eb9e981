// The squared distance to second order: (13) of Corless et al., whose f = g(h) is our h = f(g).
//
// The unknowns x are the changes to f, all but its leading coefficient, and then to g. With the
// residual r = h − f(g), the derivatives of f(g) are
//
//   by fₖ:  gᵏ              by fₖ and gₗ:  k gᵏ⁻¹ zˡ
//   by gₗ:  f′(g) zˡ        by gₖ and gₗ:  f″(g) zᵏ⁺ˡ
//
// Let J hold the first ones, and C the products of rᴴ with the second ones. Then
//
//   ‖h − (f + Δf)(g + Δg)‖² ≈ ‖r‖² − 2 Re(rᴴJ x) + xᴴJᴴJ x − Re(xᵀC x).
//
// The paper writes out the real case. For complex data the last term is not Hermitian, so the model
// is written in the real and the imaginary parts of x, stacked.
import { correlate, Matrix, ToeplitzOperator, Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  derivative,
  powersOf,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";

/** ‖r‖² − 2 descentᵀx + xᵀ hessian x, all real. */
export interface QuadraticModel {
  descent: Vector;
  hessian: Matrix;
}

export function quadraticModel(target: Polynomial, { outer, inner }: Components): QuadraticModel {
  const m = degreeOf(outer);
  const residual = target.minus(compose(outer, inner));
  const powers = powersOf(inner, m - 1);
  const slope = derivative(outer);
  const jacobian = Matrix.beside([
    Matrix.fromColumns(powers.map((power) => power.resized(target.length))),
    new ToeplitzOperator(compose(slope, inner), inner.length).toMatrix(),
  ]);

  const againstShifts = (p: Polynomial): Vector => correlate(residual, p).conjugate();
  const mixed = powers.slice(0, -1).map((power, k) => againstShifts(power.times(k + 1)));
  const hankel = againstShifts(compose(derivative(slope), inner));
  const curvature = Matrix.from(jacobian.columns, jacobian.columns, (i, j) => {
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    if (low >= m) return hankel.get(i + j - 2 * m);
    return low > 0 && high >= m ? mixed[low - 1].get(high - m) : 0;
  });

  const gram = jacobian.adjoint().times(jacobian);
  const descent = jacobian.applyAdjoint(residual);
  const [difference, sum] = [-1, 1].map((sign) =>
    gram.entries.slice().addScaled(sign, curvature.entries),
  );
  const block = (part: Vector): Matrix => new Matrix(gram.rows, gram.rows, part);
  if (!target.isComplex) return { descent, hessian: block(difference) };
  return {
    descent: Vector.concat([descent.realPart(), imaginaryPart(descent)]),
    hessian: Matrix.beside([
      Matrix.stacked([block(difference.realPart()), block(imaginaryPart(sum))]),
      Matrix.stacked([block(imaginaryPart(difference).times(-1)), block(sum.realPart())]),
    ]),
  };
}

/** The components after a step in the model's unknowns. */
export function moved({ outer, inner }: Components, step: Vector): Components {
  const count = degreeOf(outer) + inner.length;
  const imaginary = step.length > count ? step.re.slice(count) : null;
  const changes = new Vector(step.re.slice(0, count), imaginary);
  const [outerChange, innerChange] = changes.split([degreeOf(outer), inner.length]);
  return { outer: outer.plus(outerChange), inner: inner.plus(innerChange) };
}

function imaginaryPart({ im, length }: Vector): Vector {
  return im ? new Vector(im) : Vector.zeros(length);
}
