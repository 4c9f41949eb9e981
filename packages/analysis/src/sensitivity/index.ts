// Su, "Polynomial Decomposition Algorithms in Signal Processing", 2013, chapters 3 and 4. The
// sensitivity from a to b is the most that (‖Δb‖² / ‖b‖²) / (‖Δa‖² / ‖a‖²) can be for a small
// change, while the other component stays fixed: a ratio of energies, the square of a condition number.
import { checkedPolynomial, checkSize, invalidInput } from "@nearpoly/core";
import { degreeOf, type Components, type Polynomial } from "@nearpoly/polynomial";
import { coefficientSensitivities, type Bounded, type OfCoefficients } from "./coefficients.js";
import { rootSensitivities, type OfRoots } from "./roots.js";

/** The matrices have a row for each coefficient of the composition, and a column for a component's. */
const MAX_COMPOSED_DEGREE = 10_000;
const MAX_COMPONENT_DEGREE = 200;

/** Beyond this condition number, the least that a matrix stretches has two digits at most. */
const RESOLVED_CONDITION = 1e14;

/** Null stands for a value that is undefined or too large for a double; a note says which. */
export interface SensitivityOutcome {
  /**
   * Su's `outerToComposed` (4.4), `composedToOuter` (4.6), `innerToComposed` (4.12),
   * `composedToInner` (4.16), `outerRootsToComposedRoots` (4.22), `composedRootsToOuterRoots`
   * (4.23), `innerToComposedRoots` (4.27) and `composedRootsToInner` (4.28). One is "unbounded"
   * where the composition has a repeated root at which inner′ vanishes, the outer polynomial has
   * one distinct root, or the roots are all zero. It is null for 0 / 0, or if too large. A note
   * says which.
   */
  sensitivities: Record<OfCoefficients | OfRoots, number | "unbounded" | null>;
  /**
   * Of the first three, for every outer polynomial of this degree: the square of the condition
   * number, and Su's (4.13).
   */
  upperBounds: Record<Bounded, number | null>;
  /** Of the matrix of the inner polynomial's powers. */
  conditionNumber: number | null;
  notes?: string[];
}

export function sensitivitiesOf(given: Components): SensitivityOutcome {
  const outer = checkedComponent("The outer polynomial", given.outer);
  const inner = checkedComponent("The inner polynomial", given.inner);
  const degree = degreeOf(outer) * degreeOf(inner);
  checkSize("Sensitivity", "a composed degree", degree, MAX_COMPOSED_DEGREE);

  const { values, upperBounds, conditionNumber, factoredCondition } = coefficientSensitivities({
    outer,
    inner,
  });
  const roots = rootSensitivities({ outer, inner });
  const notes = new Set(roots.notes);
  if (factoredCondition > RESOLVED_CONDITION) {
    notes.add(
      "This composition is so ill conditioned that rounding may have capped composedToOuter or composedToInner: the true value may be larger.",
    );
  }
  const withNulls = <Values extends object>(record: Values): Values => {
    const entries = Object.entries(record).map(([name, value]) => {
      if (typeof value !== "number" || Number.isFinite(value)) return [name, value];
      notes.add(
        Number.isNaN(value)
          ? `${name} is undefined here.`
          : "A value left null is too large to compute.",
      );
      return [name, null];
    });
    return Object.fromEntries(entries);
  };
  return {
    sensitivities: withNulls({ ...values, ...roots.values }),
    upperBounds: withNulls(upperBounds),
    ...withNulls({ conditionNumber }),
    ...(notes.size > 0 && { notes: [...notes] }),
  };
}

function checkedComponent(role: string, given: Polynomial): Polynomial {
  const p = checkedPolynomial(role, given);
  if (degreeOf(p) === 0) throw invalidInput(`${role} is a constant.`);
  checkSize("Sensitivity", "a component's degree", degreeOf(p), MAX_COMPONENT_DEGREE);
  return p;
}
