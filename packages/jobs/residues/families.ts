import type { Family } from "@nearpoly/core";
import { writePairs, writePolynomial } from "@nearpoly/formats";
import { Complex, Vector } from "@nearpoly/kernels";
import { productOf, randomRootSet, writeRootSet } from "@nearpoly/systems";

export const FAMILIES: Family<object>[] = [
  {
    id: "repeated-poles",
    summary:
      "A sum of partial fractions with random stable poles, and residues of modulus 0.5 to 1.5",
    job: "residues",
    size: ["order", "highest multiplicity"],
    noise: "relative",
    generate({ size: [order, highest], random }) {
      const set = randomRootSet(order, highest, random);
      const draw = (pole: Complex): Complex => {
        const phase = Complex.polar(1, 2 * Math.PI * random.uniform());
        const direction = pole.im === 0 ? new Complex(Math.sign(phase.re)) : phase;
        return direction.times(0.5 + random.uniform());
      };
      const residues: Vector[] = [];
      let numerator = Vector.zeros(order);
      for (const [j, pole] of set.roots.toArray().entries()) {
        const m = set.multiplicities[j];
        // The second pole of a pair follows the first.
        residues[j] = pole.im > 0 ? residues[j - 1].conjugate() : Vector.from(m, () => draw(pole));
        for (let k = 1; k <= m; k++) {
          const others = productOf({ ...set, multiplicities: set.multiplicities.with(j, m - k) });
          numerator = numerator.plus(others.times(residues[j].get(k - 1)));
        }
      }
      const [poles, multiplicities] = writeRootSet(set);
      return {
        numerator: writePolynomial(numerator.realPart(), {}),
        denominator: writePolynomial(productOf(set).realPart(), {}),
        expected: { poles, multiplicities, residues: residues.map(writePairs), direct: [] },
      };
    },
  },
];
