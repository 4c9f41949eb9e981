// The sharpening functions of Kaiser and Hamming, "Sharpening the response of a symmetric
// nonrecursive filter by multiple use of the same filter", 1977. With f(0) = 0, f(1) = 1 and a slope
// that is a multiple of yᵖ (1 − y)^q, f(G) has flatter bands than G. It takes p + q + 1 sections.
import { fft, fftSize, inverseFft, Vector } from "@nearpoly/kernels";
import { compose, evaluate, timesPower } from "@nearpoly/polynomial";
import type { Target } from "./refine.js";

/** Frequencies for each tap: enough to see every ripple. */
const OVERSAMPLING = 8;
/** Bisection needs no more digits than a start does. */
const BISECTIONS = 24;

/** The weights of f(y) = y^(p+1) Σ C(p + k, k) (1 − y)ᵏ, for k up to q. */
export function sharpeningWeights(p: number, q: number): Vector {
  const binomials = [1];
  for (let k = 1; k <= q; k++) binomials.push((binomials[k - 1] * (p + k)) / k);
  return timesPower(compose(Vector.of(binomials), Vector.of([1, -1])), p + 1);
}

/**
 * A first guess at G, by undoing f at each frequency. Where p is odd, H only touches 0 as G crosses
 * it, so the sign of G turns at each ripple; and likewise at 1 where q is odd.
 */
export function unsharpenedStart({ taps, sections }: Target, p: number): Vector {
  const centre = (taps.length - 1) / 2;
  const q = sections - 1 - p;
  const size = fftSize(OVERSAMPLING * taps.length);
  const wrapped = taps.slice(centre).resized(size);
  wrapped.setSlice(size - centre, taps.slice(0, centre));
  const response = fft(wrapped).re.subarray(0, size / 2 + 1);
  const gain = passbandGain(response, q % 2 === 1);
  const heights = response.map((value) => value / gain);

  const below = signsOfRipples(heights, p);
  const above = signsOfRipples(
    heights.map((height) => 1 - height),
    q,
  );
  const [fromZero, fromOne] = [inverseOf(p, q), inverseOf(q, p)];
  const g = heights.map((height, k) =>
    height < 0.5
      ? fromZero(Math.abs(height), below[k])
      : 1 - fromOne(Math.abs(1 - height), above[k]),
  );
  const impulse = inverseFft(Vector.from(size, (k) => g[Math.min(k, size - k)])).re;
  const half = centre / sections;
  return Vector.from(2 * half + 1, (k) => impulse[Math.abs(k - half)]);
}

/** The peak where the response cannot exceed its gain, and else the median of the passband. */
function passbandGain(response: Float64Array, isCeiling: boolean): number {
  const peak = response.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const passband = response.filter((value) => value / peak > 0.9).sort();
  return isCeiling ? peak : passband[passband.length >> 1];
}

/** The sign of G at each frequency where the height is below one half. */
function signsOfRipples(heights: Float64Array, order: number): Float64Array {
  if (order % 2 === 0) return heights.map((height) => (height < 0 ? -1 : 1));
  const signs = new Float64Array(heights.length);
  // Walk into each band from its edges, and turn at every dip. Walks from two edges meet halfway.
  const fronts = [...heights.keys()]
    .filter((k) => heights[k] >= 0.5)
    .flatMap((k) => [1, -1].map((step) => ({ k, step, sign: 1 })));
  for (const { k, step, sign } of fronts) {
    const next = k + step;
    if (!(heights[next] < 0.5) || signs[next] !== 0) continue;
    const isDip = heights[k] < 0.5 && heights[k] < heights[k - step] && heights[k] <= heights[next];
    signs[next] = isDip ? -sign : sign;
    fronts.push({ k: next, step, sign: signs[next] });
  }
  return signs;
}

/** For the sharpening function f of orders p and q: the y of this sign with |f(y)| = height. */
function inverseOf(p: number, q: number): (height: number, sign: number) => number {
  const f = sharpeningWeights(p, q);
  return (height, sign) => {
    let [low, high] = [0, 1];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (low + high) / 2;
      if (evaluate(f, sign * middle).abs() < height) low = middle;
      else high = middle;
    }
    return sign * low;
  };
}
