// Least squares for a block Toeplitz operator whose bands are too wide for `solveBanded`. With
// constant weights its Gram matrix has Toeplitz blocks and a fast inverse. That inverse then
// preconditions conjugate gradients on the truly weighted problem.
import { Matrix } from "../dense/matrix.js";
import { PackedMatrix } from "../dense/packed.js";
import { withWorkspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { Vector } from "../vector.js";
import { BlockToeplitzOperator, type LeastSquaresFit } from "./block-operator.js";
import { invertToeplitzBlocks } from "./inverse.js";

/** Added to the unit diagonal: far above its rounding, so that a null direction does no harm. */
const RIDGE = 1e-9;
/** Weights that this cannot absorb are too uneven for the preconditioner. */
const MAX_ITERATIONS = 300;
/** Where the residual can vanish, this share of it may be left. A Newton step corrects it next time. */
const LEFT_OVER = 1e-9;
/** The residual has settled when this many steps together take less than this share off it. */
const SETTLED = { steps: 6, share: 0.005 };
/**
 * The few heaviest rows are dealt with in the first steps. Later directions are kept conjugate to
 * those by hand, or rounding would bring the same rows back again and again.
 */
const DIRECTIONS_KEPT = 12;

type Inverse = (y: Vector) => Vector;

/** About (AᴴA)⁻¹: exact, up to the ridge, where each row's weights form one geometric sequence. */
export function invertGram(a: BlockToeplitzOperator): Inverse | undefined {
  const { logGamma, heights } = levelOf(a);
  // Weights c γᵗ are the constant c once every filter and unknown is scaled by γᵗ.
  const level = new BlockToeplitzOperator(
    a.lengths,
    a.blockRows.map(({ weights, filters }, i) => ({
      weights: new Float64Array(weights.length).fill(heights[i]),
      filters: filters.map((filter) => filter && filter.weighted(powers(filter.length, logGamma))),
    })),
  );
  const units = a.lengths.map((_, b) =>
    Vector.concat(a.lengths.map((length, c) => Vector.of([Number(b === c)]).resized(length))),
  );
  const images = units.map((unit) => level.apply(unit));
  const perBlock = (entry: (length: number, b: number) => Float64Array): Float64Array =>
    Vector.concat(a.lengths.map((length, b) => new Vector(entry(length, b)))).re;
  const equilibrate = perBlock((length, b) => new Float64Array(length).fill(1 / images[b].norm()));
  const firstColumns = images.map((image, b) =>
    level.applyAdjoint(image.over(image.norm())).weighted(equilibrate).addScaled(RIDGE, units[b]),
  );
  const inverse = invertToeplitzBlocks(a.lengths, Matrix.fromColumns(firstColumns));
  const scale = new Vector(perBlock((length) => powers(length, -logGamma))).weighted(
    equilibrate,
  ).re;
  return inverse && ((y) => inverse(y.weighted(scale)).weighted(scale));
}

/** The c γᵗ that stand for the weights: one γ, from the middle half of the first, and a c for each. */
function levelOf({ blockRows }: BlockToeplitzOperator): { logGamma: number; heights: number[] } {
  const [{ weights: first }] = blockRows;
  const quarter = first.length >> 2;
  const last = first.length - 1 - quarter;
  const logGamma = (Math.log(first[last]) - Math.log(first[quarter])) / (last - quarter) || 0;
  const heights = blockRows.map(
    ({ weights }) =>
      new Vector(weights).weighted(powers(weights.length, -logGamma)).re.sort()[
        weights.length >> 1
      ],
  );
  return { logGamma, heights };
}

function powers(length: number, logBase: number): Float64Array {
  const values = allocateDoubles(length);
  for (let t = 0; t < length; t++) values[t] = Math.exp(t * logBase);
  return values;
}

/**
 * Solves under the level weights, and again for what is left, for as long as that halves the true
 * residual. Whatever part of b lies in the range of A needs no more than this, under any weights.
 */
function levelStart(a: BlockToeplitzOperator, b: Vector, inverse: Inverse): [Vector, Vector] {
  const { logGamma, heights } = levelOf(a);
  const levels = Vector.concat(
    a.heights.map((length, i) => new Vector(powers(length, logGamma)).times(heights[i])),
  ).re;
  const weights = Vector.concat(a.blockRows.map((row) => new Vector(row.weights))).re;
  for (let t = 0; t < a.rows; t++) levels[t] = (levels[t] / weights[t]) ** 2;
  const solution = Vector.zeros(a.columns);
  let residual = b.slice();
  while (residual.norm() > LEFT_OVER * b.norm()) {
    const step = inverse(a.applyAdjoint(residual.weighted(levels)));
    const next = residual.minus(a.apply(step));
    if (!(next.norm() < residual.norm() / 2)) break;
    solution.addScaled(1, step);
    residual = next;
  }
  return [solution, residual];
}

/** Preconditioned conjugate gradients on the normal equations. Undefined if they do not converge. */
export function solveIteratively(
  a: BlockToeplitzOperator,
  b: Vector,
  inverse: Inverse,
): LeastSquaresFit | undefined {
  const { rows, columns } = a;
  const [start, startResidual] = levelStart(a, b, inverse);
  const enough = LEFT_OVER * b.norm();
  return withWorkspace((space) => {
    // Each column is a direction x below its image A x. Column 0 is the solution x below A x − b.
    const height = rows + columns;
    const kept = new PackedMatrix(
      space,
      [],
      height,
      DIRECTIONS_KEPT + 3,
      a.isComplex || b.isComplex,
    );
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
      if (left <= enough || left >= (1 - SETTLED.share) * norms[iteration - SETTLED.steps]) {
        const solution = kept.read(columns, kept.address(rows, 0));
        return { solution, residual: left, solveNormal: inverse };
      }
      const direction = inverse(a.applyAdjoint(residual));
      // Past the directions that are kept, the last two columns take turns.
      const earlier = Math.min(iteration, DIRECTIONS_KEPT);
      const latest = 1 + earlier + ((iteration - earlier) % 2);
      put(latest, a.apply(direction), direction);
      for (let k = 1; k <= Math.min(iteration, DIRECTIONS_KEPT + 2); k++)
        if (k !== latest) project(latest, k);
      kept.divide(height, at(latest), kept.norm(rows, at(latest)) || 1);
      project(0, latest);
    }
    return undefined;
  });
}
