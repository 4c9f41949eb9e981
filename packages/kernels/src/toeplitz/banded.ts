// Least squares for a block Toeplitz operator with any weights, by Householder QR along its bands.
//
// The unknown blocks are of two kinds. Those of the border are short, and may meet every row. The
// others are long with short filters, and each row meets at most one of them, so each is a banded
// matrix of its own. A window slides down each band: it takes in the rows that its first columns
// reach, eliminates those columns, and carries the other rows on. What is left at the end involves
// the border alone. For n unknowns, band w and border b this costs O(n w (w + b)).
import { triangularFactor } from "../dense/householder.js";
import { Matrix } from "../dense/matrix.js";
import { backSubstitute, forwardSubstitute, substitute } from "../dense/triangular.js";
import { Vector } from "../vector.js";
import { sweepBand, type Strip } from "./band-sweep.js";
import type { BlockToeplitzOperator, LeastSquaresFit } from "./block-operator.js";

/** One more equation, weight × x = 0, on an unknown of the border. It removes a null direction. */
export interface Pin {
  block: number;
  index: number;
  weight: number;
}

/** About the floating-point operations that `solveBanded` takes. */
export function bandedCost(a: BlockToeplitzOperator, border: readonly number[]): number {
  const borderWidth = border.reduce((sum, block) => sum + a.lengths[block], 0);
  let cost = 0;
  a.blockRows.forEach(({ filters }, i) =>
    filters.forEach((filter, block) => {
      if (!filter || border.includes(block)) return;
      const width = Math.min(2 * filter.length, a.lengths[block]) + borderWidth;
      const isShared = a.blockRows.some((row, other) => other !== i && row.filters[block]);
      cost += 4 * a.heights[i] * width * (isShared ? width : Math.min(width, filter.length));
    }),
  );
  return cost;
}

export interface BandedFit extends LeastSquaresFit {
  /** The R of what the bands cannot explain of the border. */
  corner: Matrix;
  /** The bands' share of `logDeterminant`. */
  logBands: number;
}

export function solveBanded(
  a: BlockToeplitzOperator,
  b: Vector,
  border: readonly number[] = [],
  pin?: Pin,
): BandedFit {
  const bands = a.lengths.map((_, block) => block).filter((block) => !border.includes(block));
  const order = [...bands, ...border];
  const orderedLengths = order.map((block) => a.lengths[block]);
  const startOf = (block: number): number =>
    orderedLengths.slice(0, order.indexOf(block)).reduce((x, y) => x + y, 0);
  const borderStart = border.length > 0 ? startOf(border[0]) : a.columns;
  const width = a.columns - borderStart;

  const strips: Strip[] = [];
  const targets = b.split(a.heights);
  const leftovers = bands.map((block) =>
    sweepBand(a, targets, block, border, startOf(block), strips),
  );
  // Spare zero rows keep the last triangle square.
  const extra = new Matrix(width + 1, width + 1);
  if (pin) extra.set(0, startOf(pin.block) - borderStart + pin.index, pin.weight);
  const last = triangularFactor(Matrix.stacked([...leftovers, extra]));
  const logBands = strips.reduce((sum, { r }) => sum + logDiagonal(r), 0);
  const corner = last.block(0, 0, width, width);
  strips.push({ first: borderStart, r: corner, target: last.column(width).slice(0, width) });

  /** In place: solves with each of these strips, on its own unknowns and those that it reaches. */
  function sweep(x: Vector, inTurn: readonly Strip[], way: typeof backSubstitute): Vector {
    for (const { first, r } of inTurn) {
      const span = r.columns - width;
      const reached = Vector.concat([x.slice(first, first + span), x.slice(borderStart)]);
      const solved = substitute(r, reached, way);
      x.setSlice(first, solved.slice(0, span));
      x.setSlice(borderStart, solved.slice(span));
    }
    return x;
  }

  /** From the order of R's unknowns to that of A's. */
  function unordered(x: Vector): Vector {
    const parts = x.split(orderedLengths);
    return Vector.concat(a.lengths.map((_, block) => parts[order.indexOf(block)]));
  }

  function solveNormal(y: Vector): Vector {
    const parts = y.resized(a.columns).split(a.lengths);
    const x = Vector.concat(order.map((block) => parts[block]));
    // Strips before the first block have no part in its own block of the inverse.
    const needed = strips.filter(({ first }) => y.length > a.lengths[0] || first >= startOf(0));
    sweep(x, needed, forwardSubstitute);
    return unordered(sweep(x, needed.reverse(), backSubstitute)).slice(0, y.length);
  }

  const target = Vector.concat(strips.map((strip) => strip.target));
  return {
    solution: unordered(sweep(target, strips.toReversed(), backSubstitute)),
    residual: last.get(width, width).abs(),
    solveNormal,
    logDeterminant: logBands + logDiagonal(corner),
    corner,
    logBands,
  };
}

function logDiagonal(r: Matrix): number {
  let sum = 0;
  for (let k = 0; k < r.rows; k++) sum += Math.log(r.entries.absAt(k + k * r.rows));
  return sum;
}
