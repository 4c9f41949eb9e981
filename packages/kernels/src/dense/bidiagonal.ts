// Householder reflections from the left and from the right, in turn, leave an upper bidiagonal matrix
// with the same singular values (Golub and Kahan, 1965). Those depend only on its entries' moduli.
import { withWorkspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { COLUMNS_AT_ONCE, Reflectors } from "./householder.js";
import type { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";

export interface Bidiagonal {
  diagonal: Float64Array;
  /** As long as the diagonal, with a zero at the end. */
  above: Float64Array;
}

/** A has at least as many rows as columns. */
export function bidiagonalOf(a: Matrix): Bidiagonal {
  const { rows, columns } = a;
  const [diagonal, above] = [allocateDoubles(columns), allocateDoubles(columns)];
  withWorkspace((space) => {
    const packed = new PackedMatrix(space, [a]);
    const row = new PackedMatrix(space, [], columns, 1, a.isComplex);
    const [left, right] = [new Reflectors(packed), new Reflectors(row)];
    const { width, stride } = packed;
    const [image, weights] = [space.allocate(stride), space.allocate(columns)];
    const { heap, loops } = space;
    const end = packed.address(0, columns);
    const v = row.address(0, 0);

    /** A ← A − τ (A v̄) vᵀ, on what lies below row k and right of column k. */
    function reflectRows(k: number, tau: number): void {
      const [height, count] = [rows - k - 1, columns - k - 1];
      const corner = packed.address(k + 1, k + 1);
      const sweep = (
        loop: typeof loops.addColumns,
        part: number,
        factor: number,
        y: number,
      ): void => {
        for (let j = 0; j < count; j++) heap[weights + j] = factor * heap[v + width * j + part];
        for (let j = 0; j < count; j += COLUMNS_AT_ONCE) {
          const some = Math.min(COLUMNS_AT_ONCE, count - j);
          spend(width * height * some, "factoring a matrix", k / columns);
          loop(width * height, some, corner + j * stride, stride, weights + j, y);
        }
      };
      heap.fill(0, image, image + stride);
      if (width === 2) {
        sweep(loops.addColumns, 1, -1, image);
        loops.timesI(height, image, image);
      }
      sweep(loops.addColumns, 0, 1, image);
      sweep(loops.addToColumns, 0, -tau, image);
      if (width === 2) sweep(loops.addToColumns, 1, -tau, packed.timesI(height, image));
    }

    for (let k = 0; k < columns; k++) {
      left.eliminate(k);
      diagonal[k] = packed.get(k, k).abs();
      if (k + 1 === columns) break;
      left.apply(k, k + 1, columns);
      heap.fill(0, v, v + row.stride);
      for (let from = packed.address(k, k + 1), to = v; from < end; from += stride) {
        heap[to++] = heap[from];
        if (width === 2) heap[to++] = heap[from + 1];
      }
      const tau = right.eliminate(0);
      above[k] = row.get(0, 0).abs();
      heap.fill(0, v, v + width)[v] = 1;
      reflectRows(k, tau);
    }
  });
  return { diagonal, above };
}
