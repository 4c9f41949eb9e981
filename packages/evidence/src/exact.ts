// Exact input needs no weighing: its structure is a fact, which Euclid's algorithm finds modulo a
// prime. That can only overstate a degree, and does so about once in as many times as the prime is large.
import type { Polynomial } from "@nearpoly/polynomial";
import { radixOf } from "./digits.js";

/** Below 2²⁶, so that products are exact in doubles, and 1 modulo 4, so that −1 has a square root. */
const PRIME = 67_108_837;
/** 2 is no square modulo the prime. */
const IMAGINARY_UNIT = power(2, (PRIME - 1) / 4);

/** Lowest power first, with no zeros at the top. */
type Residues = number[];

export function exactCommonDegree(polynomials: readonly Polynomial[]): number {
  return polynomials.map(residuesOf).reduce(commonDivisor).length - 1;
}

/** Those above 1, highest first. The GCD with the derivative takes one off each. */
export function exactMultiplicities(p: Polynomial): number[] {
  const multiplicities: number[] = [];
  for (let [rest, m] = [residuesOf(p), 1]; rest.length > 1; m++) {
    const slope = rest.slice(1).map((value, k) => (value * (k + 1)) % PRIME);
    const next = commonDivisor(rest, slope);
    for (let j = 0; m > 1 && j < rest.length - next.length; j++) multiplicities[j] = m;
    rest = next;
  }
  return multiplicities;
}

function residuesOf(p: Polynomial): Residues {
  const radix = radixOf(p);
  return p
    .toArray()
    .map(({ re, im }) => (residueOf(re, radix) + IMAGINARY_UNIT * residueOf(im, radix)) % PRIME);
}

/** Of the number as it is written in this radix. */
function residueOf(value: number, radix: 2 | 10): number {
  const [mantissa, exponent = 0] = (
    radix === 2 ? Math.abs(value).toString(2) : Math.abs(value).toExponential()
  ).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = [...(whole + fraction)].reduce((sum, digit) => (sum * radix + +digit) % PRIME, 0);
  // By Fermat's little theorem, exponents count modulo one less than the prime.
  const size = (digits * power(radix, PRIME - 1 + +exponent - fraction.length)) % PRIME;
  return value < 0 ? (PRIME - size) % PRIME : size;
}

function commonDivisor(first: Residues, second: Residues): Residues {
  let [a, b] = [[...first], [...second]];
  for (; trimmed(b).length > 0; [a, b] = [b, a]) {
    const inverse = power(b[b.length - 1], PRIME - 2);
    while (trimmed(a).length >= b.length) {
      const [factor, shift] = [PRIME - ((a[a.length - 1] * inverse) % PRIME), a.length - b.length];
      for (let k = 0; k < b.length; k++) a[shift + k] = (a[shift + k] + factor * b[k]) % PRIME;
    }
  }
  return a;
}

/** In place. */
function trimmed(p: Residues): Residues {
  while (p.at(-1) === 0) p.pop();
  return p;
}

function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  const half = power((base * base) % PRIME, Math.floor(exponent / 2));
  return exponent % 2 ? (half * base) % PRIME : half;
}
