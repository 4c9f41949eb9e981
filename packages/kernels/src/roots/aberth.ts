// All roots at once, by Aberth's iteration (Bini, "Numerical computation of polynomial zeros by means
// of Aberth's method", 1996). With the slope s = z p′(z) and the repulsion r = Σ z / (z − zⱼ), a root
// moves by the share δ = 1 / (s / p(z) − r) of itself. By Taylor's theorem, the value that is then left
// is at most |δ|² n (n + |r|) times the sum of the terms, which tells when to stop with no further sweep.
import { Complex } from "../complex.js";
import { productError } from "../double-double.js";
import { withWorkspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { PackedPoints, picked } from "./points.js";
import { preciseValuesAt, sumsOfTerms, valuesAt } from "./values.js";

/** A slope that is a smaller share of its terms has fewer than ten digits in doubles. */
const FLAT = 1e-6;
/** An error of this share of a root seldom changes how it rounds. */
const BELOW_LAST_DIGIT = Number.EPSILON / 1000;
/** So many roots are evaluated together, and then moved one by one. */
const ROOTS_AT_ONCE = 1024;

/** The last three are on one scale. */
export interface Inspection {
  value: Vector;
  /** z p′(z) */
  slope: Vector;
  /** Σ |aₖ zᵏ| */
  terms: Float64Array;
}

export interface Precision {
  inspector(p: Vector): (points: Vector) => Inspection;
  /** A value below this share of its terms is lost in their rounding. */
  rounding: number;
  sweeps: number;
  task: string;
}

export const IN_DOUBLES: Precision = {
  inspector(p) {
    const [pair, sizes] = [[p, p.weighted(exponentsOf(p))], p.magnitudes()];
    return (points) => {
      const values = valuesAt(pair, points);
      return { value: values[0], slope: values[1], terms: sumsOfTerms(sizes, points) };
    };
  },
  rounding: 4 * Number.EPSILON,
  // Simple roots take about ten, and a multiple root gains a fixed share of a digit in each.
  sweeps: 500,
  task: "finding roots",
};

export const IN_DOUBLE_DOUBLES: Precision = {
  inspector(p) {
    const slopes = slopesOf(p);
    const sizes = p.magnitudes();
    return (points) => ({
      value: preciseValuesAt(p, points),
      slope: slopes(points),
      terms: sumsOfTerms(sizes, points),
    });
  },
  rounding: Number.EPSILON ** 2,
  // A well-conditioned root needs one. An exactly multiple one never settles.
  sweeps: 60,
  task: "polishing roots",
};

/** z p′(z), on the scale of `valuesAt`. It takes double-double only where doubles lose its digits. */
export function slopesOf(p: Vector): (points: Vector) => Vector {
  const exponents = exponentsOf(p);
  const q = p.weighted(exponents);
  const lost = (part: Float64Array): Float64Array => part.map((a, k) => productError(a, k));
  return (points) => {
    const [slope] = valuesAt([q], points);
    const terms = sumsOfTerms(q.magnitudes(), points);
    const flat: number[] = [];
    for (let i = 0; i < terms.length; i++) if (slope.absAt(i) < FLAT * terms[i]) flat.push(i);
    if (flat.length === 0) return slope;
    const low = new Vector(lost(p.re), p.im && lost(p.im));
    const precise = preciseValuesAt(q, picked(points, flat), low);
    flat.forEach((i, j) => slope.set(i, precise.get(j)));
    return slope;
  };
}

/** Moves the first `count` roots in place, none of them zero, and drops each once it has settled. */
export function aberth(
  p: Vector,
  roots: Vector,
  { inspector, rounding, sweeps, task }: Precision,
  count: number = roots.length,
  goOn: () => boolean = () => true,
): Vector {
  const n = roots.length;
  const inspect = inspector(p);
  return withWorkspace((space) => {
    const packed = new PackedPoints(space, roots);
    const move = (k: number, z: Complex): void => {
      roots.set(k, z);
      packed.set(k, z.re, z.im);
    };

    /** One step for each of these. Returns those that need another. */
    function step(indices: readonly number[], done: number): number[] {
      const points = picked(roots, indices);
      const { value, slope, terms } = inspect(points);
      const moving: number[] = [];
      const doubtful: number[] = [];
      for (let i = 0; i < indices.length; i++) {
        spend(4 * n, task, done);
        const z = points.get(i);
        const repulsion = packed.repulsion(z);
        const share = slope.get(i).over(value.get(i)).minus(repulsion).inverse();
        const next = z.minus(z.times(share));
        const isLost = value.absAt(i) <= rounding * terms[i];
        const left = share.abs() ** 2 * n * (n + repulsion.abs());
        const isLast = left <= Math.max(rounding, (BELOW_LAST_DIGIT * slope.absAt(i)) / terms[i]);
        if (next.abs() > 0 && next.abs() < Infinity) move(indices[i], next);
        if (isLast) continue;
        if (isLost) doubtful.push(i);
        else if (!(share.abs() <= Number.EPSILON)) moving.push(indices[i]);
      }
      if (doubtful.length === 0) return moving;
      // Among ill-conditioned roots a last step on rounding errors could land anywhere.
      const moved = doubtful.map((i) => indices[i]);
      const after = inspect(picked(roots, moved));
      doubtful.forEach((i, j) => {
        if (!(after.value.absAt(j) <= rounding * after.terms[j])) move(moved[j], points.get(i));
      });
      return moving;
    }

    let moving = Array.from({ length: count }, (_, k) => k);
    for (let sweep = 0; sweep < sweeps && moving.length > 0; sweep++) {
      let still: number[] = [];
      for (let first = 0; first < moving.length; first += ROOTS_AT_ONCE) {
        if (!goOn()) return roots;
        const done = (n - moving.length + first - still.length) / n;
        still = still.concat(step(moving.slice(first, first + ROOTS_AT_ONCE), done));
      }
      moving = still;
    }
    return roots;
  });
}

function exponentsOf(p: Vector): Float64Array {
  return Vector.from(p.length, (k) => k).re;
}
