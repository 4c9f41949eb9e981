import type { Presentation, Unreported, View } from "@nearpoly/core";
import { roughly, runnersUpOf, toleranceFor } from "@nearpoly/formats";
import type { CascadeResult } from "./fields.js";

export function present(result: Unreported<CascadeResult>, view: View): Presentation {
  const { verdict, form, subfilter, weights, delay, multipliers, nearest } = result;
  const entries = [
    { name: "subfilter", list: subfilter },
    { name: "weights", list: weights },
    ...(delay > 0 ? [{ name: "delay", number: delay }] : []),
  ];
  const runnersUp = runnersUpOf(result, ({ form, sections, subfilterLength, distance }) =>
    subfilterLength
      ? [
          `${sections} copies of ${subfilterLength} taps`,
          { form, subfilterLength, tolerance: toleranceFor(distance) },
        ]
      : ["no cascade", { tolerance: 0 }],
  );
  if (verdict === "none") {
    const tried = nearest && [
      "nearest",
      `${nearest.form}, with a subfilter of ${nearest.subfilterLength} taps, at distance ${roughly(nearest.distance)}`,
    ];
    return {
      headline: "Found no cascade.",
      entries,
      table: [],
      remarks: tried ? [tried] : [],
      runnersUp,
    };
  }
  const sum = view.expression(view.ascending ? (weights.toReversed() as never) : weights, "G");
  const lag = (subfilter.length - 1) / 2;
  return {
    headline: `Found a ${form} cascade of ${weights.length - 1} copies of a ${subfilter.length}-tap subfilter G.`,
    entries,
    remarks: [
      [
        "filter",
        form === "plain" ? sum : `${sum}, with a delay of ${lag} for each G that a term lacks`,
      ],
      ["tap error", roughly(result.tapError)],
      ["response error", roughly(result.responseError)],
      [
        "multipliers",
        `${multipliers.cascade} in place of ${multipliers.direct}, which ${multipliers.saved < 0 ? `is ${-multipliers.saved} more` : `saves ${multipliers.saved || "none"}`}`,
      ],
    ],
    runnersUp,
  };
}
