import type { Coefficients, Entry, Presentation, Unreported, View } from "@nearpoly/core";
import { carriedRows, counted, roughly, runnersUpOf } from "@nearpoly/formats";
import type { ReduceResult } from "./fields.js";

export function present(result: Unreported<ReduceResult>, view: View): Presentation {
  const { numerator, denominator, cancelled } = result;
  const variable = view.variable ?? (result.variable === "s" ? "s" : "z");
  const written = (name: string, polynomial: Coefficients): Entry => {
    if (result.variable !== "z^-1")
      return { name, polynomial, variable, delay: view.inDelays ? denominator.length - 1 : 0 };
    // A filter's b and a run from z⁰ down, in whichever order the view reads lists.
    const isTurned = view.ascending && ["text", "latex"].includes(view.language);
    return {
      name,
      polynomial: isTurned ? (polynomial.toReversed() as Coefficients) : polynomial,
      variable,
      delay: polynomial.length - 1,
    };
  };
  return {
    headline:
      cancelled.length > 0
        ? `Cancelled ${counted(cancelled.length, "pole-zero pair")}.`
        : "Nothing cancels.",
    system: result,
    entries: [
      written("numerator", numerator),
      written("denominator", denominator),
      ...(cancelled.length > 0 || view.language !== "text"
        ? [{ name: "cancelled", list: cancelled }]
        : []),
    ],
    remarks: [
      ...carriedRows(result, view),
      ...(cancelled.length > 0
        ? [["response", `changes by at most ${roughly(result.responseChange, 2)} dB`]]
        : []),
    ],
    runnersUp: runnersUpOf(result, ({ degree }) => [
      degree > 0 ? `cancel ${counted(degree, "pair")}` : "cancel nothing",
      { degree },
    ]),
  };
}
