// What a cancellation costs. With the changes Δb = b − d u and Δa = a − d v, the reduced response over
// the given one is (1 − Δb / b) / (1 − Δa / a), which loses no digits however small they are.
import type { Run } from "@nearpoly/core";
import { counted } from "@nearpoly/formats";
import { atPoints, Complex, convolutionResidual, Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  nearestPoints,
  rootsOf,
  symmetrised,
  type Factors,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Plane } from "@nearpoly/systems";

/** A value below this share of its terms is lost in their roundoff: the input has a root there. */
const LOST = 1e3 * Number.EPSILON;
/** A root shapes the response within a few times its damping of its frequency. */
const OFFSETS = [0, ...[0.25, 0.5, 1, 1.5, 2, 4].flatMap((offset) => [offset, -offset])];
/** In dB: about the range of the digits of a double. A root put exactly on a frequency would give infinity. */
const LARGEST_CHANGE = 300;
/** Roundoff moves a double root on the edge of stability by about this share. */
const MARGINAL = 1e-7;

/** The largest change in the frequency response, in dB. It warns of each unstable pole that goes. */
export function costOf(
  fraction: readonly Polynomial[],
  { divisor, cofactors }: Factors,
  variable: Plane,
  run: Run,
): number {
  if (degreeOf(divisor) === 0) return 0;
  const [zeros, poles] = fraction.map(rootsOf);
  const lost = rootsOf(divisor)
    .toArray()
    .filter((z) =>
      [z, poles.get(nearestPoints(poles, z, 1)[0])].some((each) => isUnstable(each, variable)),
    );
  if (lost.length > 0) {
    run.note(
      `Warning: this cancels ${counted(lost.length, "unstable pole")}, if the variable is ${variable}. A real system keeps such a mode, though its response hides it.`,
    );
  }
  // A real system responds alike at opposite frequencies.
  const isReal = fraction.every((p) => !p.isComplex);
  const points = [zeros, poles]
    .flatMap((roots) => (isReal ? symmetrised(roots) : roots).toArray())
    .flatMap((root) => (isReal && root.im < 0 ? [] : frequenciesNear(root, variable)));
  const ends = variable === "s" ? [0, Number.MAX_VALUE].map((w) => new Complex(0, w)) : [1, -1];
  const changes = fraction.map((p, i) => convolutionResidual(p, divisor, cofactors[i]));
  return largestChange(fraction, changes, Vector.of([...points, ...ends]));
}

/** But for the points at which a half vanishes. */
function largestChange(fraction: readonly Polynomial[], changes: Vector[], points: Vector): number {
  const [above, below] = fraction.map((p, i) =>
    atPoints(changes[i], points, (at) => {
      const [values, ofChange, sums] = [
        at.values(p),
        at.values(changes[i]),
        at.sums(p.magnitudes()),
      ];
      return sums.map((sum, j) =>
        values.absAt(j) <= LOST * sum ? NaN : ofChange.get(j).over(values.get(j)).minus(1).abs(),
      );
    }),
  );
  const most = above.reduce(
    (largest, share, j) => Math.max(largest, Math.abs(20 * Math.log10(share / below[j])) || 0),
    0,
  );
  return Math.min(most, LARGEST_CHANGE);
}

function isUnstable(z: Complex, variable: Plane): boolean {
  return variable === "s" ? z.re > MARGINAL * z.abs() : z.abs() > 1 + MARGINAL;
}

function frequenciesNear(root: Complex, variable: Plane): Complex[] {
  return OFFSETS.map((offset) =>
    variable === "s"
      ? new Complex(0, root.im + offset * root.re)
      : Complex.polar(1, root.angle() + offset * Math.min(1, Math.abs(1 - root.abs()))),
  );
}
