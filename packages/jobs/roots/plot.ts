import type { Figure, Series, Unreported } from "@nearpoly/core";
import { counted, readNumbers, writePairs } from "@nearpoly/formats";
import { COLOURS, rootPoints } from "@nearpoly/plots";
import type { Fields, RootsResult } from "./fields.js";

export function rootsFigure({ coefficients }: Fields, result: Unreported<RootsResult>): Figure {
  const [scattered, distinct] = [
    rootPoints(coefficients),
    readNumbers("The list of roots", result.roots),
  ];
  const tags = result.multiplicities.map((m) => (m > 1 ? `×${m}` : ""));
  const { vermilion, blue } = COLOURS;
  const series: Series[] = [
    { label: "As a plain root finder sees them", points: scattered, colour: vermilion, key: "dot" },
    { label: "Distinct root", points: writePairs(distinct), tags, colour: blue, key: "halo" },
  ];
  const title = `${counted(distinct.length, "distinct root")} among ${scattered.length}`;
  return { title, panels: [{ series }] };
}
