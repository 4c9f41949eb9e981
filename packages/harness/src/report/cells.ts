// Figures, as the tables write them.
import { OUTCOMES } from "../results/outcome.js";
import type { Gap } from "../results/ranking.js";
import type { Measured, Statistics } from "../results/summary.js";
import { NOTHING } from "./table.js";

export const RATE = ["success", "95% interval"];
export const COUNTS = ["trials", ...OUTCOMES.slice(1)];
/** Marks a difference that is within chance. */
export const CHANCE = "†";

export function scientific(value?: number, digits: number = 2): string {
  if (value === undefined) return NOTHING;
  return value === 0 ? "0" : value.toExponential(digits - 1).replace("e+", "e");
}

export function duration(seconds?: number): string {
  if (seconds === undefined) return NOTHING;
  const [value, unit] = seconds < 1 ? [1000 * seconds, "ms"] : [seconds, "s"];
  return `${Number(value.toPrecision(value < 10 ? 2 : 3))} ${unit}`;
}

/** Only all is 100, and only none is 0. */
export function percent(value: number): string {
  const rounded = Math.round(value);
  if (value === rounded || rounded % 100 !== 0) return String(rounded);
  return Math.min(Math.max(value, 0.1), 99.9).toFixed(1);
}

/** A count or a ratio reads best as it is. */
export function plain(value: number, digits: number = 2): string {
  return value >= 1 && value < 1000
    ? String(Number(value.toPrecision(3)))
    : scientific(value, digits);
}

export function rateCells({ counts, trials, successRate, interval }: Statistics): string[] {
  if (counts.unsupported === trials) return [NOTHING, NOTHING];
  return [`${percent(100 * successRate)}%`, interval.map((x) => percent(100 * x)).join("–")];
}

export function countCells({ counts, trials }: Statistics): string[] {
  return [trials, ...OUTCOMES.slice(1).map((outcome) => counts[outcome])].map(String);
}

export function measuredCell({ value, interval }: Measured = {}): string {
  if (value === undefined) return NOTHING;
  return interval ? `${percent(value)}% (${interval.map(percent).join("–")})` : plain(value);
}

function gapCell(gap: Gap | undefined, write: (value: number) => string): string {
  if (!gap) return NOTHING;
  const interval = gap.interval ? ` (${gap.interval.map(write).join(" to ")})` : "";
  return `${write(gap.value)}${interval}${gap.withinChance ? ` ${CHANCE}` : ""}`;
}

/** In percentage points. */
export function pointsCell(gap?: Gap): string {
  return gapCell(gap, (value) =>
    String(Number((100 * value).toFixed(Math.abs(value) < 0.01 ? 1 : 0))),
  );
}

export function ratioCell(gap?: Gap): string {
  const isPlain = (value: number): boolean => value >= 0.001 && value < 1e4;
  return gapCell(gap, (x) => (isPlain(x) ? String(Number(x.toPrecision(2))) : scientific(x, 1)));
}
