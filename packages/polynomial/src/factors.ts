// Multiplying factors out, and dividing one away.
import {
  Complex,
  convolve,
  convolveExtended,
  spend,
  sumError,
  Vector,
  type ExtendedVector,
} from "@nearpoly/kernels";
import { degreeOf, type Polynomial } from "./arithmetic.js";

/** The monic polynomial with these roots. Take `realPart()` where they are conjugate-symmetric. */
export function fromRoots(roots: Vector): Polynomial {
  return lejaOrder(roots.toArray()).reduce(
    (p, root) => convolve(p, Vector.of([root.negated(), 1])),
    Vector.of([1]),
  );
}

/** Each point as far as can be from those before it, which keeps partial products from swelling. */
function lejaOrder(points: Complex[]): Complex[] {
  const left = points.map((point) => ({ point, logDistance: 0 }));
  left.sort((a, b) => b.point.abs() - a.point.abs());
  const ordered: Complex[] = [];
  while (left.length > 0) {
    spend(20 * left.length, "multiplying out");
    let best = 0;
    left.forEach(({ logDistance }, k) => (best = logDistance > left[best].logDistance ? k : best));
    const [{ point }] = left.splice(best, 1);
    ordered.push(point);
    // A repeat counts as one rounding error away, so that repeated roots take turns.
    const least = Number.EPSILON * point.abs() + Number.MIN_VALUE;
    for (const other of left) other.logDistance += Math.log(other.point.minus(point).abs() + least);
  }
  return ordered;
}

/** In double-double. `high` alone has one rounding in each coefficient, and no more. */
export function extendedProduct(factors: readonly Polynomial[]): ExtendedVector {
  const errors = (a: Float64Array, b: Float64Array): Float64Array =>
    a.map((value, k) => sumError(value, b[k]));
  let [high, low] = [Vector.of([1]), Vector.zeros(1)];
  for (const factor of factors) {
    const product = convolveExtended(high, factor);
    const rest = product.low.plus(convolve(low, factor));
    high = product.high.plus(rest);
    low = new Vector(
      errors(product.high.re, rest.re),
      product.high.im && rest.im && errors(product.high.im, rest.im),
    );
  }
  return { high, low };
}

/**
 * p / (x − z) for a root z. Division is stable from either end as far as the largest term of p(z)
 * (Peters and Wilkinson, "Practical problems arising in the solution of polynomial equations", 1971).
 */
export function deflate(p: Polynomial, z: Complex): Polynomial {
  const logSize = Math.log(z.abs());
  let [peak, highest] = [0, -Infinity];
  for (let k = 0; k < p.length; k++) {
    const logTerm = Math.log(p.absAt(k)) + k * logSize;
    if (logTerm > highest) [peak, highest] = [k, logTerm];
  }
  const quotient = Vector.zeros(degreeOf(p));
  let [above, below] = [new Complex(0), new Complex(0)];
  for (let k = degreeOf(p) - 1; k >= peak; k--)
    quotient.set(k, (above = above.times(z).plus(p.get(k + 1))));
  for (let k = 0; k < peak; k++) quotient.set(k, (below = below.minus(p.get(k)).over(z)));
  return quotient;
}
