// min ‖A x − b‖ by Householder QR with column pivoting. Pivots are chosen, and the rank is judged,
// by what is left of each column relative to its own size, so the columns' units do not matter.
import { withWorkspace } from "../loops/workspace.js";
import { Vector } from "../vector.js";
import { Reflectors } from "./householder.js";
import { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";
import { backSubstitute } from "./triangular.js";

/** Below this share, a downdated squared norm has lost half its digits and is computed afresh. */
const STALE_NORM = 1e-8;

export interface LeastSquaresOptions {
  /** A column with less than this share of it left is dependent, and its unknown is set to 0. */
  rankTolerance?: number;
}

/** A may be tall, square or wide. Where rows differ greatly in size, put the heavy ones first. */
export function leastSquares(a: Matrix, b: Vector, options: LeastSquaresOptions = {}): Vector {
  const { rankTolerance = Number.EPSILON } = options;
  if (b.length > a.rows) throw new RangeError(`A has ${a.rows} rows, and b ${b.length}.`);
  return withWorkspace((space) => {
    const packed = new PackedMatrix(space, [a, new Matrix(b.length, 1, b)]);
    const pivots = factorWithPivots(packed, a.columns, rankTolerance);
    backSubstitute(packed, pivots.length, packed.address(0, a.columns));
    const x = Vector.zeros(a.columns);
    pivots.forEach((column, k) => x.set(column, packed.get(k, a.columns)));
    return x;
  });
}

/** Returns the original places of the independent columns, in the order they were eliminated. */
function factorWithPivots(a: PackedMatrix, count: number, rankTolerance: number): number[] {
  const reflectors = new Reflectors(a);
  const columns = Array.from({ length: count }, (_, place) => {
    const size = reflectors.normFrom(0, place);
    return { place, size, share: size > 0 ? 1 : 0, freshShare: 1 };
  });
  let k = 0;
  for (; k < Math.min(count, a.rows); k++) {
    let best = k;
    for (let j = k + 1; j < count; j++) if (columns[j].share > columns[best].share) best = j;
    if (columns[best].share <= rankTolerance ** 2) break;
    if (best !== k) swapColumns(a, k, best);
    [columns[k], columns[best]] = [columns[best], columns[k]];
    reflectors.eliminate(k);
    reflectors.apply(k, k + 1, a.columns);
    for (let j = k + 1; j < count; j++) {
      const column = columns[j];
      if (column.share === 0) continue;
      column.share -= (a.get(k, j).abs() / column.size) ** 2;
      if (column.share > STALE_NORM * column.freshShare) continue;
      column.share = column.freshShare = (reflectors.normFrom(k + 1, j) / column.size) ** 2;
    }
  }
  return columns.slice(0, k).map((column) => column.place);
}

function swapColumns(a: PackedMatrix, j: number, k: number): void {
  const { heap } = a.space;
  const x = a.address(0, j);
  const y = a.address(0, k);
  for (let i = 0; i < a.stride; i++) {
    const kept = heap[x + i];
    heap[x + i] = heap[y + i];
    heap[y + i] = kept;
  }
}
