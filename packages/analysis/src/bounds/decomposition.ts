// A lower bound on the distance to any decomposable polynomial of the same degree.
//
// If h = f ∘ g, then (g(x) − g(y)) / (x − y) divides (h(x) − h(y)) / (x − y), and the Ruppert matrix
// of that quotient is singular (Su, Theorems 6.1 and 6.2), as is the part of it that ruppert.ts keeps.
// Each entry is a whole multiple of one coefficient of h, so singular.ts bounds the distance by the
// smallest singular value. The one bound covers every split of the degree.
import { checkSize } from "@nearpoly/core";
import { degreeOf, type Noise, type Polynomial } from "@nearpoly/polynomial";
import { foldedRuppert } from "./ruppert.js";
import { distanceToSingular } from "./singular.js";
import { withSizes } from "./uncertain.js";

/** The matrix has about n² / 2 columns, so its SVD costs n⁶. */
const MAX_DEGREE = 40;

export function checkDecompositionBoundSize(degree: number): void {
  checkSize("The lower bound for a decomposition", "a degree", degree, MAX_DEGREE);
}

/** For a composite degree. Zero says nothing. */
export function decompositionBound(h: Polynomial, noise: Noise): number {
  checkDecompositionBoundSize(degreeOf(h));
  const [{ polynomial, sizes }] = withSizes([h], noise);
  return distanceToSingular(foldedRuppert(degreeOf(h)), polynomial, sizes.re);
}
