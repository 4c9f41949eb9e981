import type { Plot } from "@nearpoly/plots/svg";
import { shortest } from "../shortest.js";

export const PERCENT = { domain: [0, 100], grid: true, ticks: 5, inset: 4 };

/** Logarithmic, for points in order of their degree. */
export function degreeAxis(points: readonly { x: number }[]): Plot.ScaleOptions {
  const degrees = [...new Set(points.map(({ x }) => x))];
  const span = Math.log(degrees.at(-1)! / degrees[0]);
  // The degrees themselves are the ticks, as far as their labels have room.
  let last = 0;
  const ticks = degrees.filter((x) => Math.log(x / last) >= span / 9 && (last = x));
  return { type: "log", label: "degree", inset: 12, ticks, tickFormat: (x: number) => String(x) };
}

/** A logarithmic axis over whole powers of ten. */
export function decades(values: number[], label: string): Plot.ScaleOptions & { domain: number[] } {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  const step = Math.ceil((high - low) / 6);
  const count = Math.ceil((high - low) / step) + 1;
  const ticks = Array.from({ length: count }, (_, i) => Number(`1e${low + i * step}`));
  const tickFormat = (x: number): string =>
    x > 1000 ? x.toExponential().replace("+", "") : shortest(x);
  return {
    type: "log",
    label,
    grid: true,
    domain: [ticks[0], ticks[count - 1]],
    ticks,
    tickFormat,
  };
}
