// Polynomials with a known common divisor. Equation numbers are those of Eliaš, "Approximate
// Polynomial Greatest Common Divisor", 2012.
import { invalidInput, quoted, type Coefficients, type Family, type Problem } from "@nearpoly/core";
import { writePolynomial } from "@nearpoly/formats";
import { Complex, Vector, type Random } from "@nearpoly/kernels";
import { extendedProduct, fromRoots, rootsOf, type Polynomial } from "@nearpoly/polynomial";

type Powers = [root: number, multiplicity: number][];

/** The divisor, then the two cofactors. */
// prettier-ignore
const ELIAS_PAIRS: Record<string, Powers[]> = {
  "2.11": [[[4.7, 4], [1.3, 3]], [[-20.6, 2], [4.7, 1], [1.3, 1]], [[-10.4, 3]]],
  "1.19": [[[-8.755, 8], [-3.921, 5]], [[-8.755, 1], [-3.921, 5], [1.974, 9], [-7.496, 6]], [[7.688, 8]]],
};

/** From the factors of the divisor, and those of each cofactor. */
function problemOf([common, ...others]: readonly Polynomial[][]): Problem {
  const write = (factors: Polynomial[]): Coefficients =>
    writePolynomial(extendedProduct(factors).high, {});
  return {
    polynomials: others.map((factors) => write([...common, ...factors])),
    expected: { gcd: write(common), cofactors: others.map(write) },
  };
}

function randomCofactors(
  degrees: number[],
  common: number,
  random: Random,
  complex: boolean = false,
): Polynomial[][] {
  if (Math.min(...degrees) < Math.max(common, 1))
    throw invalidInput("Each degree must be at least 1, and at least that of the divisor.");
  return degrees.map((degree) => [random.vector(degree - common + 1, complex)]);
}

/** The quadratics with roots radius × exp(± iπk / m), for k from `first` to `last`. */
function arc(radius: number, m: number, first: number, last: number): Polynomial[] {
  return Array.from({ length: last - first + 1 }, (_, i) =>
    Vector.of([radius ** 2, -2 * radius * Math.cos((Math.PI * (first + i)) / m), 1]),
  );
}

/** A Gaussian polynomial's roots, mirrored into the unit disc and drawn in to this radius. */
function rootsWithin(radius: number, degree: number, random: Random): Polynomial {
  const roots = rootsOf(random.vector(degree + 1));
  const mirrored = (z: Complex): Complex => (z.abs() > 1 ? z.conjugate().inverse() : z);
  return fromRoots(roots.map((z) => mirrored(z).times(radius))).realPart();
}

export const FAMILIES: Family[] = [
  {
    id: "common-divisor",
    summary: "A random divisor times random cofactors; a divisor of degree 0 makes them coprime",
    job: "gcd",
    size: ["degree", "divisor's degree"],
    options: { complex: false, count: 2 },
    generate({ size: [degree, common], options, random }) {
      const complex = options.complex === true;
      const degrees = Array.from({ length: Number(options.count) }, () => degree);
      const divisor = random.vector(common + 1, complex);
      return problemOf([[divisor], ...randomCofactors(degrees, common, random, complex)]);
    },
  },
  {
    id: "inside-outside",
    summary: "A random divisor with roots on each side of the unit circle (Corless, Watt and Zhi)",
    job: "gcd",
    size: ["first degree", "second degree", "common roots inside", "common roots outside"],
    options: { radius: 0.9 },
    generate({ size: [first, second, inside, outside], options, random }) {
      const radius = Number(options.radius);
      if (!(radius > 0 && radius <= 1)) throw invalidInput("The radius must lie in (0, 1].");
      return problemOf([
        [rootsWithin(radius, inside, random), rootsWithin(radius, outside, random).reversed()],
        ...randomCofactors([first, second], inside + outside, random),
      ]);
    },
  },
  {
    id: "circles",
    summary: "Roots on circles of radius 0.5 and 1.5: degree 2m, divisor m (Eliaš, equation 1.20)",
    job: "gcd",
    size: ["m"],
    noise: "relative",
    generate({ size: [m] }) {
      if (m === 0 || m % 2 !== 0) throw invalidInput("The size m must be even, and 2 or more.");
      const half = m / 2;
      return problemOf([arc(0.5, m, 1, half), arc(1.5, m, half + 1, m), arc(0.5, m, half + 1, m)]);
    },
  },
  {
    id: "multiple-roots",
    summary:
      'Eliaš\'s pairs with multiple roots: equation "2.11" (degrees 11, 10) or "1.19" (34, 21)',
    job: "gcd",
    size: [],
    options: { equation: "2.11" },
    noise: "relative",
    generate({ options: { equation } }) {
      if (!Object.hasOwn(ELIAS_PAIRS, String(equation)))
        throw invalidInput(`The equation is "2.11" or "1.19", not ${quoted(equation)}.`);
      const factorsOf = (powers: Powers): Polynomial[] =>
        powers.flatMap(([root, count]) => Array(count).fill(Vector.of([-root, 1])));
      return problemOf(ELIAS_PAIRS[String(equation)].map(factorsOf));
    },
  },
];
