import type { Figure, Panel, Unreported } from "@nearpoly/core";
import { counted, readNumbers, readPolynomial, writePairs } from "@nearpoly/formats";
import { COLOURS, rootPoints } from "@nearpoly/plots";
import type { Polynomial } from "@nearpoly/polynomial";
import type { Fields, ReduceResult } from "./fields.js";

/** Poles and zeros before and after, side by side on the same axes. */
export function rootsFigure(fields: Fields, result: Unreported<ReduceResult>): Figure {
  const { numerator, denominator } = fields.transferFunction;
  const reduced = [result.numerator, result.denominator].map((p) =>
    readPolynomial("The result", p, fields),
  );
  const [before, after] = [panelOf("Before", [numerator, denominator]), panelOf("After", reduced)];
  const points = writePairs(readNumbers("The list of cancelled roots", result.cancelled));
  before.series.push({ label: "Cancelled", key: "halo", colour: COLOURS.black, points });
  const found = `${counted(points.length, "pole–zero pair")} cancelled`;
  return { title: points.length > 0 ? found : "Nothing cancels", panels: [before, after] };
}

function panelOf(when: string, fraction: Polynomial[]): Panel {
  const [zeros, poles] = fraction.map(rootPoints);
  return {
    caption: `${when}: ${counted(zeros.length, "zero")}, ${counted(poles.length, "pole")}`,
    series: [
      { label: "Zero", key: "ring", colour: COLOURS.blue, points: zeros },
      { label: "Pole", key: "times", colour: COLOURS.vermilion, points: poles },
    ],
  };
}
