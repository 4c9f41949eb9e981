// The examples of Eliaš (2012) and of Corless, Watt and Zhi (2004), highest power first.
import { parkMiller } from "../../tools/numbers.js";

/** Fixed point with this many bits is exact to far below the rounding of any coefficient here. */
const BITS = 400n;

/** The product of these polynomials, with each coefficient rounded once. */
export function product(...factors) {
  const one = 2 ** Number(BITS);
  let result = [1n << BITS];
  for (const factor of factors) {
    const next = Array(result.length + factor.length - 1).fill(0n);
    factor.forEach((b, j) => {
      const fixed = BigInt(Math.round(b * one));
      result.forEach((a, i) => (next[i + j] += a * fixed));
    });
    result = next.map((sum) => sum >> BITS);
  }
  return result.map((value) => Number(value) / one);
}

/** Each argument is a list of factors. */
function pair(first, second, common) {
  return {
    polynomials: [product(...first, ...common), product(...second, ...common)],
    divisor: product(...common),
  };
}

const roots = (...powers) => powers.flatMap(([root, count]) => Array(count).fill([1, -root]));

/** Eliaš (2.11): degrees 11 and 10, GCD 7. */
export const small = () =>
  pair(roots([-20.6, 2], [4.7, 1], [1.3, 1]), roots([-10.4, 3]), roots([4.7, 4], [1.3, 3]));

/** Eliaš (1.19): degrees 34 and 21, GCD 13. */
export const large = () =>
  pair(
    roots([-8.755, 1], [-3.921, 5], [1.974, 9], [-7.496, 6]),
    roots([7.688, 8]),
    roots([-8.755, 8], [-3.921, 5]),
  );

/** Eliaš (1.20): degrees 2m, GCD m. */
export function circles(m) {
  const arc = (radius, first) =>
    Array.from({ length: m / 2 }, (_, i) => {
      const angle = (Math.PI * (first + i)) / m;
      return [1, -2 * radius * Math.cos(angle), radius ** 2];
    });
  return pair(arc(1.5, m / 2 + 1), arc(0.5, m / 2 + 1), arc(0.5, 1));
}

/** Corless, Watt and Zhi, Example 1. */
export const eachSide = () =>
  pair(
    [[56, 83, 0, 0, 91, 0, -92, 93, -91]],
    [[32, 0, -37, 93, 58, 0, 90, 0, 53]],
    roots([5, 1], [0.5, 1]),
  );

/**
 * Corless, Watt and Zhi, VII.A, with their noise. They print d with −1.05z and B₁ with −1.99118z⁴,
 * but their output is that of −1.5z and −1.9118z⁴.
 */
export function zarowski(linear = -1.5) {
  const { polynomials, divisor } = pair(
    [[1, -1.6, 2.43, -1.148, 1.2248, 1.3875, -0.9895, 0.9751, -0.7813, -0.623, 0.0692]],
    [[1, 1.95, 0.6699, 0.1978, 0.2271, -1.5652, -1.9118, -0.7413, -0.0801, 0.0634]],
    [[1, -0.6, -0.05, -0.05, linear, 0.55]],
  );
  const millionths = [
    { 1: -45, 2: 31, 5: 97, 7: 7, 13: 27, 14: -26 },
    { 2: -7, 7: 17, 8: -90, 9: 9, 10: 67, 11: 77 },
  ];
  const noisy = (p, i) => p.map((a, k) => a + 1e-6 * (millionths[i][p.length - 1 - k] ?? 0));
  return { polynomials: polynomials.map(noisy), divisor };
}

/** Numbers uniform in (−1, 1), by Park and Miller's generator. */
export function uniform(seed) {
  const draw = parkMiller(seed);
  const next = () => 2 * draw() - 1;
  // The first few values follow a small seed too closely.
  for (let k = 0; k < 5; k++) next();
  return next;
}

/** Degrees n and m with a common factor of degree k, all with uniform coefficients. */
export function randomPair(n, m, k, next) {
  const draw = (degree) => [Array.from({ length: degree + 1 }, next)];
  return pair(draw(n - k), draw(m - k), draw(k));
}

/** Eliaš (1.2): each coefficient moves by up to this share of itself. */
export function perturbed({ polynomials, divisor }, noiseSize, next) {
  return { polynomials: polynomials.map((p) => p.map((a) => a + noiseSize * next() * a)), divisor };
}

/** ‖d̂ − d‖ between monic forms, as the thesis measures; infinite if the degrees differ. */
export function error(found, divisor) {
  if (found.length !== divisor.length) return Infinity;
  return Math.hypot(...divisor.map((a, k) => a / divisor[0] - found[k]));
}
