// Roots, with those that only rounding keeps apart joined. An m-fold root comes out of a root finder
// as a ring of m, each uncertain by about as much as they lie apart. Such a cluster is a simple root
// of the (m − 1)-th derivative, which fixes its centre, and it is joined only if the lower
// derivatives vanish there too. This is not for noisy data, whose multiple roots need a GCD.
import { Complex, Vector } from "@nearpoly/kernels";
import {
  derivative,
  evaluate,
  linkedGroups,
  meanOf,
  rootsOf,
  type Polynomial,
} from "@nearpoly/polynomial";

/** Each coefficient is uncertain by this share: its own rounding, and that of Horner's rule. */
const ROUNDING = 8 * Number.EPSILON;
/** Neighbours on a ring lie 2π first-order errors apart, at most. */
const CLUSTER_REACH = 8;
/** Newton's method starts near a simple root, and doubles its digits in each step. */
const NEWTON_STEPS = 6;

export interface RepeatedRoot {
  root: Complex;
  multiplicity: number;
  /** How far rounding can move it, to first order, while its multiplicity holds. */
  error: number;
}

/** `constantError` is any further uncertainty in the constant term. */
export function repeatedRoots(p: Polynomial, constantError: number = 0): RepeatedRoot[] {
  const derivatives = [p];
  const errors = [new Vector(p.magnitudes()).times(ROUNDING).plus(Vector.of([constantError]))];
  const at = (order: number, z: Complex): { value: Complex; rounding: number } => {
    for (let k = derivatives.length; k <= order; k++) {
      derivatives.push(derivative(derivatives[k - 1]));
      errors.push(derivative(errors[k - 1]));
    }
    return {
      value: evaluate(derivatives[order], z),
      rounding: evaluate(errors[order], z.abs()).re,
    };
  };
  const described = (root: Complex, multiplicity: number): RepeatedRoot => {
    const error = at(multiplicity - 1, root).rounding / at(multiplicity, root).value.abs();
    return { root, multiplicity, error: error || 0 };
  };

  const roots = rootsOf(p);
  const simple = roots.toArray().map((root) => described(root, 1));
  // Equal roots with no error at all give 0 / 0, and belong together.
  const gap = (j: number, k: number): number =>
    simple[j].root.minus(simple[k].root).abs() / Math.min(simple[j].error, simple[k].error) || 0;
  return linkedGroups(roots.length, gap, CLUSTER_REACH).flatMap((members) => {
    const cluster = members.map((k) => simple[k]);
    const m = cluster.length;
    if (m === 1) return cluster;
    let centre = meanOf(roots, members);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      centre = centre.minus(at(m - 1, centre).value.over(at(m, centre).value));
    }
    const vanishes = cluster.every((_, order) => {
      const { value, rounding } = at(order, centre);
      return value.abs() <= rounding;
    });
    return vanishes ? [described(centre, m)] : cluster;
  });
}
