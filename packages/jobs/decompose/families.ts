// The random compositions of Su, "Polynomial Decomposition Algorithms in Signal Processing", 2013,
// sections 5.3 and 6.3: monic components, with standard normal coefficients.
import { invalidInput, type Family, type Problem } from "@nearpoly/core";
import { writePairs, writePolynomial } from "@nearpoly/formats";
import { Vector, type Random } from "@nearpoly/kernels";
import { compose, rootsOfComposition, type Polynomial } from "@nearpoly/polynomial";

/** Both inputs draw the components first, so that one seed gives them the same compositions. */
function compositions(
  id: string,
  summary: string,
  inputOf: (outer: Polynomial, inner: Polynomial, random: Random) => Problem,
): Family {
  return {
    id,
    summary,
    job: "decompose",
    size: ["outer degree", "inner degree"],
    options: { complex: false, zeroConstant: false },
    generate({ size, options, random }) {
      if (Math.min(...size) < 2) throw invalidInput("Both degrees must be 2 or more.");
      const [outer, inner] = size.map((degree) =>
        Vector.concat([random.vector(degree, options.complex === true), Vector.of([1])]),
      );
      if (options.zeroConstant) inner.set(0, 0);
      return {
        ...inputOf(outer, inner, random),
        expected: { outer: writePolynomial(outer, {}), inner: writePolynomial(inner, {}) },
      };
    },
  };
}

function shuffled<Item>(items: Item[], random: Random): Item[] {
  for (let i = items.length - 1; i > 0; i--) {
    const j = random.integer(i + 1);
    [items[i], items[j]] = [items[j], items[i]];
  }
  return items;
}

export const FAMILIES: Family[] = [
  compositions("composition", "The coefficients of a random composition", (outer, inner) => ({
    coefficients: writePolynomial(compose(outer, inner), {}),
  })),
  compositions(
    "composition-roots",
    "The roots of a random composition, shuffled",
    (outer, inner, random) => ({
      roots: shuffled(writePairs(rootsOfComposition(outer, inner)), random),
    }),
  ),
  {
    id: "indecomposable",
    summary: "A random polynomial, which should be called indecomposable",
    job: "decompose",
    size: ["degree"],
    options: { complex: false },
    generate: ({ size: [degree], options, random }) => ({
      coefficients: writePolynomial(random.vector(degree + 1, options.complex === true), {}),
      expected: { verdict: "none" },
    }),
  },
];
