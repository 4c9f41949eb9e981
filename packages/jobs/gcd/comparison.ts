import {
  checkedPolynomial,
  invalidInput,
  measureGcd,
  type Comparison,
  type MeasuredGcd,
  type Posed,
  type Unreported,
} from "@nearpoly/core";
import { readPolynomial } from "@nearpoly/formats";
import { degreeOf, fitCofactors, type Polynomial } from "@nearpoly/polynomial";
import { FAMILIES } from "./families.js";
import type { Fields, GcdResult } from "./fields.js";

interface Truth {
  gcd: Polynomial;
  cofactors: Polynomial[];
  degree: number;
}

/** Cofactors that are left out are fitted. */
function measured(
  { fields: { polynomials }, noise }: Posed<Fields, Truth>,
  { gcd: divisor, cofactors }: Pick<Truth, "gcd"> & Partial<Truth>,
): Pick<MeasuredGcd, "divisor" | "distance"> {
  if (polynomials.some((p) => p.length < divisor.length)) return { divisor, distance: Infinity };
  const suit = polynomials.every((p, i) => cofactors?.[i]?.length === p.length - degreeOf(divisor));
  const fitted = cofactors && suit ? cofactors : fitCofactors(polynomials, divisor, noise);
  return measureGcd({ polynomials, noise }, { divisor, cofactors: fitted });
}

function truthOf(problem: Posed<Fields, Truth>): ReturnType<typeof measured> | undefined {
  const { gcd, cofactors } = problem.expected;
  return gcd && measured(problem, { gcd, cofactors });
}

function factorsIn(answer: Partial<GcdResult>): Pick<Truth, "gcd"> & Partial<Truth> {
  const { gcd = answer.verdict === "none" ? [1] : undefined, cofactors } = answer;
  return {
    gcd: checkedPolynomial("The field gcd", readPolynomial("The field gcd", gcd, {})),
    cofactors: cofactors?.map((p) => readPolynomial("A cofactor", p, {})),
  };
}

export const comparison: Comparison<Fields, Unreported<GcdResult>, Truth> = {
  families: FAMILIES,
  expected: {
    gcd: { type: "polynomial", role: "The expected gcd", description: "in any scale" },
    cofactors: { type: "polynomials", role: "Cofactor", description: "fitted, if left out" },
    degree: { type: "integer", min: 0, description: "of the GCD, where nothing more is known" },
  },
  degreesOf({ fields, expected: { gcd, cofactors, degree: stated, verdict } }) {
    const degree = gcd ? degreeOf(gcd) : (stated ?? (verdict === "none" ? 0 : undefined));
    const left = fields.polynomials.map((p) => degreeOf(p) - (degree ?? 0));
    if (left.some((rest) => rest < 0))
      throw invalidInput("The expected GCD has a higher degree than one of the polynomials.");
    if (cofactors && String(cofactors.map(degreeOf)) !== String(left))
      throw invalidInput(`The expected cofactors must have degrees ${left.join(", ")}.`);
    return { degree };
  },
  noiseDistance: (problem) => truthOf(problem)?.distance,
  // GCD solvers minimise other norms than the one that they are scored in.
  success: { timesNoise: 10 },
  stored: ["gcd"],
  accuracy(problem, result) {
    const wanted = problem.degrees.degree;
    const { divisor, distance } = measured(problem, factorsIn(result));
    const degree = degreeOf(divisor);
    // Under a tolerance the task is the highest degree within it, so more than expected is right.
    const exceeds = result.settings.tolerance !== undefined && degree > (wanted || Infinity);
    const accuracy = {
      // Where the degree is not known, any common divisor will do.
      rightDegree: wanted === undefined ? degree > 0 : degree === wanted || exceeds,
      mismatch: { found: `degree ${degree}`, expected: `degree ${wanted ?? "1 or more"}` },
      backwardError: distance,
    };
    const exact = truthOf(problem);
    if (!exact) return accuracy;
    const divisorError = divisor.minus(exact.divisor).norm();
    return {
      ...accuracy,
      noiseDistance: exact.distance,
      ...(degree === wanted && { forwardError: divisorError / exact.divisor.norm(), divisorError }),
    };
  },
};
