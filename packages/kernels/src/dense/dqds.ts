// The singular values of a bidiagonal matrix B, each to high relative accuracy, by the differential
// quotient-difference algorithm with shifts (Fernando and Parlett, 1994). It works on the squares q of
// the diagonal and e of the entries above it. One pass replaces B by the B′ with B′ᵀB′ = B Bᵀ − τ I,
// and subtracts nothing but τ. The last e falls to zero, and the shifts add up to a squared value.
//
// The shift is τ = 1 / ‖(BᵀB)⁻¹‖_F. That lies below the least eigenvalue, so that no pass can fail,
// and it converges cubically.
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import type { Bidiagonal } from "./bidiagonal.js";

/** A value takes about four passes, and the first of a tight cluster more; this only bounds the loop. */
const MAX_PASSES_PER_VALUE = 300;
/** For each row, a pass's rounding moves an eigenvalue by less than this share. The shift stays clear. */
const ROUNDING = 16 * Number.EPSILON;
/** A fourth power this small is near underflow. It stands for 1e-70 of the largest entry. */
const NEGLIGIBLE = 1e-280;

/** Largest first. */
export function bidiagonalSingularValues({ diagonal, above }: Bidiagonal): Float64Array {
  const scale = Math.max(
    new Vector(diagonal).maxAbs(),
    new Vector(above).maxAbs(),
    Number.MIN_VALUE,
  );
  const [q, e] = [diagonal, above].map((entries) => entries.map((entry) => (entry / scale) ** 2));
  const shifts = allocateDoubles(q.length);
  for (let end = q.length, passes = MAX_PASSES_PER_VALUE * end; end > 1 && passes > 0; passes--) {
    spend(10 * end);
    const { first, shift } = lastBlock(q, e, shifts, end);
    if (first === end - 1) end--;
    else pass(q, e, shifts, first, end, shift);
  }
  return q
    .map((square, i) => scale * Math.sqrt(square + shifts[i]))
    .sort()
    .reverse();
}

/** Sets every negligible e to zero. Returns where the last block starts, and its shift. */
function lastBlock(
  q: Float64Array,
  e: Float64Array,
  shifts: Float64Array,
  end: number,
): { first: number; shift: number } {
  let first = 0;
  // Of the latest column of B⁻¹: its squared norm, and its squared products with those before it.
  let square = 1 / q[0];
  let products = 0;
  let frobenius = square * square;
  for (let i = 1; i < end; i++) {
    // Dropping e must move the eigenvalues little beside the shifts so far, or beside themselves.
    const link = e[i - 1];
    const isLinked =
      link * (link + q[i]) > (Number.EPSILON * shifts[i]) ** 2 + NEGLIGIBLE &&
      link * square > Number.EPSILON ** 2;
    if (!isLinked) {
      first = i;
      e[i - 1] = square = products = frobenius = 0;
    }
    const inverse = 1 / q[i];
    products = e[i - 1] * inverse * (products + square * square);
    square = (1 + e[i - 1] * square) * inverse;
    frobenius += square * square + 2 * products;
  }
  return { first, shift: (1 - ROUNDING * (end - first)) / Math.sqrt(frobenius) || 0 };
}

function pass(
  q: Float64Array,
  e: Float64Array,
  shifts: Float64Array,
  first: number,
  end: number,
  shift: number,
): void {
  let d = q[first] - shift;
  for (let i = first; i < end - 1; i++) {
    q[i] = d + e[i];
    const ratio = q[i + 1] / q[i];
    e[i] *= ratio;
    d = d * ratio - shift;
    shifts[i] += shift;
  }
  q[end - 1] = d;
  shifts[end - 1] += shift;
}
