// The nearest fraction with a common factor of a given degree, under any sizes of the errors:
// numerator ≈ d u and denominator ≈ d v, with d monic.
import type { Run } from "@nearpoly/core";
import { inverses, type ErrorModel, type Misfit } from "@nearpoly/evidence";
import { fitDense, type DenseModel } from "@nearpoly/fitting";
import { leastSquares, Matrix, ToeplitzOperator, Vector } from "@nearpoly/kernels";
import { degreeOf, divisorResidual, type Factors, type Polynomial } from "@nearpoly/polynomial";

/** The divisor is monic. */
export type FactorFit = Factors & Misfit;

/** The factors as they stand. */
export function measureFactors(
  fraction: readonly Polynomial[],
  { sizes }: ErrorModel,
  { divisor, cofactors }: Factors,
): FactorFit {
  const residual = divisorResidual(fraction, { divisor, cofactors }, sizes.map(inverses));
  return { divisor, cofactors, misfit: residual.norm(), conditions: degreeOf(divisor) };
}

export function refineFactors(
  fraction: readonly Polynomial[],
  { sizes }: ErrorModel,
  start: Polynomial,
  run: Run,
): FactorFit | undefined {
  const degree = degreeOf(start);
  const weights = sizes.map(inverses);
  const lengths = fraction.map((p) => p.length - degree);
  const shifts = (p: Polynomial, count: number, i: number): Matrix =>
    new ToeplitzOperator(p, count).toMatrix().weighted(weights[i]);
  const factorsOf = (unknowns: Vector): Factors => {
    const [lower, ...cofactors] = unknowns.split([degree, ...lengths]);
    return { divisor: Vector.concat([lower, Vector.of([1])]), cofactors };
  };

  const jacobianAt = ({ divisor, cofactors }: Factors): Matrix => {
    const rows = fraction[0].length + fraction[1].length;
    const jacobian = new Matrix(rows, rows - degree);
    cofactors.forEach((cofactor, i) => {
      const top = i * fraction[0].length;
      jacobian.setBlock(top, 0, shifts(cofactor, degree, i));
      jacobian.setBlock(top, degree + i * lengths[0], shifts(divisor, lengths[i], i));
    });
    return jacobian;
  };
  const at: DenseModel["at"] = (unknowns) => ({
    residual: divisorResidual(fraction, factorsOf(unknowns), weights),
    jacobian: () => jacobianAt(factorsOf(unknowns)),
  });

  const first = fraction.map((p, i) =>
    leastSquares(shifts(start, lengths[i], i), p.weighted(weights[i])),
  );
  const { unknowns, settled } = fitDense(
    { at },
    Vector.concat([start.slice(0, degree), ...first]),
    run,
  );
  return settled && { ...factorsOf(unknowns), misfit: settled.residual.norm(), conditions: degree };
}
