import type {
  DegreeDistance,
  Figure,
  Pair,
  Panel,
  Report,
  Series,
  Unreported,
} from "@nearpoly/core";
import { readPolynomial } from "@nearpoly/formats";
import { COLOURS, commonRoots, GREY, shortNumber } from "@nearpoly/plots";
import { degreeOf, rootsOf } from "@nearpoly/polynomial";
import type { Fields, GcdResult } from "./fields.js";

/** A logarithmic axis has no zero, and any distance below this is rounding alone. */
const FLOOR = 1e-18;

type Result = Unreported<GcdResult> & Partial<Report>;

export function rootsFigure(fields: Fields, { gcd }: Result): Figure {
  const common = rootsOf(readPolynomial("The divisor", gcd, fields));
  return commonRoots(fields.polynomials, common.length, common);
}

/** Distance against the degree of the divisor. The degree to choose is the last before the jump. */
export function degreesFigure({ polynomials }: Fields, result: Result): Figure {
  const { degree, distance, profile = [], lowerBounds = [] } = result;
  const isRefuted = (row: DegreeDistance): boolean =>
    Boolean(row.estimated) &&
    lowerBounds.some((bound) => bound.degree === row.degree && bound.distance > row.distance);
  // The result's own distance is the one that was measured, so it replaces the solver's entry.
  const examined: DegreeDistance[] = [
    ...profile.filter((row) => row.degree !== degree && !isRefuted(row)),
    { degree, distance },
  ];
  const bounds = lowerBounds.filter((row) => row.distance > 0);
  const domain: Pair = [0.5, Math.max(1, Math.min(...polynomials.map(degreeOf))) + 0.5];
  const tolerance = result.settings?.tolerance;
  const { blue, green, vermilion } = COLOURS;
  const measured = [
    { ...seriesOf("Bounds", green, "thin", bounds), unlisted: true },
    { ...seriesOf("Examined", blue, "thin", examined), unlisted: true },
    seriesOf(
      "Nearest found",
      blue,
      "dot",
      examined.filter((row) => !row.estimated),
    ),
    seriesOf(
      "Estimate",
      blue,
      "diamond",
      examined.filter((row) => row.estimated),
    ),
    seriesOf("Lower bound", green, "triangle", bounds),
    seriesOf("Chosen degree", vermilion, "halo", [{ degree, distance }]),
  ];
  const limit = tolerance ? domain.map((edge) => ({ degree: edge, distance: tolerance })) : [];
  const panel: Panel = {
    series: [...measured, seriesOf("Tolerance", GREY, "dashed", limit)],
    caption: measured.some(({ points }) => points.length > 0)
      ? ""
      : "The solver reported no distances.",
    axes: {
      x: { label: "Degree of the common divisor", scale: "whole-numbers", domain },
      y: { label: `Distance (${result.noise})`, scale: "log" },
    },
  };
  const found = `Degree ${degree}, at distance ${shortNumber(distance, 2)}`;
  return { title: degree > 0 ? found : "No common divisor", panels: [panel] };
}

function seriesOf(
  label: string,
  colour: string,
  key: Series["key"],
  rows: DegreeDistance[],
): Series {
  const points = rows
    .filter((row) => row.degree > 0)
    .map((row): Pair => [row.degree, Math.max(row.distance, FLOOR)]);
  return { label, colour, key, points: points.sort(([a], [b]) => a - b) };
}
