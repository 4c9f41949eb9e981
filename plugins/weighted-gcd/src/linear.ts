// The linear least-squares problems of pᵢ ≈ d uᵢ. All are block Toeplitz. Where d or the uᵢ are short
// they are banded; where both are long, conjugate gradients take O(n²). Neither forms the matrix.
import {
  bandedCost,
  BlockToeplitzOperator,
  blockToeplitzSolver,
  correlate,
  Vector,
  type LeastSquaresFit,
  type Pin,
} from "@nearpoly/kernels";
import { fitCofactors, fitDivisor, type Factors, type Polynomial } from "@nearpoly/polynomial";
import type { Model } from "./model.js";

export function fromCofactors(
  { polynomials, weights }: Model,
  cofactors: readonly Polynomial[],
): Factors {
  return { divisor: fitDivisor(polynomials, cofactors, weights), cofactors };
}

export function fromDivisor({ polynomials, weights }: Model, divisor: Polynomial): Factors {
  return { divisor, cofactors: fitCofactors(polynomials, divisor, weights) };
}

/** Of (d, u₁, u₂, …) → (Wᵢ d uᵢ). */
export function jacobianAt(model: Model, { divisor, cofactors }: Factors): BlockToeplitzOperator {
  return new BlockToeplitzOperator(
    [divisor, ...cofactors].map((p) => p.length),
    cofactors.map((cofactor, i) => ({
      weights: model.weights[i],
      filters: [cofactor, ...cofactors.map((_, j) => (i === j ? divisor : null))],
    })),
  );
}

/** Solves with Jacobians near this one. The shorter of the divisor and the cofactors is the border. */
export function stepSolver(
  jacobian: BlockToeplitzOperator,
): (a: BlockToeplitzOperator, b: Vector) => LeastSquaresFit {
  const cofactorBlocks = jacobian.blockRows.map((_, i) => i + 1);
  const byDivisor = bandedCost(jacobian, [0]) <= bandedCost(jacobian, cofactorBlocks);
  const solve = blockToeplitzSolver(byDivisor ? [0] : cofactorBlocks);
  return (a, b) => {
    const pin = scalePin(a, byDivisor ? 0 : 1);
    const fit = solve(a, b, pin);
    // Conjugate gradients heed no pin, and may wander a million times the factors along the scale.
    const cofactors = a.blockRows.map(({ filters }) => (filters[0] as Vector).times(-1));
    const alongScale = Vector.concat([a.blockRows[0].filters[1] as Vector, ...cofactors]);
    const held = pin.block * a.lengths[0] + pin.index;
    fit.solution.addScaled(fit.solution.get(held).over(alongScale.get(held)).negated(), alongScale);
    return fit;
  };
}

/** (d, uᵢ) → (c d, uᵢ / c) changes nothing, so one coefficient is held: the one that counts most. */
function scalePin(
  { blockRows: [{ weights, filters }] }: BlockToeplitzOperator,
  block: number,
): Pin {
  const own = (filters[1 - block] as Vector).magnitudes();
  const other = new Vector((filters[block] as Vector).magnitudes());
  const influences = correlate(new Vector(weights), other).weighted(own).re;
  const index = influences.reduce(
    (best, each, j) => (each > (influences[best] || 0) ? j : best),
    0,
  );
  return { block, index, weight: 1 / own[index] };
}
