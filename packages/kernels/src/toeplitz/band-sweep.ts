// The sliding window of banded.ts.
import { Reflectors, triangularFactor } from "../dense/householder.js";
import { Matrix } from "../dense/matrix.js";
import { PackedMatrix } from "../dense/packed.js";
import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import type { Vector } from "../vector.js";
import type { BlockToeplitzOperator } from "./block-operator.js";

/** Narrower windows spend more on copying than on arithmetic. */
const LEAST_WINDOW = 24;

/** Finished rows of R, from the diagonal on: on the unknowns from `first` on, and then the border. */
export interface Strip {
  first: number;
  r: Matrix;
  target: Vector;
}

/** Eliminates one band, adding to `strips`. Returns the rows left over, as [border | target]. */
export function sweepBand(
  a: BlockToeplitzOperator,
  targets: readonly Vector[],
  block: number,
  border: readonly number[],
  offset: number,
  strips: Strip[],
): Matrix {
  const length = a.lengths[block];
  const feeds = a.blockRows.flatMap((row, i) => {
    const filter = row.filters[block];
    return filter ? [{ ...row, filter, target: targets[i], taken: 0 }] : [];
  });
  const reach = Math.max(...feeds.map(({ filter }) => filter.length - 1));
  const tail = border.reduce((sum, other) => sum + a.lengths[other], 1);
  const stride = Math.max(LEAST_WINDOW, reach);
  const complex = a.isComplex || targets.some((target) => target.isComplex);
  let carried = new Matrix(0, tail);

  for (let first = 0; first < length; first += stride) {
    const count = Math.min(stride, length - first);
    const span = Math.min(count + reach, length - first);
    const intake = feeds.map(({ filter, taken }) => first + count + filter.length - 1 - taken);
    const height = intake.reduce((sum, rows) => sum + rows, carried.rows);
    carried = withWorkspace((space) => {
      const window = new PackedMatrix(space, [], height, span + tail, complex);
      const onBand = carried.columns - tail;
      for (let j = 0; j < carried.columns; j++) {
        spend(carried.rows);
        const address = window.address(0, j < onBand ? j : j - onBand + span);
        window.write(address, carried.entries, j * carried.rows, carried.rows);
      }
      let top = carried.rows;
      feeds.forEach((feed, i) => {
        const rows = { top, from: feed.taken, count: intake[i], weights: feed.weights };
        fillToeplitz(window, rows, 0, feed.filter, first, span);
        let left = span;
        for (const other of border) {
          const filter = feed.filters[other];
          if (filter) fillToeplitz(window, rows, left, filter, 0, a.lengths[other]);
          left += a.lengths[other];
        }
        window.write(window.address(top, left), feed.target, feed.taken, intake[i]);
        feed.taken += intake[i];
        top += intake[i];
      });

      new Reflectors(window).factor(count);
      const last = window.columns - 1;
      strips.push({
        first: offset + first,
        // Below its diagonal lie the reflectors, which no triangular solve reads.
        r: window.readBlock(0, 0, count, last),
        target: window.read(count, window.address(0, last)),
      });
      return window.readBlock(count, count, height - count, window.columns - count);
    });
    if (carried.rows > carried.columns) carried = triangularFactor(carried);
  }
  return carried;
}

/** Rows `from` on of a block row go to the window's rows from `top` on. */
type RowRange = { top: number; from: number; count: number; weights: Float64Array };

/** Writes `columns` columns of the weighted Toeplitz block, from unknown `first` on. */
function fillToeplitz(
  window: PackedMatrix,
  rows: RowRange,
  left: number,
  filter: Vector,
  first: number,
  columns: number,
): void {
  const { top, from, count, weights } = rows;
  const {
    width,
    space: { heap },
  } = window;
  const { re, im } = filter;
  for (let j = 0; j < columns; j++) {
    spend(count);
    const shift = first + j;
    const base = window.address(top - from, left + j);
    const end = Math.min(from + count, shift + re.length);
    for (let t = Math.max(from, shift); t < end; t++) {
      heap[base + width * t] = weights[t] * re[t - shift];
      if (im) heap[base + width * t + 1] = weights[t] * im[t - shift];
    }
  }
}
