// The same pivots by Householder QR, in O(n³). Unlike the recursion it can scale the rows, which
// graded coefficients need.
import { Matrix, singularValues, triangularFactor } from "@nearpoly/kernels";
import { degreeOf } from "@nearpoly/polynomial";
import type { Pair } from "./pair.js";

export function orthogonalPivots({ p, q }: Pair, scaleRows: boolean): number[] {
  const n = degreeOf(p);
  const sylvester = new Matrix(2 * n, 2 * n);
  const rowSizes = new Float64Array(2 * n);
  for (let t = 0; t < n; t++) {
    sylvester.setColumn(2 * t, p, t);
    sylvester.setColumn(2 * t + 1, q, t);
    for (let k = 0; k <= n; k++)
      rowSizes[t + k] = Math.max(rowSizes[t + k], p.absAt(k), q.absAt(k));
  }
  const largest = Math.max(p.maxAbs(), q.maxAbs());
  const r = triangularFactor(
    scaleRows ? sylvester.weighted(rowSizes.map((size) => largest / (size || largest))) : sylvester,
  );
  let least = Infinity;
  return Array.from(
    { length: n },
    (_, m) => (least = Math.min(least, singularValues(r.block(2 * m, 2 * m, 2, 2))[1])),
  );
}
