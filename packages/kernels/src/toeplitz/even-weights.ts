// Weights c γᵗ are the constant c once every filter and unknown is scaled by γᵗ, and under constant
// weights the Gram matrix has Toeplitz blocks and a fast inverse. Any weights are such even ones
// times an excess, which is near 1 in most rows.
import { Matrix, type LinearOperator } from "../dense/matrix.js";
import { allocateDoubles } from "../memory.js";
import { Vector } from "../vector.js";
import type { BlockToeplitzOperator } from "./block-operator.js";
import { FourierOperator } from "./fourier-operator.js";
import { invertToeplitzBlocks, type Inverse } from "./inverse.js";

/** Added to the unit diagonal: far above its rounding, so that a null direction does no harm. */
const RIDGE = 1e-9;
/** A row's excess magnifies the FFT's rounding. Up to this, ten digits are left. */
const MOST_EXCESS_FOR_FFT = 1e6;

/** A = diag(excess) L diag(tilt), where L has constant weights. */
export class EvenForm {
  readonly excess: Float64Array;
  private readonly tilt: Float64Array;
  /** Of L, with its weights in them. */
  private readonly filters: (Vector | null)[][];

  constructor(readonly a: BlockToeplitzOperator) {
    const logGamma = trend(a.blockRows[0].weights);
    const powers = allocateDoubles(Math.max(...a.heights));
    for (let t = 0; t < powers.length; t++) powers[t] = Math.exp(t * logGamma);
    const inversePowers = powers.map((power) => 1 / power);
    const untilted = a.blockRows.map(({ weights }) => new Vector(weights).weighted(inversePowers));
    const medians = untilted.map(({ re }) => re.toSorted()[re.length >> 1]);
    this.excess = Vector.concat(untilted.map((weights, i) => weights.over(medians[i]))).re;
    this.tilt = Vector.concat(a.lengths.map((length) => new Vector(powers.subarray(0, length)))).re;
    this.filters = a.blockRows.map(({ filters }, i) =>
      filters.map((filter) => filter && filter.weighted(powers).times(medians[i])),
    );
  }

  /** A itself, by FFT where that is accurate. */
  fastOperator(): LinearOperator {
    const { a, excess, tilt } = this;
    if (!(new Vector(excess).maxAbs() <= MOST_EXCESS_FOR_FFT)) return a;
    const even = new FourierOperator(a.lengths, a.heights, this.filters);
    return {
      rows: a.rows,
      columns: a.columns,
      apply: (x) => even.apply(x.weighted(tilt)).weighted(excess),
      applyAdjoint: (y) => even.applyAdjoint(y.weighted(excess)).weighted(tilt),
    };
  }

  /** About (AᴴA)⁻¹: exact, up to the ridge, where there is no excess. */
  invertGram(): Inverse | undefined {
    const { lengths, heights } = this.a;
    // The first column of each block of L, and its norm.
    const columns = lengths.map((_, b) =>
      Vector.concat(
        heights.map((height, i) => (this.filters[i][b] ?? Vector.zeros(0)).resized(height)),
      ),
    );
    const norms = columns.map((column) => column.norm());
    const filters = this.filters.map((row) =>
      row.map((filter, b) => filter && filter.over(norms[b])),
    );
    const unit = new FourierOperator(lengths, heights, filters);
    const scale = this.tilt.map((power) => 1 / power);
    let start = 0;
    const firstColumns = columns.map((column, b) => {
      const products = unit.applyAdjoint(column.over(norms[b]));
      products.set(start, 1 + RIDGE);
      for (const end = start + lengths[b]; start < end; start++) scale[start] /= norms[b];
      return products;
    });
    const inverse = invertToeplitzBlocks(lengths, Matrix.fromColumns(firstColumns));
    return inverse && ((y) => inverse(y.weighted(scale)).weighted(scale));
  }
}

/** The slope of the log of the weights across their middle half. */
function trend(weights: Float64Array): number {
  const quarter = weights.length >> 2;
  const last = weights.length - 1 - quarter;
  return (Math.log(weights[last]) - Math.log(weights[quarter])) / (last - quarter) || 0;
}
