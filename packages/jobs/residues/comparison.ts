import {
  accuracyOfVerdict,
  invalidInput,
  type Accuracy,
  type Comparison,
  type Posed,
  type Unreported,
} from "@nearpoly/core";
import { readNumbers, readPolynomial } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import { degreeOf, partnersOf } from "@nearpoly/polynomial";
import {
  accuracyOfSet,
  readRootSet,
  systemOf,
  USABLE,
  variableOf,
  type RootSet,
} from "@nearpoly/systems";
import { recombination, type Expansion } from "./expansion.js";
import { FAMILIES } from "./families.js";
import type { Fields, ResiduesResult } from "./fields.js";

type Truth = { poles: RootSet; expansion?: Expansion };

const polesIn = (answer: object): RootSet => readRootSet(answer, "poles", "multiplicities");

function expansionIn(answer: Partial<ResiduesResult>, fields: Fields): Expansion {
  const { roots, multiplicities } = polesIn(answer);
  const terms = multiplicities.map((multiplicity, j) => {
    const residues = readNumbers(`Entry ${j + 1} of the field residues`, answer.residues?.[j]);
    if (residues.length !== multiplicity)
      throw invalidInput(`Pole ${j + 1} needs as many residues as its multiplicity.`);
    return { pole: { value: roots.get(j), multiplicity, error: 0 }, residues };
  });
  const ascending = fields.ascending || variableOf(fields) === "z^-1";
  return { terms, direct: readPolynomial("The field direct", answer.direct ?? [], { ascending }) };
}

/** Of all the residues and the polynomial part together, relative. */
function termError(found: Expansion, exact: Expansion): number {
  const [ours, theirs] = [exact, found].map(({ terms }) =>
    Vector.from(terms, ({ pole }) => pole.value),
  );
  const partners = partnersOf(ours, theirs);
  const misses = exact.terms.map(({ residues }, j) =>
    residues.minus(found.terms[partners[j]].residues),
  );
  const all = Vector.concat([exact.direct, ...exact.terms.map(({ residues }) => residues)]);
  return Vector.concat([exact.direct.minus(found.direct), ...misses]).norm() / (all.norm() || 1);
}

/** The backward error is that of the frequency response, as a share of its peak. */
function accuracy(
  { fields, expected: { poles, expansion, verdict } }: Posed<Fields, Truth>,
  answer: Unreported<ResiduesResult>,
): Accuracy {
  const system = systemOf(fields);
  const found = expansionIn(answer, fields);
  const backwardError = recombination(system, found).error;
  if (!poles) {
    const isFound = found.terms.length < degreeOf(system.denominator);
    return { ...accuracyOfVerdict(isFound, verdict), backwardError };
  }
  const { forwardError, ...structure } = accuracyOfSet(polesIn(answer), poles, "pole");
  const isMeasured = expansion && forwardError !== undefined;
  return {
    ...structure,
    forwardError: isMeasured ? Math.max(forwardError, termError(found, expansion)) : forwardError,
    backwardError,
    noiseDistance: expansion && recombination(system, expansion).error,
  };
}

export const comparison: Comparison<Fields, Unreported<ResiduesResult>, Truth> = {
  families: FAMILIES,
  stored: ["poles", "multiplicities", "residues", "direct"],
  readExpected: (stated, fields) => ({
    poles: polesIn(stated),
    expansion: "residues" in stated ? expansionIn(stated as ResiduesResult, fields) : undefined,
  }),
  success: USABLE,
  accuracy,
};
