import type { Presentation, Unreported, View } from "@nearpoly/core";
import { counted, judgementRows, roughly } from "@nearpoly/formats";
import type { ReduceResult } from "./fields.js";

export function present(result: Unreported<ReduceResult>, view: View): Presentation {
  const { numerator, denominator, cancelled } = result;
  const variable = view.variable ?? "s";
  const delay = view.inDelays ? denominator.length - 1 : 0;
  return {
    headline:
      cancelled.length > 0
        ? `Cancelled ${counted(cancelled.length, "pole-zero pair")}.`
        : "Nothing cancels: no pole coincides with a zero.",
    entries: [
      { name: "numerator", polynomial: numerator, variable, delay },
      { name: "denominator", polynomial: denominator, variable, delay },
      ...(cancelled.length > 0 || view.language !== "text"
        ? [{ name: "cancelled", list: cancelled }]
        : []),
    ],
    remarks: [
      ...(cancelled.length > 0
        ? [["response", `changes by at most ${roughly(result.responseChange, 2)} dB`]]
        : []),
      ...judgementRows(result, ({ degree }) => [
        degree > 0 ? `cancel ${counted(degree, "pair")}` : "cancel nothing",
        `--degree ${degree}`,
      ]),
    ],
  };
}
