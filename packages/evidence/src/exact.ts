// Exact input needs no weighing: its structure is a fact, which Euclid's algorithm finds modulo a
// prime. That can only overstate a degree, and does so about once in as many times as the prime is
// large. So the lesser answer of two primes stands.
import { spend } from "@nearpoly/kernels";
import { leadingOf, type Polynomial } from "@nearpoly/polynomial";
import { radixOf } from "./digits.js";

/** Below 2²⁶, so that products are exact in doubles, and 5 modulo 8, so that 2 is no square and −1 is. */
const PRIMES = [67_108_837, 67_108_757, 67_108_709, 67_108_693];

/** Lowest power first, with no zeros at the top. */
type Residues = number[];

export function exactCommonDegree(polynomials: readonly Polynomial[]): number {
  const degrees = fieldsFor(polynomials).map(
    (field) =>
      polynomials.map((p) => field.residuesOf(p)).reduce((a, b) => field.divisorOf(a, b)).length -
      1,
  );
  return Math.min(...degrees);
}

/** Those above 1, highest first. The GCD with the derivative takes one off each. */
export function exactMultiplicities(p: Polynomial): number[] {
  const patterns = fieldsFor([p]).map((field) => {
    const multiplicities: number[] = [];
    for (let [rest, m] = [field.residuesOf(p), 1]; rest.length > 1; m++) {
      const slope = rest.slice(1).map((value, k) => (value * (k + 1)) % field.prime);
      const next = field.divisorOf(rest, slope);
      for (let j = 0; m > 1 && j < rest.length - next.length; j++) multiplicities[j] = m;
      rest = next;
    }
    return multiplicities;
  });
  const conditionsOf = (pattern: number[]): number => pattern.reduce((sum, m) => sum + m - 1, 0);
  return patterns.sort((a, b) => conditionsOf(a) - conditionsOf(b))[0];
}

/** Two in which no leading coefficient vanishes. */
function fieldsFor(polynomials: readonly Polynomial[]): PrimeField[] {
  const keepsDegrees = (field: PrimeField): boolean =>
    polynomials.every((p) => field.residueOf(leadingOf(p), radixOf(p)) !== 0);
  const fields = PRIMES.map((prime) => new PrimeField(prime));
  return fields.sort((a, b) => Number(keepsDegrees(b)) - Number(keepsDegrees(a))).slice(0, 2);
}

class PrimeField {
  private readonly imaginaryUnit: number;

  constructor(readonly prime: number) {
    this.imaginaryUnit = this.power(2, (prime - 1) / 4);
  }

  residuesOf(p: Polynomial): Residues {
    const radix = radixOf(p);
    return trimmed(p.toArray().map((value) => this.residueOf(value, radix)));
  }

  /** Of the number as it is written in this radix. */
  residueOf({ re, im }: { re: number; im: number }, radix: 2 | 10): number {
    const { prime } = this;
    spend(1000, "dividing exactly");
    const [real, imaginary] = [re, im].map((value) => {
      const size = Math.abs(value);
      const [mantissa, exponent = 0] = (
        radix === 2 ? size.toString(2) : size.toExponential()
      ).split("e");
      const [whole, fraction = ""] = mantissa.split(".");
      const digits = [...(whole + fraction)].reduce(
        (sum, each) => (sum * radix + +each) % prime,
        0,
      );
      // By Fermat's little theorem, exponents count modulo one less than the prime.
      const residue = (digits * this.power(radix, prime - 1 + +exponent - fraction.length)) % prime;
      return value < 0 ? prime - residue : residue;
    });
    return (real + this.imaginaryUnit * imaginary) % prime;
  }

  divisorOf(first: Residues, second: Residues): Residues {
    const { prime } = this;
    let [a, b] = [[...first], [...second]];
    for (; trimmed(b).length > 0; [a, b] = [b, a]) {
      const inverse = this.power(b[b.length - 1], prime - 2);
      while (trimmed(a).length >= b.length) {
        const [factor, shift] = [
          prime - ((a[a.length - 1] * inverse) % prime),
          a.length - b.length,
        ];
        spend(4 * b.length, "dividing exactly");
        for (let k = 0; k < b.length; k++) {
          // The remainder operator is ten times slower on numbers this large.
          const sum = a[shift + k] + factor * b[k];
          a[shift + k] = sum - prime * Math.floor(sum / prime);
        }
      }
    }
    return a;
  }

  private power(base: number, exponent: number): number {
    if (exponent === 0) return 1;
    const half = this.power((base * base) % this.prime, Math.floor(exponent / 2));
    return exponent % 2 ? (half * base) % this.prime : half;
  }
}

/** In place. */
function trimmed(p: Residues): Residues {
  while (p.at(-1) === 0) p.pop();
  return p;
}
