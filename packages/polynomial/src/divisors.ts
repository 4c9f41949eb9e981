// The two linear halves of pᵢ ≈ divisor × cofactorᵢ, each by structured weighted least squares.
import {
  BlockToeplitzOperator,
  blockToeplitzSolver,
  convolutionResidual,
  Vector,
} from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "./arithmetic.js";
import { distanceWeights, type Noise } from "./distance.js";

export interface Factors {
  divisor: Polynomial;
  cofactors: readonly Polynomial[];
}

/** A noise model, or a weight for each coefficient of each polynomial. */
type Weighting = Noise | readonly Float64Array[];

function weightsOf(
  polynomials: readonly Polynomial[],
  weighting: Weighting,
): readonly Float64Array[] {
  return typeof weighting === "string" ? distanceWeights(polynomials, weighting) : weighting;
}

/** Every pᵢ − divisor × cofactorᵢ, summed in double-double and weighted, end to end. */
export function divisorResidual(
  polynomials: readonly Polynomial[],
  { divisor, cofactors }: Factors,
  weights: readonly Float64Array[],
): Vector {
  return Vector.concat(
    polynomials.map((p, i) => convolutionResidual(p, divisor, cofactors[i]).weighted(weights[i])),
  );
}

/** How far the polynomials lie from divisor × cofactor. */
export function divisorDistance(
  polynomials: readonly Polynomial[],
  divisor: Polynomial,
  cofactors: readonly Polynomial[],
  noise: Noise,
): number {
  // Exact powers of two keep the double-double products, and the weights, from overflowing.
  const scales = polynomials.map((p) => 2 ** Math.trunc(Math.log2(p.maxAbs()) / 2));
  const scaled = polynomials.map((p, i) => p.over(scales[i]));
  const factors = { divisor, cofactors: scales.map((scale, i) => cofactors[i].over(scale)) };
  return divisorResidual(scaled, factors, distanceWeights(scaled, noise)).norm();
}

/** The divisor that brings divisor × cofactorᵢ nearest to all the polynomials. */
export function fitDivisor(
  polynomials: readonly Polynomial[],
  cofactors: readonly Polynomial[],
  weighting: Weighting = "absolute",
): Polynomial {
  const weights = weightsOf(polynomials, weighting);
  const products = new BlockToeplitzOperator(
    [polynomials[0].length - degreeOf(cofactors[0])],
    cofactors.map((cofactor, i) => ({ weights: weights[i], filters: [cofactor] })),
  );
  return blockToeplitzSolver()(
    products,
    Vector.concat(polynomials.map((p, i) => p.weighted(weights[i]))),
  ).solution;
}

/** For each polynomial, the cofactor that brings divisor × cofactor nearest to it. */
export function fitCofactors(
  polynomials: readonly Polynomial[],
  divisor: Polynomial,
  weighting: Weighting = "absolute",
): Polynomial[] {
  const weights = weightsOf(polynomials, weighting);
  return polynomials.map((p, i) => fitDivisor([p], [divisor], [weights[i]]));
}
