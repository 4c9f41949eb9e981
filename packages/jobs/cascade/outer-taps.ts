// A first guess at the subfilter of a linear-phase cascade that works on the taps themselves.
// The polynomial in cos ω loses about 0.4 digits for each degree, which long or quantised filters
// cannot spare.
import { Matrix, smallestSingularPair, type Vector } from "@nearpoly/kernels";
import { directionsOf, type Target } from "./refine.js";

/**
 * With θ = z d/dz, G θH − M H θG = θG (G f′(G) − M f(G)). Shift G so that f has no term of degree
 * M − 1: the right side then reaches only (M − 1) D taps from the centre, the left (M + 1) D. So 2D
 * linear equations hold for the D + 1 taps of G. `relative` weighs each by its own size, which suits
 * taps that are accurate however small they are.
 */
export function outerTapsStart({ taps, sections, symmetry }: Target, relative: boolean): Vector {
  const centre = (taps.length - 1) / 2;
  const half = centre / sections;
  const equations = Matrix.from(2 * half, 2 * half + 1, (row, j) => {
    const k = row - j;
    return k < 0 ? 0 : taps.get(k).times(k - sections * j);
  }).times(directionsOf(2 * half + 1, symmetry));
  const sizes = Float64Array.from({ length: 2 * half }, (_, row) => equations.row(row).norm());
  const weights = sizes.map((size) => (relative && size > 0 ? 1 / size : 1));
  const { vector } = smallestSingularPair(equations.weighted(weights));
  return directionsOf(2 * half + 1, symmetry).apply(vector);
}
