// A cascade's frequency response over the original filter's, and their difference below.
import type { Figure, Pair, Panel, Series, Unreported } from "@nearpoly/core";
import { counted, readNumbers } from "@nearpoly/formats";
import { fft, fftSize, type Vector } from "@nearpoly/kernels";
import { COLOURS } from "@nearpoly/plots";
import type { CascadeResult, Fields } from "./fields.js";

/** Enough to draw every lobe round, and a short filter smooth. */
const POINTS_PER_TAP = 16;
const FEWEST_POINTS = 1024;
/** A response falls to −∞ dB at each null, so the axis leaves out this share of the lowest values. */
const DEEPEST_SHARE = 0.05;
/** Below the peak by this much, a response holds only rounding. It stands in for an exact zero. */
const ROUNDING_DECIBELS = 340;

const ORIGINAL = { label: "Original", colour: COLOURS.orange, key: "band" } as const;
const CASCADE = { label: "Cascade", colour: COLOURS.blue, key: "line" } as const;
const DIFFERENCE = { label: "Difference", colour: COLOURS.black, key: "line" } as const;

export function responseFigure({ taps }: Fields, result: Unreported<CascadeResult>): Figure {
  const original = { ...ORIGINAL, points: responseOf(taps, taps) };
  if (result.verdict === "none")
    return { title: "No cascade", panels: [panel("Gain", 340, [original])] };
  const cascade = readNumbers("The cascade's taps", result.cascadeTaps);
  const stages = counted(result.weights.length - 1, "stage");
  return {
    title: `${counted(taps.length, "tap")} as ${stages} of a ${result.subfilter.length}-tap subfilter`,
    panels: [
      panel("Gain", 340, [original, { ...CASCADE, points: responseOf(cascade, taps) }]),
      panel("Difference", 190, [{ ...DIFFERENCE, points: responseOf(cascade.minus(taps), taps) }]),
    ],
  };
}

/** Gain in dB against a share of the Nyquist frequency: from 0, or for a complex original from −1. */
function responseOf(taps: Vector, original: Vector): Pair[] {
  const size = fftSize(Math.max(FEWEST_POINTS, POINTS_PER_TAP * original.length));
  const floor = 20 * Math.log10(original.norm()) - ROUNDING_DECIBELS;
  const gains = fft(taps, size).magnitudes();
  const first = original.isComplex ? -size / 2 : 0;
  return Array.from({ length: size / 2 - first + 1 }, (_, index) => {
    const k = first + index;
    return [(2 * k) / size, Math.max(floor, 20 * Math.log10(gains[(k + size) % size]))];
  });
}

function panel(name: string, height: number, series: Series[]): Panel {
  const gains = Float64Array.from(series[0].points, ([, gain]) => gain).sort();
  const low = 10 * Math.floor(gains[Math.floor(DEEPEST_SHARE * gains.length)] / 10) - 10;
  const high = 10 * Math.ceil(gains[gains.length - 1] / 10 + 0.1);
  const x = { label: "Frequency (× π radians per sample)" };
  return { series, height, axes: { x, y: { label: `${name} (dB)`, domain: [low, high] } } };
}
