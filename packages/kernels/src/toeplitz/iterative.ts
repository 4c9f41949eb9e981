// Least squares for a block Toeplitz operator whose bands are too wide for `solveBanded`. The inverse
// of its Gram matrix under even weights preconditions conjugate gradients under the true ones.
import type { LinearOperator } from "../dense/matrix.js";
import { PackedMatrix } from "../dense/packed.js";
import { withWorkspace } from "../loops/workspace.js";
import { Vector } from "../vector.js";
import type { LeastSquaresFit } from "./block-operator.js";
import type { Inverse } from "./inverse.js";
import type { EvenForm } from "./even-weights.js";

/** Weights that this cannot absorb are too uneven for the preconditioner. */
const MAX_ITERATIONS = 300;
/** Where the residual can vanish, this share of it may be left. A Newton step corrects it next time. */
const LEFT_OVER = 1e-9;
/**
 * The residual has settled when the last steps together take less than this share off it. They are at
 * least `steps`, and `part` of all: an iteration that has been slow may also stand still for longer.
 */
const SETTLED = { steps: 6, part: 1 / 3, share: 0.005 };
/**
 * The few heaviest rows are dealt with in the first steps. Later directions are kept conjugate to
 * those by hand, or rounding would bring the same rows back again and again.
 */
const DIRECTIONS_KEPT = 12;

/**
 * Solves under the even weights, and again for what is left, for as long as that halves the true
 * residual. Whatever part of b lies in the range of A needs no more than this, under any weights.
 */
function evenStart(
  a: LinearOperator,
  b: Vector,
  inverse: Inverse,
  excess: Float64Array,
): [Vector, Vector] {
  const evenWeights = excess.map((each) => 1 / (each * each));
  const solution = Vector.zeros(a.columns);
  let residual = b.slice();
  while (residual.norm() > LEFT_OVER * b.norm()) {
    const step = inverse(a.applyAdjoint(residual.weighted(evenWeights)));
    const next = residual.minus(a.apply(step));
    if (!(next.norm() < residual.norm() / 2)) break;
    solution.addScaled(1, step);
    residual = next;
  }
  return [solution, residual];
}

/** Preconditioned conjugate gradients on the normal equations. Undefined if they do not converge. */
export function solveIteratively(
  even: EvenForm,
  b: Vector,
  inverse: Inverse,
): LeastSquaresFit | undefined {
  const { rows, columns, isComplex } = even.a;
  const fast = even.fastOperator();
  const [start, startResidual] = evenStart(fast, b, inverse, even.excess);
  const solveNormal = (y: Vector): Vector => inverse(y.resized(columns)).slice(0, y.length);
  const enough = LEFT_OVER * b.norm();
  return withWorkspace((space) => {
    // Each column is a direction x below its image A x. Column 0 is the solution x below A x − b.
    const height = rows + columns;
    const kept = new PackedMatrix(space, [], height, DIRECTIONS_KEPT + 3, isComplex || b.isComplex);
    const at = (column: number): number => kept.address(0, column);
    const put = (column: number, image: Vector, x: Vector): void => {
      space.heap.fill(0, at(column), at(column + 1));
      kept.write(at(column), image, 0, rows);
      kept.write(kept.address(rows, column), x, 0, columns);
    };
    const project = (column: number, off: number): void =>
      kept.addScaled(height, kept.dot(rows, at(off), at(column)).negated(), at(off), at(column));

    put(0, startResidual.times(-1), start);
    const norms: number[] = [];
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const residual = kept.read(rows, at(0));
      const left = (norms[iteration] = residual.norm());
      const last = Math.max(SETTLED.steps, Math.floor(SETTLED.part * iteration));
      if (left <= enough || left >= (1 - SETTLED.share) * norms[iteration - last]) {
        const solution = kept.read(columns, kept.address(rows, 0));
        return { solution, residual: left, solveNormal };
      }
      const direction = inverse(fast.applyAdjoint(residual));
      // Past the directions that are kept, the last two columns take turns.
      const earlier = Math.min(iteration, DIRECTIONS_KEPT);
      const latest = 1 + earlier + ((iteration - earlier) % 2);
      put(latest, fast.apply(direction), direction);
      for (let k = 1; k <= Math.min(iteration, DIRECTIONS_KEPT + 2); k++)
        if (k !== latest) project(latest, k);
      kept.divide(height, at(latest), kept.norm(rows, at(latest)) || 1);
      project(0, latest);
    }
    return undefined;
  });
}
