// Real polynomials whose roots are known.
import { invalidInput, type Family } from "@nearpoly/core";
import { writePolynomial } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import { productOf, randomRootSet, writeRootSet, type RootSet } from "@nearpoly/systems";

function problemOf(set: RootSet): object {
  const [roots, multiplicities] = writeRootSet(set);
  return {
    coefficients: writePolynomial(productOf(set).realPart(), {}),
    expected: { roots, multiplicities },
  };
}

export const FAMILIES: Family<object>[] = [
  {
    id: "repeated-roots",
    summary: "Random stable roots, of multiplicities up to the given one; with 1, all are simple",
    job: "roots",
    size: ["degree", "highest multiplicity"],
    noise: "relative",
    generate: ({ size: [degree, highest], random }) =>
      problemOf(randomRootSet(degree, highest, random)),
  },
  {
    id: "close-roots",
    summary: "Simple roots, two of which lie a relative gap apart and must stay apart",
    job: "roots",
    size: ["degree"],
    options: { gap: 1e-3 },
    noise: "relative",
    generate({ size: [degree], options, random }) {
      const gap = Number(options.gap);
      if (degree < 2 || !(gap > 0))
        throw invalidInput("The degree must be 2 or more, and the gap above 0.");
      const { roots: first } = randomRootSet(1, 1, random);
      const { roots: others } = randomRootSet(degree - 2, 1, random, first);
      const roots = Vector.concat([first, first.times(1 + gap), others]);
      return problemOf({ roots, multiplicities: Array(degree).fill(1) });
    },
  },
];
