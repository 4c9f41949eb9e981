import type { Figure, JobDefinition, Series } from "@nearpoly/core";
import type { Read } from "@nearpoly/formats";
import { chart } from "./chart.js";
import { plane } from "./plane.js";
import { toSvg, type Plot } from "./svg.js";

/** More would not fit a screen. */
const MOST_IN_A_ROW = 3;
/** In pixels. A narrower panel would be mostly margins. */
const LEAST_WIDTH = 300;

/** Those of these kinds, for each entry of a matrix. */
export function figuresOf(
  { id, plots = {} }: JobDefinition,
  kinds: readonly string[],
  reads: Read[][],
  result: object,
): Figure[] {
  const { entries } = result as { entries?: object[][] };
  const isMatrix = reads.flat().length > 1;
  return reads.flatMap((row, i) =>
    row.flatMap(({ fields, notation }, j) =>
      kinds.map((kind): Figure => {
        const { title, panels } = plots[kind](
          fields as never,
          (entries?.[i][j] ?? result) as never,
        );
        const place = isMatrix ? `Input ${j + 1} to output ${i + 1}` : undefined;
        return {
          title: isMatrix ? `${id} of ${reads.length} × ${row.length} transfer functions` : title,
          panels: panels.map((panel) => ({
            ...(notation.variable === "s" && { boundary: "imaginary-axis" }),
            ...panel,
            caption: [place, panel.caption].filter(Boolean).join(". "),
          })),
        };
      }),
    ),
  );
}

/** The text of an SVG file, of at most `room` pixels across. The last figure gives the title. */
export function drawFigures(figures: readonly Figure[], room: number = Infinity): string {
  const panels = figures.flatMap((figure) => figure.panels);
  const inPlane = panels.flatMap(({ axes, series }) =>
    axes ? [] : series.flatMap(({ points }) => points),
  );
  const listed = panels
    .flatMap(({ series }) => series)
    .filter(({ points, unlisted }) => points.length > 0 && !unlisted);
  const isFirst = ({ label, colour }: Series, i: number): boolean =>
    listed.findIndex((other) => other.label === label && other.colour === colour) === i;
  const wanted = panels.length > MOST_IN_A_ROW ? 2 : panels.length;
  const fitting = Math.max(1, Math.floor(room / LEAST_WIDTH));
  const columns = panels.some(({ height }) => height) ? 1 : Math.min(wanted, fitting);
  const plots = panels.map((panel): Plot.PlotOptions => {
    const plot = panel.axes ? chart(panel, panel.axes) : plane(panel, inPlane);
    const excess = Math.max(0, plot.width! - Math.floor(room / columns));
    // A square stays square.
    return {
      ...plot,
      width: plot.width! - excess,
      height: plot.height! - (panel.height ? 0 : excess),
    };
  });
  return toSvg(plots, { title: figures.at(-1)?.title, legend: listed.filter(isFirst), columns });
}
