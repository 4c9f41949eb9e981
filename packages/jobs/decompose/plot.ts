import type { Figure, Series, Unreported } from "@nearpoly/core";
import { readPolynomial, writePairs } from "@nearpoly/formats";
import { GREY, groupedRoots, styled } from "@nearpoly/plots";
import { degreeOf, rootsOf } from "@nearpoly/polynomial";
import type { DecomposeResult, Fields } from "./fields.js";

export function rootsFigure(fields: Fields, result: Unreported<DecomposeResult>): Figure {
  const points = fields.roots ?? rootsOf(fields.coefficients);
  const [outer, inner] = [result.outer, result.inner].map((p) =>
    readPolynomial("The result", p, fields),
  );
  if (degreeOf(inner) < 2)
    return { title: "No decomposition", panels: [{ series: [styled(0, "Input", points)] }] };
  const given: Series = { label: "Input", points: writePairs(points), colour: GREY, key: "halo" };
  const { title, panels } = groupedRoots({ outer, inner }, [given]);
  const prefix = result.verdict === "none" ? "No decomposition: the nearest has " : "";
  return { title: prefix + title, panels };
}
