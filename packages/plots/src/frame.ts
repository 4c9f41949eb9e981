// What every panel has: a frame, two labelled axes, and its series as lines or markers.
import type { Panel, Series } from "@nearpoly/core";
import { GREY, KEYS } from "./style.js";
import { markers, Plot } from "./svg.js";

/** Of the square that holds the points, in pixels. */
const SIDE = 380;
const WIDE_CHART = { width: 720, marginTop: 14 };

/** Every panel leaves the same room for its axes, so that neighbours line up. */
const MARGINS = { marginTop: 34, marginRight: 20, marginBottom: 44, marginLeft: 70 };
/** Both axes are labelled along their middle, without Plot's arrows. */
const X_AXIS = { labelAnchor: "center", labelArrow: "none", grid: true } as const;
const Y_AXIS = { ...X_AXIS, labelOffset: MARGINS.marginLeft - 12 };

export function framed(
  { series, caption = "", height }: Panel,
  x: Plot.ScaleOptions,
  y: Plot.ScaleOptions,
  guide?: Plot.Markish,
): Plot.PlotOptions {
  return {
    ...MARGINS,
    width: SIDE + MARGINS.marginLeft + MARGINS.marginRight,
    height: height ?? SIDE + MARGINS.marginTop + MARGINS.marginBottom,
    ...(height && WIDE_CHART),
    x: { ...X_AXIS, ...x },
    y: { ...Y_AXIS, ...y },
    marks: [
      Plot.frame({ stroke: GREY }),
      Plot.text([caption], { frameAnchor: "top-left", dy: -18, fontWeight: 600 }),
      guide,
      series.map(marksOf),
    ],
  };
}

export function isLine({ key }: Pick<Series, "key">): boolean {
  return ["line", "thin", "band", "dashed"].includes(key);
}

function marksOf({ points, tags = [], ...entry }: Series): Plot.Markish {
  const { label, colour: stroke, key } = entry;
  if (isLine(entry)) {
    const strokeDasharray = key === "dashed" ? KEYS.dashed["stroke-dasharray"] : undefined;
    const strokeWidth = KEYS[key]["stroke-width"];
    return Plot.line(points, {
      stroke,
      strokeWidth,
      strokeDasharray,
      ariaDescription: label,
    });
  }
  const tagged = tags.flatMap((tag, k) => (tag ? k : []));
  return [
    markers(
      points.filter(([x, y]) => Number.isFinite(x + y)),
      entry,
    ),
    Plot.text(
      tagged.map((k) => points[k]),
      { text: tagged.map((k) => tags[k]), dx: 9, dy: -11, textAnchor: "start" },
    ),
  ];
}
