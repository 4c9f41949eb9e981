// How far must coefficients move before a matrix built from them is singular?
//
// Let A(a) = Σ aₖ Aₖ, where each entry is a real multiple of one coefficient. Both noise models
// measure a change as ‖δ‖₂, with Δaₖ = sₖ δₖ for known sizes s. Choose any positive diagonal L and C,
// and put Bₖ = sₖ L Aₖ C. If A(a + Δa) is singular, then by Weyl's inequality
//
//   σmin(L A(a) C) ≤ ‖Σ δₖ Bₖ‖₂ ≤ β ‖δ‖₂,
//
// so ‖δ‖₂ ≥ σmin / β. Two values of β will do, and the smaller is used:
// - The Bₖ have disjoint supports, so ‖Σ δₖ Bₖ‖₂² ≤ Σ |δₖ|² ‖Bₖ‖F², and β = max ‖Bₖ‖F.
// - By Cauchy–Schwarz, ‖Σ δₖ Bₖ x‖² ≤ ‖δ‖² xᴴ W x with W = Σ Bₖᵀ Bₖ, and β² = ‖W‖₂, which is at most
//   the largest row sum of Σ |Bₖ|ᵀ |Bₖ|.
//
// L and C affect only how sharp the bound is. They balance A(s), so that where the sizes span many
// decades the smallest still count.
//
// Rounding: the computed σmin is exact for a matrix within a small multiple of ε ‖L A C‖F of the
// true one, as scaling, Householder reflections and dqds are all backward stable. That much is
// taken off. The multiple is the one met in practice, with a wide margin; this is not interval arithmetic.
import { singularValues, Vector, type Matrix } from "@nearpoly/kernels";

/** Per row and column of the matrix. Errors add like a random walk, so this is generous. */
export const ROUNDING = 4 * Number.EPSILON;
/** Each sweep is cheap beside the SVD, and later ones change the bound by little. */
const BALANCING_SWEEPS = 100;
/** With sizes below this, underflow could hide a change that counts. */
const SMALLEST_SIZE = 1e-280;

/** A non-zero entry of |A(s)|, and the coefficient that it comes from. */
type Entry = { row: number; column: number; coefficient: number; size: number };

/** No shorter δ makes `build(coefficients + sizes × δ)` lose full column rank. Sizes are at most 1. */
export function distanceToSingular(
  build: (coefficients: Vector) => Matrix,
  coefficients: Vector,
  sizes: Float64Array,
): number {
  if (!sizes.every((size) => size >= SMALLEST_SIZE)) return 0;
  const a = build(coefficients);
  const entries = entriesOf(build, sizes);
  const scales = {
    row: new Float64Array(a.rows).fill(1),
    column: new Float64Array(a.columns).fill(1),
  };
  normalise(entries, "column", scales.column);
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
    normalise(entries, "row", scales.row);
    normalise(entries, "column", scales.column);
  }
  const scaled = a.weighted(scales.row, scales.column);
  if (!scaled.entries.isFinite()) return 0;
  const least = singularValues(scaled)[a.columns - 1];
  const allowance = ROUNDING * (a.rows + a.columns) * scaled.entries.norm();
  const bound = (least - allowance) / gainOf(entries, a, sizes.length);
  return bound > 0 ? bound : 0;
}

/** Building from 1, 1, 1, … shows each entry's multiple, and from 1, 2, 3, … its coefficient. */
function entriesOf(build: (coefficients: Vector) => Matrix, sizes: Float64Array): Entry[] {
  const { rows, entries: multiples } = build(Vector.from(sizes.length, () => 1));
  const numbered = build(Vector.from(sizes.length, (k) => k + 1)).entries.re;
  const entries: Entry[] = [];
  multiples.re.forEach((multiple, place) => {
    if (multiple === 0) return;
    const coefficient = Math.round(numbered[place] / multiple) - 1;
    const size = Math.abs(multiple) * sizes[coefficient];
    entries.push({ row: place % rows, column: Math.floor(place / rows), coefficient, size });
  });
  return entries;
}

/** In place: gives every row, or every column, the 2-norm 1, and records that in `scales`. */
function normalise(entries: Entry[], line: "row" | "column", scales: Float64Array): void {
  const squares = new Float64Array(scales.length);
  for (const entry of entries) squares[entry[line]] += entry.size * entry.size;
  const factors = squares.map((sum) => (sum > 0 && sum < Infinity ? 1 / Math.sqrt(sum) : 1));
  for (const entry of entries) entry.size *= factors[entry[line]];
  factors.forEach((factor, i) => (scales[i] *= factor));
}

/** β */
function gainOf(entries: Entry[], { rows, columns }: Matrix, count: number): number {
  const frobenius = new Float64Array(count);
  const rowSums = new Float64Array(count * rows);
  for (const { row, coefficient, size } of entries) {
    frobenius[coefficient] += size * size;
    rowSums[coefficient * rows + row] += size;
  }
  const gramSums = new Float64Array(columns);
  for (const { row, column, coefficient, size } of entries) {
    gramSums[column] += size * rowSums[coefficient * rows + row];
  }
  return Math.sqrt(Math.min(Math.max(...frobenius), Math.max(...gramSums)));
}
