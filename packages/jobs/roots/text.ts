import type { Presentation, Unreported, View } from "@nearpoly/core";
import { counted, judgementRows, roughly } from "@nearpoly/formats";
import type { RootsResult } from "./fields.js";

export function present(result: Unreported<RootsResult>, view: View): Presentation {
  const { roots, multiplicities, errors } = result;
  const multiple = multiplicities.filter((count) => count > 1).length;
  const rows = roots.map((root, i) => [
    view.number(root),
    `${multiplicities[i]}`,
    roughly(errors[i]),
  ]);
  return {
    headline:
      multiple > 0
        ? `Found ${counted(roots.length, "distinct root")}, ${multiple} of them multiple.`
        : `Found ${roots.length > 0 ? counted(roots.length, "simple root") : "no root of a constant"}.`,
    entries: [
      { name: "roots", list: roots },
      { name: "multiplicities", list: multiplicities },
      { name: "errors", list: errors },
    ],
    table: rows.length > 0 ? [["root", "multiplicity", "error"], ...rows] : [],
    remarks: judgementRows(result, (other) => {
      const listed = other.multiplicities.filter((m) => m > 1).join(",");
      return [
        listed ? `multiplicities ${listed}` : "simple roots",
        `--multiplicities ${listed || 1}`,
      ];
    }),
  };
}
