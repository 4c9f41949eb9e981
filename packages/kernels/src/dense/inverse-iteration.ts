import { Complex } from "../complex.js";
import { withWorkspace } from "../loops/workspace.js";
import { Random } from "../random.js";
import type { Vector } from "../vector.js";
import { Reflectors } from "./householder.js";
import { Matrix } from "./matrix.js";
import { PackedMatrix } from "./packed.js";
import { backSubstitute, forwardSubstitute } from "./triangular.js";

const MAX_ITERATIONS = 50;
/** Slower progress than this means a cluster of values, where any of their vectors will do. */
const SETTLED = 1e-4;

/**
 * The smallest singular value and its right vector, by QR and inverse iteration: far cheaper than
 * an SVD. The value is an estimate from above. A has at least as many rows as columns.
 */
export function smallestSingularPair(a: Matrix): { value: number; vector: Vector } {
  const size = a.columns;
  const start = new Matrix(a.rows, 1);
  return withWorkspace((space) => {
    const packed = new PackedMatrix(space, [a, start]);
    new Reflectors(packed).factor(size);
    const random = new Random(size);
    // An exactly singular R cannot be solved with; a pivot below rounding changes nothing else.
    const leastPivot = Number.EPSILON ** 2 * a.entries.maxAbs() || 1;
    for (let k = 0; k < size; k++) {
      if (packed.get(k, k).abs() < leastPivot) packed.set(k, k, new Complex(leastPivot));
      packed.set(k, size, new Complex(random.normal()));
    }
    const x = packed.address(0, size);
    const normalise = (): number => {
      const norm = packed.norm(size, x);
      packed.divide(size, x, norm);
      return norm;
    };
    let value = Infinity;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      forwardSubstitute(packed, size, x);
      normalise();
      backSubstitute(packed, size, x);
      const previous = value;
      value = 1 / normalise();
      if (!(value < previous * (1 - SETTLED))) break;
    }
    return { value, vector: packed.read(size, x) };
  });
}
