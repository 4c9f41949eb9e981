import type { Presentation, Unreported, View } from "@nearpoly/core";
import { carriedRows, counted, percent, roughly, runnersUpOf } from "@nearpoly/formats";
import { patternInWords, repeated, shortPattern } from "@nearpoly/systems";
import type { Stability, ZpkResult } from "./fields.js";

const HEADLINES: Record<Stability, string> = {
  stable: "It is stable",
  marginal: "It is marginally stable, with simple poles on the boundary",
  unstable: "It is unstable",
  undecided: "The digits cannot tell whether it is stable",
};

export function present(result: Unreported<ZpkResult>, view: View): Presentation {
  const { gain, stability, stabilityOdds, damping, naturalFrequencies, sections } = result;
  const zeros = repeated(result.zeros, result.zeroMultiplicities);
  const poles = repeated(result.poles, result.poleMultiplicities);
  const unit = result.variable === "s" || result.sampleTime ? "rad/s" : "rad/sample";
  const rows = [
    ...result.zeros.map((zero, i) => [
      "zero",
      view.number(zero),
      `${result.zeroMultiplicities[i]}`,
      roughly(result.zeroErrors[i]),
    ]),
    ...result.poles.map((pole, i) => [
      ...[
        "pole",
        view.number(pole),
        `${result.poleMultiplicities[i]}`,
        roughly(result.poleErrors[i]),
      ],
      ...[damping[i], naturalFrequencies[i]].map((value) =>
        value === null ? "infinite" : roughly(value, 4),
      ),
    ]),
  ];
  const odds = Object.entries(stabilityOdds).map(([name, share]) => `${name} ${percent(share)}`);
  return {
    headline: `${HEADLINES[stability]}. It has ${counted(zeros.length, "zero")} and ${counted(poles.length, "pole")}.`,
    system: result,
    entries: [
      { name: "zeros", list: zeros },
      { name: "poles", list: poles },
      { name: "gain", number: gain },
      { name: "sections", rows: sections },
    ],
    table:
      rows.length > 0 ? [["", "value", "multiplicity", "error", "damping", unit], ...rows] : [],
    remarks: [
      ["gain", view.number(gain)],
      ...carriedRows(result, view),
      ...sections.map((row, i) => [i === 0 ? "sections" : "", view.list(row)]),
      ...(stability === "undecided"
        ? [["stability", `${odds.join(", ")}. Give more digits, or --exact if these are all`]]
        : []),
    ],
    runnersUp: runnersUpOf(result, ({ zeroMultiplicities: above, poleMultiplicities: below }) => [
      `${patternInWords(above, "zero")} and ${patternInWords(below, "pole")}`,
      {
        ...(zeros.length > 0 && { zeroMultiplicities: shortPattern(above) }),
        ...(poles.length > 0 && { poleMultiplicities: shortPattern(below) }),
      },
    ]),
  };
}
