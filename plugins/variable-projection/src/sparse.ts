import type { DecompositionProblem } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { timesPower, type Components } from "@nearpoly/polynomial";

/** The nearest polynomial in xᴺ. */
export function everyNthTerm({ data, outerDegree, innerDegree }: DecompositionProblem): Components {
  return {
    outer: Vector.from(outerDegree + 1, (j) => data.get(j * innerDegree)),
    inner: timesPower(Vector.of([1]), innerDegree),
  };
}

export function hasOnlyNthTerms({ data, innerDegree }: DecompositionProblem): boolean {
  return data.magnitudes().every((size, k) => size === 0 || k % innerDegree === 0);
}
