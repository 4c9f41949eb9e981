import type { Presentation, Unreported, View } from "@nearpoly/core";
import { countedRoots, roughly, runnersUpOf } from "@nearpoly/formats";
import { patternInWords, shortPattern } from "@nearpoly/systems";
import type { RootsResult } from "./fields.js";

export function present(result: Unreported<RootsResult>, view: View): Presentation {
  const { roots, multiplicities, errors } = result;
  const rows = roots.map((root, i) => [
    view.number(root),
    `${multiplicities[i]}`,
    roughly(errors[i]),
  ]);
  return {
    headline: `Found ${roots.length > 0 ? countedRoots(multiplicities, "root") : "no root of a constant"}.`,
    entries: [
      { name: "roots", list: roots },
      { name: "multiplicities", list: multiplicities },
      { name: "errors", list: errors },
    ],
    table: rows.length > 0 ? [["root", "multiplicity", "error"], ...rows] : [],
    runnersUp: runnersUpOf(result, ({ multiplicities: other }) => [
      patternInWords(other, "root"),
      { multiplicities: shortPattern(other) },
    ]),
  };
}
