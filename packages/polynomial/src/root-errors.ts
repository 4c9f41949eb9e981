// How far errors in the coefficients move the roots, none of which is zero. All of it is O(n²).
import { atPoints, nearestDistances, Vector, type Complex } from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "./arithmetic.js";

/** On a ring of noise, roots lie less than 2π times their first-order error apart. */
export const RING_REACH = 10;

/** All the roots of one polynomial, each in a disc that grows with the errors. */
export class RootDiscs {
  /** To the nearest other root, or to the origin, across which relative noise carries none. */
  readonly separations: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    private readonly p: Polynomial,
    readonly roots: Vector,
  ) {
    this.slopes = slopeSizes(p, roots);
    this.separations = nearestDistances(roots).map((gap, j) => Math.min(gap, roots.absAt(j)));
  }

  /** As `rootErrors`. */
  errors(sizes: Float64Array): Float64Array {
    return atPoints(this.p, this.roots, (at) => at.norms(sizes)).map(
      (norm, j) => norm / this.slopes[j],
    );
  }

  /** For each root, the least multiple of these errors that could carry it to its neighbour. */
  margins(sizes: Float64Array): Float64Array {
    return this.errors(sizes).map((error, j) => this.separations[j] / (RING_REACH * error) || 0);
  }

  /**
   * Whether all roots are surely simple, however the coefficients were rounded to doubles. A disc of
   * radius n |p(z) / p′(z)| about any z holds a root, so n discs that do not meet hold one each.
   */
  areIsolated(): boolean {
    const n = degreeOf(this.p);
    const values = atPoints(this.p, this.roots, (at) => at.preciseValues(this.p));
    // The sum of the terms is at most √(n + 1) times their norm.
    const rounding = Number.EPSILON * Math.sqrt(n + 1);
    return this.errors(this.p.magnitudes()).every((error, j) => {
      const radius = n * (values.absAt(j) / this.slopes[j] + rounding * error);
      return 2 * radius < this.separations[j];
    });
  }
}

/** |p′(z)|, on the scale of the kernels' values. */
function slopeSizes(p: Polynomial, points: Vector): Float64Array {
  return atPoints(p, points, (at) => at.preciseSlopes(p))
    .magnitudes()
    .map((slope, j) => slope / points.absAt(j));
}

/** How far errors of these sizes move these simple roots, to first order. */
export function rootErrors(p: Polynomial, sizes: Float64Array, roots: Vector): Float64Array {
  const slopes = slopeSizes(p, roots);
  return atPoints(p, roots, (at) => at.norms(sizes)).map((norm, j) => norm / slopes[j]);
}

/** |p(z) / p′(z)|, which is about how far the nearest root lies from each point. */
export function newtonSteps(p: Polynomial, points: Vector): Float64Array {
  const values = atPoints(p, points, (at) => at.preciseValues(p));
  return slopeSizes(p, points).map((slope, j) => values.absAt(j) / slope);
}

/** The least change, in units of the sizes, that makes z a root. */
export function misfitAt(p: Polynomial, sizes: Float64Array, z: Complex): number {
  return atPoints(p, Vector.of([z]), (at) => at.preciseValues(p).absAt(0) / at.norms(sizes)[0]);
}
