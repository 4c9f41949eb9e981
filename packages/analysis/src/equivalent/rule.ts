// Su's rule of thumb for a well-conditioned equivalent composition, (4.39)–(4.41): shift g so that
// its M-th power has the least energy, then scale it so that this energy is 1. By Parseval's theorem
// the energy is the mean of |g − centre|^(2M) over MN + 1 or more points around the unit circle,
// which is convex in the centre (his Appendix C). A complex g gets a complex centre.
import { Complex, fft, fftSize, Vector } from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "@nearpoly/polynomial";
import type { Frame } from "./pair.js";
import { simplexMinimum } from "./simplex.js";

/** A smooth minimum shows in its values to half the digits. */
const PRECISION = 1e-8;
/** The centre lies among the values of g, which are scaled to the order of 1. */
const FIRST_STEP = 0.25;

export function ruleOfThumb(inner: Polynomial, outerDegree: number): Frame {
  const constant = inner.get(0);
  const varying = inner.minus(Vector.of([constant]));
  const unit = varying.norm();
  const values = fft(varying.over(unit), fftSize(outerDegree * degreeOf(inner) + 1));

  /** ‖(g − centre)^M‖^(1/M), with the peak taken out so that no power overflows. */
  const radiusAbout = (centre: Complex): number => {
    const ones = new Vector(new Float64Array(values.length).fill(1));
    const sizes = ones.times(centre).minus(values).magnitudes();
    const peak = sizes.reduce((most, size) => Math.max(most, size));
    const energy = sizes.reduce((sum, size) => sum + (size / peak) ** (2 * outerDegree), 0);
    return peak * (energy / sizes.length) ** (1 / (2 * outerDegree));
  };
  const toComplex = ([re, im]: number[]): Complex => new Complex(re, im);
  const centre = toComplex(
    simplexMinimum(
      (point) => radiusAbout(toComplex(point)),
      inner.isComplex ? 2 : 1,
      FIRST_STEP,
      PRECISION,
    ),
  );
  return { centre: centre.times(unit).plus(constant), radius: unit * radiusAbout(centre) };
}
