// The sizes of a polynomial and of a residual at chosen points, safe from overflow at any degree.
import { Complex, type Vector } from "@nearpoly/kernels";
import { envelope, logEnvelope, rootsOf, type Noise, type Polynomial } from "@nearpoly/polynomial";

/** Beyond this degree the points are a sample, which keeps the cost linear. */
const MOST_POINTS = 200;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Roots closer than this share of their size count as one multiple root, not as a fine pattern. */
const LEAST_SPREAD = 0.1;

/** Each as a share of the largest term that the envelope has at the point. */
export interface Sample {
  data: number;
  misfit: number;
  /** What the misfit would be, on average, if the residual were noise of either kind. */
  noise: Record<Noise, number>;
}

/** Evenly spaced whole numbers below `length`. */
function sampleOf(length: number): number[] {
  const count = Math.min(length, MOST_POINTS);
  return Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * length) / count));
}

/** Spread as the roots would be, if the coefficients were random and had this envelope. */
export function pointsByEnvelope(p: Polynomial): Complex[] {
  const logSizes = logEnvelope(p);
  return sampleOf(p.length).map((place, i) => {
    const k = Math.min(place, p.length - 2);
    return Complex.polar(Math.exp(logSizes[k] - logSizes[k + 1]), (i + 0.5) * GOLDEN_ANGLE);
  });
}

/** Beside each root, by half the spacing that the nearer half of the roots would have on a line. */
export function pointsNearRoots(p: Polynomial): Complex[] {
  const roots = rootsOf(p);
  const half = Math.ceil(roots.length / 2);
  return sampleOf(roots.length).map((k, i) => {
    const root = roots.get(k);
    const gaps = roots
      .map((other) => other.minus(root))
      .magnitudes()
      .sort();
    const spread = Math.max(gaps[half], LEAST_SPREAD * root.abs());
    return root.plus(Complex.polar(spread / (2 * half), (i + 0.5) * GOLDEN_ANGLE));
  });
}

/** The residual has `freedom` degrees of freedom, and absolute noise would give it this `profile`. */
export function probe(
  p: Polynomial,
  residual: Polynomial,
  points: Complex[],
  freedom: number,
  profile: (power: number) => number,
): Sample[] {
  const sizes = envelope(p);
  const logSizes = sizes.map(Math.log);
  const inverses = sizes.map((size) => 1 / size);
  const [data, misfit] = [p.weighted(inverses), residual.weighted(inverses)];
  const relative = misfit.norm() / Math.sqrt(freedom);
  const absolute =
    residual.weighted(sizes.map((_, j) => 1 / profile(j))).norm() / Math.sqrt(freedom);
  const floor = inverses.map((inverse, j) => absolute * profile(j) * inverse);
  const terms = new Float64Array(p.length);
  return points.map((z) => {
    const logRadius = Math.log(Math.min(z.abs() + Number.MIN_VALUE, Number.MAX_VALUE));
    let largest = -Infinity;
    for (let j = 0; j < p.length; j++) largest = Math.max(largest, logSizes[j] + j * logRadius);
    let [relativeSquares, absoluteSquares] = [0, 0];
    for (let j = 0; j < p.length; j++) {
      terms[j] = Math.exp(logSizes[j] + j * logRadius - largest);
      relativeSquares += (relative * terms[j]) ** 2;
      absoluteSquares += (floor[j] * terms[j]) ** 2;
    }
    const turn = z.phase();
    return {
      data: sizeAt(data, terms, turn) + Number.EPSILON,
      misfit: sizeAt(misfit, terms, turn) + Number.EPSILON,
      noise: { relative: Math.sqrt(relativeSquares), absolute: Math.sqrt(absoluteSquares) },
    };
  });
}

/** |Σ qⱼ termsⱼ turnʲ|, by Horner's rule. */
function sizeAt(q: Vector, terms: Float64Array, turn: Complex): number {
  let re = 0;
  let im = 0;
  for (let j = q.length - 1; j >= 0; j--) {
    const next = re * turn.re - im * turn.im + q.re[j] * terms[j];
    im = re * turn.im + im * turn.re + (q.im ? q.im[j] * terms[j] : 0);
    re = next;
  }
  return new Complex(re, im).abs();
}
