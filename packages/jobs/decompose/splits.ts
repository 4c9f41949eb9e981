import { invalidInput } from "@nearpoly/core";
import { conditionsOf, type Split } from "@nearpoly/evidence";

/** The splits that the given degrees allow. The most balanced, which say most and cost least, come first. */
export function splitsOf(
  degree: number,
  { outerDegree, innerDegree }: Partial<Split> = {},
): Split[] {
  const splits: Split[] = [];
  for (let outer = 2; 2 * outer <= degree; outer++) {
    const inner = degree / outer;
    const wanted = (outerDegree ?? outer) === outer && (innerDegree ?? inner) === inner;
    if (Number.isInteger(inner) && wanted) splits.push({ outerDegree: outer, innerDegree: inner });
  }
  splits.sort((a, b) => conditionsOf(b) - conditionsOf(a));
  const given = outerDegree ?? innerDegree;
  if (splits.length > 0 || given === undefined) return splits;
  if (outerDegree && innerDegree) {
    throw invalidInput(
      `Outer degree ${outerDegree} times inner degree ${innerDegree} is not the polynomial's degree, ${degree}.`,
    );
  }
  const fault =
    given === degree ? "leaves the other component no more than degree 1 of" : "does not divide";
  throw invalidInput(
    `The ${outerDegree ? "outer" : "inner"} degree ${given} ${fault} the polynomial's degree, ${degree}.`,
  );
}
