import type { Presentation, Unreported, View } from "@nearpoly/core";
import { carriedRows, counted, countedRoots, roughly, runnersUpOf } from "@nearpoly/formats";
import { patternInWords, repeated, shortPattern } from "@nearpoly/systems";
import type { ResiduesResult } from "./fields.js";
import { impulseResponse, realForm } from "./formulas.js";

export function present(result: Unreported<ResiduesResult>, view: View): Presentation {
  const { poles, multiplicities, residues, direct, cancelled, delay } = result;
  const rows = poles.flatMap((pole, i) =>
    residues[i].map((residue, k) => [
      k === 0 ? view.number(pole) : "",
      `${k + 1}`,
      view.number(residue),
    ]),
  );
  const clock = result.variable === "s" ? "t" : "n";
  const formula = realForm(result, view);
  return {
    headline: `Found ${countedRoots(multiplicities, "pole")}.`,
    system: result,
    // As MATLAB's and SciPy's `residue` give them.
    entries: [
      { name: "residues", list: residues.flat() },
      { name: "poles", list: repeated(poles, multiplicities) },
      { name: "direct", list: direct },
      { name: "sum", formula },
    ],
    table: rows.length > 0 ? [["pole", "power", "residue"], ...rows] : [],
    remarks: [
      ["sum", formula],
      [
        "impulse",
        impulseResponse(result, view) +
          (delay ? `, with ${clock} - ${view.number(delay)} for ${clock}` : ""),
      ],
      ...carriedRows(result, view),
      ...(cancelled.length > 0 ? [["cancelled", view.list(cancelled)]] : []),
      ["recombined", `to ${roughly(result.recombinationError, 1)} of the input's peak response`],
    ],
    runnersUp: runnersUpOf(result, ({ cancel, multiplicities: other }) =>
      other
        ? [patternInWords(other, "pole"), { cancel, multiplicities: shortPattern(other) }]
        : [`cancel ${counted(cancel, "pair")}`, { cancel }],
    ),
  };
}
