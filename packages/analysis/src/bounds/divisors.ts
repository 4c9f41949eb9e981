// Lower bounds on the distance to polynomials with a common divisor of each degree.
//
// If p₀, p₁, … share a divisor of degree k or more, then its cofactors u satisfy p₀ uᵢ = pᵢ u₀, and
// the k-th subresultant matrix is singular. Each of its entries is ± one coefficient, so
// singular.ts bounds the distance by its smallest singular value. For two polynomials of degree n
// under absolute noise, that is about σmin / √(n − k + 1) once each has norm 1.
//
// A divisor of higher degree has, over the complex numbers, factors of every lower degree. So each
// bound holds for all higher degrees too, and so does the bound on a common root from bezout.ts.
import { checkSize, type DegreeDistance } from "@nearpoly/core";
import { SylvesterOperator, Vector, type Matrix } from "@nearpoly/kernels";
import { degreeOf, type Noise, type Polynomial } from "@nearpoly/polynomial";
import { bezoutBound } from "./bezout.js";
import { distanceToSingular } from "./singular.js";
import { withSizes } from "./uncertain.js";

/** There is an SVD for each degree, of about this many columns: the cost is its fourth power. */
const MAX_TOTAL_DEGREE = 200;

export type DivisorBound = Pick<DegreeDistance, "degree" | "distance">;

export function checkDivisorBoundSize(polynomials: readonly Polynomial[]): void {
  const total = polynomials.reduce((sum, p) => sum + degreeOf(p), 0);
  checkSize("The lower bound for a common divisor", "a total degree", total, MAX_TOTAL_DEGREE);
}

/** For degrees 1, 2, …, up to the lowest of the polynomials' own. Zero says nothing. */
export function divisorBounds(polynomials: readonly Polynomial[], noise: Noise): DivisorBound[] {
  checkDivisorBoundSize(polynomials);
  // The first polynomial enters every block of the matrix, which is smallest if that is the lowest.
  const sorted = polynomials.toSorted((p, q) => p.length - q.length);
  if (degreeOf(sorted[0]) === 0) return [];
  const data = withSizes(sorted, noise);
  const lengths = sorted.map((p) => p.length);
  const coefficients = Vector.concat(data.map(({ polynomial }) => polynomial));
  const sizes = Vector.concat(data.map(({ sizes }) => sizes)).re;

  let distance = bezoutBound(data);
  return Array.from({ length: degreeOf(sorted[0]) }, (_, index) => {
    const degree = index + 1;
    const subresultant = (all: Vector): Matrix =>
      new SylvesterOperator(all.split(lengths), degree).toMatrix();
    distance = Math.max(distance, distanceToSingular(subresultant, coefficients, sizes));
    return { degree, distance };
  });
}
