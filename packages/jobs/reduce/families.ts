// Stable, strictly proper transfer functions in s, whose minimal form is known.
import { invalidInput, type Family } from "@nearpoly/core";
import { writePolynomial } from "@nearpoly/formats";
import { convolve, Vector, type Random } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { productOf, randomRootSet } from "@nearpoly/systems";

/** A minimal function with so many poles, and one zero fewer, all clear of `taken`. */
function minimal(order: number, random: Random, taken: Vector): Polynomial[] {
  const poles = randomRootSet(order, 1, random, taken);
  const zeros = randomRootSet(order - 1, 1, random, Vector.concat([taken, poles.roots]));
  const gain = 10 ** (2 * random.uniform() - 1);
  return [productOf(zeros).times(gain).realPart(), productOf(poles).realPart()];
}

function written([numerator, denominator]: Polynomial[]): object {
  return {
    numerator: writePolynomial(numerator, {}),
    denominator: writePolynomial(denominator, {}),
  };
}

export const FAMILIES: Family<object>[] = [
  {
    id: "cancelling-poles",
    summary: "A random stable system times a common factor, whose roots may be multiple",
    job: "reduce",
    size: ["order", "poles that cancel"],
    options: { multiplicity: 1 },
    noise: "relative",
    generate({ size: [order, count], options: { multiplicity }, random }) {
      if (count >= order) throw invalidInput("Fewer poles must cancel than the order has.");
      const common = randomRootSet(count, Number(multiplicity), random);
      const factor = productOf(common).realPart();
      const reduced = minimal(order - count, random, common.roots);
      return { ...written(reduced.map((p) => convolve(p, factor))), expected: written(reduced) };
    },
  },
  {
    id: "near-cancellation",
    summary: "A minimal system with a zero a relative gap from a pole, which must not cancel",
    job: "reduce",
    size: ["order"],
    options: { gap: 1e-3 },
    noise: "relative",
    generate({ size: [order], options, random }) {
      const gap = Number(options.gap);
      if (order < 2 || !(gap > 0))
        throw invalidInput("The order must be 2 or more, and the gap above 0.");
      const { roots: pole } = randomRootSet(1, 1, random);
      const near = [1 + gap, 1].map((scale) => Vector.of([-scale * pole.re[0], 1]));
      const system = written(minimal(order - 1, random, pole).map((p, i) => convolve(p, near[i])));
      return { ...system, expected: system };
    },
  },
];
