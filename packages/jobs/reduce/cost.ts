// What a cancellation costs. With the changes Δb = b − d u and Δa = a − d v, the reduced response over
// the given one is (1 − Δb / b) / (1 − Δa / a), which loses no digits however small they are.
import type { Run } from "@nearpoly/core";
import { counted, roughly } from "@nearpoly/formats";
import { atPoints, Complex, convolutionResidual, Vector, type Scalar } from "@nearpoly/kernels";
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
/** Only so many roots are looked at that closely: those at whose own frequency the halves change most. */
const MOST_PEAKS = 64;
/** In dB: about the range of the digits of a double. A root put exactly on a frequency would give infinity. */
const LARGEST_CHANGE = 300;
/** In dB: a change that shows in a Bode plot. Callers of a drop-in `minreal` see only the notes. */
const VISIBLE_CHANGE = 1;
/** Roundoff moves a double root on the edge of stability by about this share. */
const MARGINAL = 1e-7;

/** The largest change in the frequency response, in dB. It warns of a visible one, and of unstable poles that go. */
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
  const roots = [zeros, poles]
    .flatMap((each) => (isReal ? symmetrised(each) : each).toArray())
    .filter(({ im }) => !isReal || im >= 0);
  const changes = fraction.map((p, i) => convolutionResidual(p, divisor, cofactors[i]));
  const sharesAt = (points: readonly Scalar[]): Vector[] =>
    fraction.map((p, i) => sharesChanged(p, changes[i], Vector.of(points)));

  const peaks = sharesAt(roots.map((root) => frequencyNear(root, 0, variable)));
  const points = roots
    .map((root, j) => ({ root, peak: peaks[0].absAt(j) + peaks[1].absAt(j) || 0 }))
    .sort((a, b) => b.peak - a.peak)
    .slice(0, MOST_PEAKS)
    .flatMap(({ root }) => OFFSETS.map((offset) => frequencyNear(root, offset, variable)));
  const ends = variable === "s" ? [0, Number.MAX_VALUE].map((w) => new Complex(0, w)) : [1, -1];
  const [above, below] = sharesAt([...points, ...ends]).map((shares) =>
    shares.map((share) => share.minus(1)).magnitudes(),
  );
  const most = above.reduce(
    (largest, left, j) => Math.max(largest, Math.abs(20 * Math.log10(left / below[j])) || 0),
    0,
  );
  const change = Math.min(most, LARGEST_CHANGE);
  if (change > VISIBLE_CHANGE)
    run.note(`Warning: this changes the frequency response by up to ${roughly(change, 2)} dB.`);
  return change;
}

/** Δp / p, or NaN where p vanishes. */
function sharesChanged(p: Polynomial, change: Vector, points: Vector): Vector {
  return atPoints(change, points, (at) => {
    const [values, sums] = [at.values(p), at.sums(p.magnitudes())];
    return at
      .values(change)
      .map((value, j) => (values.absAt(j) <= LOST * sums[j] ? NaN : value.over(values.get(j))));
  });
}

function isUnstable(z: Complex, variable: Plane): boolean {
  return variable === "s" ? z.re > MARGINAL * z.abs() : z.abs() > 1 + MARGINAL;
}

function frequencyNear(root: Complex, offset: number, variable: Plane): Complex {
  return variable === "s"
    ? new Complex(0, root.im + offset * root.re)
    : Complex.polar(1, root.angle() + offset * Math.min(1, Math.abs(1 - root.abs())));
}
