// Series differ in shape as well as in colour, so that they stay apart in any eye and in print.
import type { Series } from "@nearpoly/core";

/** From Okabe and Ito, "Color Universal Design", 2008. Their yellow is too faint on white. */
export const COLOURS = {
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  orange: "#e69f00",
  purple: "#cc79a7",
  sky: "#56b4e9",
  black: "#000000",
} as const;
export const PALETTE: readonly string[] = Object.values(COLOURS);
/** For what is there only to be compared with. */
export const GREY = "#8c8c8c";

/** How each kind of marker or legend entry is drawn, around the origin. */
export const KEYS = {
  line: { d: "M-9,0H9", "stroke-width": 2 },
  thin: { d: "M-9,0H9", "stroke-width": 1 },
  band: { d: "M-9,0H9", "stroke-width": 5 },
  dashed: { d: "M-9,0H9", "stroke-width": 2, "stroke-dasharray": "4 3" },
  dot: { d: circle(1.75), "stroke-width": 3.5 },
  ring: { d: circle(4.5), "stroke-width": 1.5 },
  halo: { d: circle(8), "stroke-width": 1.5 },
  times: { d: "M-4,-4L4,4M-4,4L4,-4", "stroke-width": 1.5 },
  plus: { d: "M-5,0H5M0,-5V5", "stroke-width": 1.5 },
  triangle: { d: "M-5,3.5L0,-5L5,3.5z", "stroke-width": 1.5 },
  square: { d: "M-4,-4h8v8h-8z", "stroke-width": 1.5 },
  diamond: { d: "M-5,0L0,-5L5,0L0,5z", "stroke-width": 1.5 },
} satisfies Record<Series["key"], object>;

export interface LegendEntry {
  label: string;
  colour: string;
  /** The default is a line. */
  key?: Series["key"];
  /** For its key and its label, so that a page can hide them with its marks. */
  className?: string;
}

function circle(r: number): string {
  return `M${r},0A${r},${r} 0 1 1 ${-r},0A${r},${r} 0 1 1 ${r},0`;
}
