// Roots in the plane: common ones circled, and a composition's coloured by group.
import type { Figure, Marker, Pair, Series } from "@nearpoly/core";
import { counted, writePairs } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  preimages,
  rootsOf,
  trimmed,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { shortComplex } from "./labels.js";
import { COLOURS, PALETTE } from "./style.js";

/** Their number is coprime to the palette's, so no pair of shape and colour recurs for 42 series. */
const SHAPES: Marker[] = ["times", "plus", "diamond", "square", "triangle", "ring"];
/** A longer legend would outgrow the plot. */
const MOST_GROUPS_NAMED = 12;

/** The zero polynomial has none to show. */
export function rootPoints(p: Polynomial): Pair[] {
  return writePairs(rootsOf(trimmed(p)));
}

/** The series at this place among several. */
export function styled(index: number, label: string, points: Vector): Series {
  const [colour, key] = [PALETTE[index % PALETTE.length], SHAPES[index % SHAPES.length]];
  return { label, points: writePairs(points), colour, key };
}

export function commonRoots(
  polynomials: readonly Polynomial[],
  count: number,
  common?: Vector,
): Figure {
  const series = polynomials.map((p, i) => styled(i, `Polynomial ${i + 1}`, rootsOf(p)));
  if (common)
    series.push({
      label: "Common root",
      points: writePairs(common),
      colour: COLOURS.black,
      key: "halo",
    });
  return {
    title: count > 0 ? counted(count, "common root") : "No common root",
    panels: [{ series }],
  };
}

/** The inner polynomial takes one value on each group: a root of the outer one. */
export function groupedRoots({ outer, inner }: Components, below: Series[] = []): Figure {
  const outerRoots = rootsOf(outer).toArray();
  // Rounded, so that conjugates are neighbours, the upper one first.
  outerRoots.sort((a, b) => Math.fround(a.re) - Math.fround(b.re) || b.im - a.im);
  const groups = outerRoots.map((outerRoot, i) => ({
    ...styled(i, `inner = ${shortComplex(outerRoot)}`, preimages(inner, Vector.of([outerRoot]))),
    unlisted: outerRoots.length > MOST_GROUPS_NAMED,
  }));
  const title = `${counted(degreeOf(outer), "group")} of ${counted(degreeOf(inner), "root")}`;
  return { title, panels: [{ series: [...below, ...groups] }] };
}
