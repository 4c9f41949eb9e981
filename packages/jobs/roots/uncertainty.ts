// What noise of unit size does to a fit, to first order. With the weighted Jacobian J = Q R, a
// quantity that changes by gᵀ δ when the unknowns change by δ has the standard error ‖R⁻ᴴ ḡ‖.
import { COVERAGE, ROUNDOFF } from "@nearpoly/evidence";
import { errorsOfTiedRoots } from "@nearpoly/fitting";
import { Vector, type Complex } from "@nearpoly/kernels";
import { degreeOf, preciseRoots, rootErrors, type Root } from "@nearpoly/polynomial";
import type { Choice } from "./choose.js";
import { SMALL_DEGREE, type Fitted, type Input } from "./readings.js";

/** Coefficients that were multiplied out carry about this many roundoffs. */
const ROUNDOFFS = 2;

export function rootsWithErrors(
  { p, roots, discs, run }: Input,
  { fit, errors, sigma }: Choice,
): Root[] {
  const roundoff = (ROUNDOFFS * ROUNDOFF) / errors.noiseUnit;
  const sizes = errors.weights[0].map((weight) => 1 / weight);
  if (!fit) {
    // Only the root finder errs on exact doubles, and it works in double-double.
    const errorSize =
      errors.isBinary && !run.expired ? roundoff * Number.EPSILON : Math.max(sigma, roundoff);
    return Array.from(discs.errors(sizes), (unit, j) =>
      rootOf(roots.get(j), 1, errorSize * unit || 0),
    );
  }
  // A noise level that is estimated from few conditions may be low by chance.
  const margin = errors.rounding ? 1 : 1 + 3 / fit.conditions;
  const errorSize = Math.max(margin * sigma, roundoff);
  const simple = preciseRoots(fit.cofactors[0], run);
  const untied = rootErrors(p.minus(fit.changes[0]), sizes, simple);
  const units = [...errorsOfTiedRoots(fit), ...errorsOfSimpleRoots(fit, simple, untied)];
  return Vector.concat([fit.roots, simple])
    .toArray()
    .map((value, j) => rootOf(value, fit.multiplicities[j] ?? 1, errorSize * units[j]));
}

/** First-order estimates grow without bound as roots meet; past the root's size they say no more. */
function rootOf(value: Complex, multiplicity: number, standardError: number): Root {
  const size = value.abs();
  const error = COVERAGE * standardError + (Number.EPSILON / 2) * size;
  return { value, multiplicity, error: error < size ? error : size };
}

/**
 * Ties only lessen the error that a root has in the `untied` polynomial, and do so notably only where that
 * is large. So the other roots of a large polynomial keep theirs.
 */
function errorsOfSimpleRoots(fit: Fitted, simple: Vector, untied: Float64Array): Float64Array {
  const [cofactor] = fit.cofactors;
  const degree = degreeOf(cofactor);
  const shareOf = (j: number): number => untied[j] / simple.absAt(j) || Infinity;
  const worst = Array.from(untied.keys()).sort((j, k) => shareOf(k) - shareOf(j) || 0);
  const errors = untied.slice();
  for (const j of worst.slice(0, SMALL_DEGREE)) {
    // δz = −δq(z) / q′(z). Outside the unit circle both are divided by zⁿ, lest they overflow.
    const z = simple.get(j);
    const powers = Vector.from(cofactor.length, (k) => z.pow(z.abs() > 1 ? k - degree : k));
    const slope = powers.conjugate().dot(cofactor.map((value, k) => value.times(k)));
    const gradient = powers.conjugate().resized(cofactor.length + fit.roots.length);
    errors[j] = fit.jacobian.standardError(gradient) / slope.over(z).abs();
  }
  return errors;
}
