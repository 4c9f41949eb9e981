// Points in the complex plane, on equal axes. Where they span decades, as the poles of an analog
// filter do, all but the largest would sit on the origin: both axes are then logarithmic away from zero.
import type { Pair, Panel } from "@nearpoly/core";
import { writePairs } from "@nearpoly/formats";
import { Complex, Vector } from "@nearpoly/kernels";
import { framed } from "./frame.js";
import { decade, shortNumber } from "./labels.js";
import { GREY } from "./style.js";
import { Plot } from "./svg.js";

/** A quarter of the points within 1/30 of the farthest would share a dozen pixels. */
const CROWDING = 30;
/** A point this far below the largest is taken for a zero with a rounding error. */
const NEGLIGIBLE = 1e-13;
/** Room around the outermost points, as a share of their span. */
const PADDING = 0.08;
/** Points from a third of the unit circle to three times it are most likely meant against it. */
const NEAR_UNIT_CIRCLE = 3;
const MOST_DECADE_TICKS = 3;

/** `extent` is all that the axes must hold, where several panels share them. */
export function plane(panel: Panel, extent: readonly Pair[]): Plot.PlotOptions {
  const all = extent.map((point) => new Complex(...point));
  const { x, y, suffix } = scalesFor(all.filter((z) => Number.isFinite(z.abs())));
  const circle = writePairs(Vector.from(181, (k) => Complex.polar(1, (k * Math.PI) / 90)));
  // An unlabelled dashed circle is the unit circle in any plot of poles and zeros.
  const guide =
    showsUnitCircle(all) && !suffix
      ? Plot.line(circle, { stroke: GREY, strokeWidth: 1, strokeDasharray: "4 3" })
      : null;
  return framed(
    panel,
    { ...x, label: `Real part${suffix}` },
    { ...y, label: `Imaginary part${suffix}` },
    guide,
  );
}

function showsUnitCircle(points: Complex[]): boolean {
  const largest = Vector.of(points).maxAbs();
  return largest === 0 || (largest >= 1 / NEAR_UNIT_CIRCLE && largest <= NEAR_UNIT_CIRCLE);
}

function scalesFor(points: Complex[]): {
  x: Plot.ScaleOptions;
  y: Plot.ScaleOptions;
  suffix: string;
} {
  const largest = Vector.of(points).maxAbs();
  const moduli = Vector.of(points)
    .magnitudes()
    .filter((size) => size > NEGLIGIBLE * largest)
    .sort();
  if (largest > CROWDING * moduli[Math.floor(moduli.length / 4)]) {
    const scale = logarithmic(moduli[0], largest);
    return { x: scale, y: scale, suffix: " (logarithmic away from 0)" };
  }
  // The origin is always in view, and so is the unit circle where it is drawn.
  const reach = showsUnitCircle(points) ? 1 : 0;
  const [across, up] = (["re", "im"] as const).map((part) => {
    const values = points.map((z) => z[part]);
    return [Math.min(-reach, ...values), Math.max(reach, ...values)];
  });
  const half = (0.5 + PADDING) * Math.max(across[1] - across[0], up[1] - up[0]);
  const [x, y] = [across, up].map(([low, high]) => ({
    domain: [(low + high) / 2 - half, (low + high) / 2 + half],
    ticks: 5,
    tickFormat: (value: number) => shortNumber(value),
  }));
  return { x, y, suffix: "" };
}

function logarithmic(smallest: number, largest: number): Plot.ScaleOptions {
  const [low, high] = [Math.floor(Math.log10(smallest)), Math.ceil(Math.log10(1.3 * largest))];
  const step = Math.ceil((high - low) / MOST_DECADE_TICKS);
  const decades = Array.from(
    { length: Math.floor((high - low) / step) },
    (_, k) => 10 ** (high - k * step),
  );
  return {
    type: "symlog",
    constant: 10 ** low,
    domain: [-(10 ** high), 10 ** high],
    ticks: [0, ...decades.flatMap((size) => [-size, size])],
    tickFormat: decade,
  };
}
