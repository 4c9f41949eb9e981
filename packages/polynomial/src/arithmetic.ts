import { Complex, convolve, spend, Vector, type Scalar } from "@nearpoly/kernels";

/**
 * Coefficients from the lowest power up, so that entry k multiplies xᵏ. Sums and multiples are the
 * vector's own, and the product is `convolve`.
 */
export type Polynomial = Vector;

/** Of outer(inner(x)). */
export interface Components {
  outer: Polynomial;
  inner: Polynomial;
}

export function degreeOf(p: Polynomial): number {
  return p.length - 1;
}

export function leadingOf(p: Polynomial): Complex {
  return p.get(p.length - 1);
}

/** Without leading zeros; the zero polynomial keeps one coefficient. */
export function trimmed(p: Polynomial): Polynomial {
  let length = p.length;
  while (length > 1 && p.absAt(length - 1) === 0) length--;
  return p.slice(0, length);
}

export function monic(p: Polynomial): Polynomial {
  const result = p.over(leadingOf(p));
  result.set(degreeOf(p), 1);
  return result;
}

/** The multiplicity of the root at exactly zero. */
export function zeroRootCount(p: Polynomial): number {
  let count = 0;
  while (count < degreeOf(p) && p.absAt(count) === 0) count++;
  return count;
}

/** xᵏ p(x) */
export function timesPower(p: Polynomial, k: number): Polynomial {
  return Vector.concat([Vector.zeros(k), p]);
}

export function derivative(p: Polynomial): Polynomial {
  return p.length === 1 ? Vector.zeros(1) : p.slice(1).map((value, k) => value.times(k + 1));
}

/** Horner's rule. */
export function evaluate(p: Polynomial, point: Scalar): Complex {
  spend(4 * p.length);
  const x = Complex.of(point);
  let re = 0;
  let im = 0;
  for (let k = degreeOf(p); k >= 0; k--) {
    const next = re * x.re - im * x.im + p.re[k];
    im = re * x.im + im * x.re + (p.im ? p.im[k] : 0);
    re = next;
  }
  return new Complex(re, im);
}

/** Long division. The quotient of a shorter p is empty. */
export function divided(
  p: Polynomial,
  divisor: Polynomial,
): { quotient: Polynomial; remainder: Polynomial } {
  const rest = p.slice();
  const quotient = Vector.zeros(Math.max(0, p.length - degreeOf(divisor)));
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    spend(divisor.length);
    const factor = rest.get(shift + degreeOf(divisor)).over(leadingOf(divisor));
    quotient.set(shift, factor);
    rest.addScaled(factor.negated(), divisor, shift);
  }
  return { quotient, remainder: rest.resized(degreeOf(divisor)) };
}

/** outer(inner(x)) */
export function compose(outer: Polynomial, inner: Polynomial): Polynomial {
  let result = outer.slice(degreeOf(outer));
  for (let k = degreeOf(outer) - 1; k >= 0; k--) {
    result = convolve(result, inner);
    result.set(0, result.get(0).plus(outer.get(k)));
  }
  return result;
}

/** 1, p, p², …, up to the highest power. */
export function powersOf(p: Polynomial, highest: number): Polynomial[] {
  const powers = [Vector.of([1])];
  for (let k = 0; k < highest; k++) powers.push(convolve(powers[k], p));
  return powers;
}

/** p(γ x) */
export function scaleVariable(p: Polynomial, gamma: Scalar): Polynomial {
  return p.map((value, k) => value.times(Complex.of(gamma).pow(k)));
}

/** Real, if no entry has an imaginary part. */
export function realIfPossible(values: Vector): Vector {
  return values.im?.some((part) => part !== 0) ? values : values.realPart();
}
