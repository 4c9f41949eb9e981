// What all the charts of a run have in common. A solver keeps its colour and its symbol in every one.
import { PALETTE, Plot, toSvg, type LegendEntry } from "@nearpoly/plots/svg";
import type { ComparisonRun } from "../run.js";

/** Five symbols and seven colours have no common factor, so 35 solvers all look different. */
const SYMBOLS = {
  ring: "circle",
  square: "square2",
  diamond: "diamond2",
  times: "times",
  plus: "plus",
} as const;
/** Narrow enough for its text to be read on a phone. */
const FRAME = { width: 400, height: 250, marginLeft: 48, marginBottom: 42, marginTop: 28 };
/** Pixels between the curves of solvers that tie, and at most between the outermost two. */
const APART = { each: 3, all: 12 };

export interface Chart {
  /** A name for it as a file. */
  file: string;
  svg: string;
}

/** What every mark of one solver takes. The page's filter finds the marks by their class. */
export interface Look {
  stroke: string;
  symbol: Plot.SymbolType;
  className: string;
  dx: number;
  dy: number;
}

export interface Drawing<Point> {
  title: string;
  /** For the file's name, where the title does not tell the chart from others. */
  subject?: string;
  points: Point[];
  x: Plot.ScaleOptions;
  y: Plot.ScaleOptions;
  marksOf(own: Point[], look: Look): Plot.Markish[];
  /** The solvers that also have a dashed line. */
  published?: string[];
}

export function drawChart<Point extends { solver: string }>(
  run: ComparisonRun,
  { title, subject = "", points, x, y, marksOf, published = [] }: Drawing<Point>,
): Chart {
  const keys = Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[];
  const legend = run.experiment.solvers
    .map(({ label = "" }, i) => ({
      ...{ label, colour: PALETTE[i % PALETTE.length], key: keys[i % keys.length] },
      className: `solver-${i}`,
    }))
    .filter(({ label }) => points.some(({ solver }) => solver === label));
  const step = Math.min(APART.each, APART.all / legend.length);
  const marks = legend.flatMap(({ label, colour: stroke, key, className }, i) => {
    const shift = step * (i - (legend.length - 1) / 2);
    const own = points.filter(({ solver }) => solver === label);
    return marksOf(own, { stroke, symbol: SYMBOLS[key], className, dx: shift, dy: shift });
  });
  const dashed = legend
    .filter(({ label }) => published.includes(label))
    .map((entry): LegendEntry => ({ ...entry, label: `${entry.label}, published`, key: "dashed" }));
  // A logarithmic scale would leave some of our ticks without a label.
  const axis = Plot.axisX({ ticks: x.ticks, text: x.tickFormat as () => string });
  const words = `${subject} ${title}`.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  return {
    file: `${words.join("-").slice(-80)}.svg`,
    svg: toSvg(
      { ...FRAME, x, y, marks: [axis, ...marks] },
      { title, legend: [...legend, ...dashed] },
    ),
  };
}
