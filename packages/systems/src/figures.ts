// Poles and zeros in their plane, and Bode plots.
import type { Pair, Panel, Series } from "@nearpoly/core";
import { COLOURS } from "@nearpoly/plots";
import { rootsOf, trimmed, type Polynomial } from "@nearpoly/polynomial";
import { continuousRoot, pointAt, ratioAt } from "./response.js";
import type { Plane, System } from "./system.js";

/** Enough for a smooth curve. The frequency of each root is added, so no peak is cut off. */
const POINTS = 400;
/** The response goes on this many decades beyond the roots. */
const MARGIN = 1;
/** A root this far below the largest is at the origin but for its rounding. */
const NEGLIGIBLE = 1e-13;
/** In dB: a root on the axis sends the gain to infinity, and the plot stops this far beyond the rest. */
const SPIKE = 60;

export interface Marked {
  points: Pair[];
  multiplicities?: readonly number[];
}

export function planePanel(plane: Plane, zeros: Marked, poles: Marked, caption?: string): Panel {
  const series = ({ points, multiplicities = [] }: Marked): Pick<Series, "points" | "tags"> => ({
    points,
    tags: multiplicities.map((m) => (m > 1 ? `×${m}` : "")),
  });
  return {
    caption,
    boundary: plane === "s" ? "imaginary-axis" : "unit-circle",
    series: [
      { label: "Zero", key: "ring", colour: COLOURS.blue, ...series(zeros) },
      { label: "Pole", key: "times", colour: COLOURS.vermilion, ...series(poles) },
    ],
  };
}

export type Curve = Omit<Series, "points"> & { fraction: readonly Polynomial[] };

/** Gain and phase. A delay is left out, since it would hide the rest of the phase. */
export function bodePanels({ plane, sampleTime }: System, curves: readonly Curve[]): Panel[] {
  const frequencies = frequenciesOf(curves[0].fraction, plane);
  const drawn = curves.map(({ fraction, ...style }) => {
    let last: number | undefined;
    const points = frequencies.flatMap((frequency) => {
      const value = ratioAt(fraction, pointAt(frequency, plane));
      const gain = 20 * Math.log10(value.abs());
      if (!Number.isFinite(gain)) return [];
      const turns = value.angle() / (2 * Math.PI);
      last = turns + Math.round((last ?? turns) - turns);
      return [{ x: frequency / (sampleTime ?? 1), gain, phase: 360 * last }];
    });
    return { style, points };
  });
  const unit = plane === "z" && !sampleTime ? "sample" : "second";
  const span = [frequencies[0], frequencies[frequencies.length - 1]];
  const domain = span.map((frequency) => frequency / (sampleTime ?? 1)) as Pair;
  const x = { label: `Frequency (radians per ${unit})`, scale: "log" as const, domain };
  const seriesOf = (name: "gain" | "phase"): Series[] =>
    drawn.map(({ style, points }) => ({ ...style, points: points.map((at) => [at.x, at[name]]) }));
  const gains = drawn.flatMap(({ points }) => points.map(({ gain }) => gain));
  const phases = drawn.flatMap(({ points }) => points.map(({ phase }) => phase));
  // A phase that stays within a degree would fill its plot with roundoff.
  const isFlat = phases.length > 0 && phases.every((phase) => Math.abs(phase - phases[0]) < 1);
  const flat = isFlat ? ([-2, 2].map((room) => Math.round(phases[0]) + room) as Pair) : undefined;
  return [
    { series: seriesOf("gain"), axes: { x, y: { label: "Gain (dB)", domain: rangeOf(gains) } } },
    { series: seriesOf("phase"), axes: { x, y: { label: "Phase (degrees)", domain: flat } } },
  ];
}

function frequenciesOf(fraction: readonly Polynomial[], plane: Plane): number[] {
  const roots = fraction
    .flatMap((p) => rootsOf(trimmed(p)).toArray())
    .map((root) => continuousRoot(root, plane))
    .filter((root) => Number.isFinite(root.abs()));
  const largest = Math.max(plane === "z" ? Math.PI : 0, ...roots.map((root) => root.abs())) || 1;
  const sizes = roots.map((root) => root.abs()).filter((size) => size > NEGLIGIBLE * largest);
  const [from, to] = [
    Math.min(largest, plane === "z" ? 1 : Infinity, ...sizes) / 10 ** MARGIN,
    plane === "z" ? Math.PI : largest * 10 ** MARGIN,
  ];
  const even = Array.from({ length: POINTS + 1 }, (_, k) => from * (to / from) ** (k / POINTS));
  const peaks = roots.flatMap(({ re, im }) => [-2, -1, 0, 1, 2].map((k) => im + k * re));
  return [...even, ...peaks.filter((peak) => peak > from && peak < to)].sort((a, b) => a - b);
}

function rangeOf(gains: readonly number[]): Pair | undefined {
  const sorted = gains.toSorted((a, b) => a - b);
  const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const [low, high] = [Math.max(at(0), at(0.05) - SPIKE), Math.min(at(1), at(0.95) + SPIKE)];
  return gains.length > 0
    ? [10 * Math.floor(low / 10 - 0.1), 10 * Math.ceil(high / 10 + 0.1)]
    : undefined;
}
