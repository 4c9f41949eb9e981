// Any problem as one pair of equal degree, unit norm and flat coefficients, with the same GCD.
import type { RankProblem } from "@nearpoly/core";
import { convolve, Vector, type Random } from "@nearpoly/kernels";
import {
  degreeOf,
  fitCofactors,
  fitDivisor,
  logEnvelope,
  type Polynomial,
} from "@nearpoly/polynomial";

export interface Pair {
  p: Polynomial;
  q: Polynomial;
  /** From the v and u of p v + q u ≈ 0 to the cofactors of the input. */
  cofactors(v: Polynomial, u: Polynomial): Polynomial[];
}

/**
 * p is the input of highest degree, and q sums the others, each times a random polynomial that brings
 * it to that degree. Padding with zeros would not do: a large root of p would pass for a root of q.
 */
export function pairOf({ polynomials, noise }: RankProblem, random: Random): Pair {
  const slope = noise === "absolute" ? 0 : middleSlope(polynomials);
  const flattened = polynomials.map((p) => tilted(p, -slope));
  const norms = flattened.map((p) => p.norm());
  const units = flattened.map((p, i) => p.over(norms[i]));
  const lead = units.reduce((best, p, i) => (p.length > units[best].length ? i : best), 0);
  const p = units[lead];
  const sum = Vector.zeros(p.length);
  units.forEach(
    (other, i) =>
      i !== lead && sum.addScaled(1, convolve(other, random.vector(p.length - degreeOf(other)))),
  );
  const q = sum.over(sum.norm() || 1);

  function cofactors(v: Polynomial, u: Polynomial): Polynomial[] {
    const isInput = units.length === 2 && units[0].length === units[1].length;
    const found = isInput
      ? [u, v.times(q.dot(units[1]).negated())]
      : fitCofactors(units, fitDivisor([p, q], [u, v.times(-1)], "absolute"), "absolute");
    return found.map((cofactor, i) => tilted(cofactor.times(norms[i]), slope));
  }
  return { p, q, cofactors };
}

/** The slope of the Newton polygons across their middle halves: −log of a typical root's modulus. */
function middleSlope(polynomials: readonly Polynomial[]): number {
  let rise = 0;
  let span = 0;
  for (const logs of polynomials.map(logEnvelope)) {
    const quarter = logs.length >> 2;
    rise += logs[logs.length - 1 - quarter] - logs[quarter];
    span += logs.length - 1 - 2 * quarter;
  }
  return rise / span;
}

/** p(eˢ x), centred so that neither end overflows. The constant factor is the same for a product. */
function tilted(p: Polynomial, slope: number): Polynomial {
  return p.weighted(p.re.map((_, k) => Math.exp(slope * (k - degreeOf(p) / 2))));
}
