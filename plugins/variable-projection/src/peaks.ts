// Starts from the peaks of |h| on the unit circle. Where g is large, h is nearly (g + c)ᴹ, and under
// absolute noise little else of it shows. So each peak gives g + c there, up to an M-th root of unity
// of its own. A false minimum has the wrong root on some peak, or has lost a weak one. These starts
// hold every peak, with the roots that let one small polynomial pass through them all.
import {
  Complex,
  fft,
  fftSize,
  Matrix,
  solveUpper,
  triangularFactor,
  Vector,
} from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { asStart, type Target } from "./target.js";

/** The phase of h then turns by less than a right angle from one frequency to the next. */
const OVERSAMPLING = 4;
/** A peak rises this many times above the noise. */
const ABOVE_NOISE = 2.5;
/** Below this share of its top, the lower powers of g take over. */
const FOOT = 0.1;
/** About the share of h that those powers leave at the top. */
const LOWER_POWERS = 0.05;
/** The norm of g, over the M-th root of that of h. */
const TYPICAL_NORM = 0.5;
/** The root mean square of complex normal noise, over its median size. */
const RMS_OVER_MEDIAN = 1.2;
/** Sweeps over the peaks, each choosing its root with the others held. */
const SWEEPS = 4;

/** A frequency, the M-th root of h there, and the inverse of that root's error. */
type Sample = { angle: number; root: Complex; weight: number };

/**
 * The starts, by their number, or undefined where no peak rises above the noise. The 2-norm of that is
 * at most `misfit`, and shows between the peaks.
 */
export function peakStarts(
  target: Target,
  misfit: number,
): (count: number) => Polynomial | undefined {
  const { h, outerDegree } = target;
  // An even power of a real g is positive at real points, so h may be the negative of one.
  const signs = h.isComplex || outerDegree % 2 === 1 ? [1] : [1, -1];
  const samplers = new Map<number, ReturnType<typeof samplerOf>>();
  return (count) => {
    const sign = signs[count % signs.length];
    if (!samplers.has(sign))
      samplers.set(sign, samplerOf(target, peaksOf(h.times(sign), outerDegree, misfit)));
    return samplers.get(sign)?.();
  };
}

function samplerOf(target: Target, peaks: Sample[][]): (() => Polynomial) | undefined {
  const { h, outerDegree, innerDegree, scales, effort } = target;
  if (peaks.length === 0) return undefined;
  // In real numbers: the unknowns' parts, and for each peak the cosine and the sine of its turn.
  const parts = h.isComplex ? [new Complex(1), new Complex(0, 1)] : [new Complex(1)];
  const unknowns = parts.length * (innerDegree + 1);
  const samples = peaks.flatMap((peak, place) => peak.map((sample) => ({ ...sample, place })));
  const system = new Matrix(
    2 * samples.length + unknowns + 2 * peaks.length,
    unknowns + 2 * peaks.length,
  );
  samples.forEach(({ angle, root, weight, place }, k) => {
    const put = (column: number, { re, im }: Complex): void => {
      system.set(2 * k, column, weight * re);
      system.set(2 * k + 1, column, weight * im);
    };
    for (let j = 0; j < unknowns; j++)
      put(
        j,
        Complex.polar(1, -angle * (j % (innerDegree + 1))).times(
          parts[Math.floor(j / (innerDegree + 1))],
        ),
      );
    put(unknowns + 2 * place, root);
    put(unknowns + 2 * place + 1, root.times(new Complex(0, 1)));
  });
  const typical = (TYPICAL_NORM * scales[0]) / Math.sqrt(unknowns);
  for (let j = 0; j < unknowns; j++) system.set(2 * samples.length + j, j, 1 / typical);
  const r = triangularFactor(system);
  const count = 2 * peaks.length;
  const [triangle, coupling] = [
    r.block(0, 0, unknowns, unknowns),
    r.block(0, unknowns, unknowns, count),
  ];
  const misfit = r.block(unknowns, unknowns, count, count);

  return () => {
    const turns = Vector.zeros(count);
    const turn = (place: number, branch: number): Vector => {
      turns.set(2 * place, Math.cos((2 * Math.PI * branch) / outerDegree));
      turns.set(2 * place + 1, Math.sin((2 * Math.PI * branch) / outerDegree));
      return turns;
    };
    const { random } = effort.run;
    peaks.forEach((_, place) => turn(place, Math.floor(random.uniform() * outerDegree)));
    for (let step = 0; step < SWEEPS * peaks.length; step++) {
      const place = step % peaks.length;
      // Gumbel's trick: the best after this noise is a draw by the likelihood.
      const costs = Array.from(
        { length: outerDegree },
        (_, branch) =>
          misfit.apply(turn(place, branch)).norm() ** 2 / 2 + Math.log(-Math.log(random.uniform())),
      );
      turn(place, costs.indexOf(Math.min(...costs)));
    }
    const [re, im] = solveUpper(triangle, coupling.apply(turns)).split(
      parts.map(() => innerDegree + 1),
    );
    return asStart(target, new Vector(re.re, im?.re));
  };
}

/** Of a real h, only those on the upper half of the circle. */
function peaksOf(h: Polynomial, power: number, misfit: number): Sample[][] {
  const size = fftSize(OVERSAMPLING * h.length);
  const values = fft(h, size);
  const heights = values.magnitudes();
  const noise = Math.min(misfit, RMS_OVER_MEDIAN * heights.toSorted()[size / 2]);
  const at = (k: number): number => (k + size) % size;
  const peaks: Sample[][] = [];
  for (let top = 0; top <= (h.isComplex ? size - 1 : size / 2); top++) {
    const height = heights[top];
    if (
      height < ABOVE_NOISE * noise ||
      height <= heights[at(top - 1)] ||
      height < heights[at(top + 1)]
    )
      continue;
    const sampleAt = (k: number, phase: number): Sample => {
      const root = Complex.polar(heights[at(k)] ** (1 / power), phase / power);
      const error = Math.hypot(noise / heights[at(k)], LOWER_POWERS) * (root.abs() / power);
      return {
        angle: (2 * Math.PI * k) / size,
        root,
        weight: 1 / error / Math.sqrt(size / h.length),
      };
    };
    const peak = [sampleAt(top, values.get(top).angle())];
    for (const way of [1, -1]) {
      let phase = values.get(top).angle();
      for (let k = top + way; heights[at(k)] < heights[at(k - way)]; k += way) {
        if (heights[at(k)] < Math.max(FOOT * height, noise)) break;
        phase += values
          .get(at(k))
          .over(values.get(at(k - way)))
          .angle();
        peak.push(sampleAt(k, phase));
      }
    }
    peaks.push(peak);
  }
  return peaks;
}
