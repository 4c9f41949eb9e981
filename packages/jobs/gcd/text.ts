import type { Presentation, Unreported } from "@nearpoly/core";
import { atLeast, roughly, runnersUpOf } from "@nearpoly/formats";
import type { GcdResult } from "./fields.js";

export function present(result: Unreported<GcdResult>): Presentation {
  const { verdict, gcd, degree, cofactors, conditionNumber, profile, lowerBounds } = result;
  const remarks: string[][] = [];
  if (degree > 0 && conditionNumber !== undefined)
    remarks.push(["condition", roughly(conditionNumber)]);
  const next = profile?.find((tried) => tried.degree === degree + 1);
  if (next) {
    const how = next.estimated ? "is estimated at" : "was found at";
    remarks.push([
      "next degree",
      `a divisor of degree ${next.degree} ${how} distance ${roughly(next.distance)}`,
    ]);
  }
  const bound = lowerBounds?.find((proved) => proved.degree === degree + 1);
  if (bound) {
    remarks.push([
      "lower bound",
      `no common divisor of degree ${bound.degree} within ${atLeast(bound.distance)}`,
    ]);
  }
  return {
    headline:
      verdict === "found"
        ? `Found a common divisor of degree ${degree}.`
        : "Found no common divisor: the polynomials are coprime.",
    entries: [
      { name: "gcd", polynomial: gcd },
      ...cofactors.map((polynomial, i) => ({ name: `cofactor${i + 1}`, polynomial })),
    ],
    remarks,
    runnersUp: runnersUpOf(result, ({ degree: other }) => [
      other > 0 ? `degree ${other}` : "coprime",
      { degree: other },
    ]),
  };
}
