// How numbers were rounded, read from the numbers themselves. Rounding to d significant digits, or
// to a fixed number of places, leaves nearly every number ending at the same place; exact products
// of short numbers end wherever they happen to. The same holds in binary, for single precision and
// fixed point.
import type { Vector } from "@nearpoly/kernels";

interface Base {
  radix: number;
  /** Fewer digits than the first are typed, not rounded; more than the second are a full double. */
  digits: [least: number, most: number];
  /** A rounded number ends this many places early about once in 100 times, and in 1000. */
  early: [unusual: number, exact: number];
  /** The exponents of the first and the last digit that is not zero. */
  span(value: number): [first: number, last: number];
}

const DECIMAL: Base = {
  radix: 10,
  digits: [3, 15],
  early: [2, 3],
  span(value) {
    const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
    return [Number(exponent), Number(exponent) - Math.max(0, mantissa.length - 2)];
  },
};

const BINARY: Base = {
  radix: 2,
  digits: [12, 40],
  early: [6, 10],
  span(value) {
    const first = Math.floor(Math.log2(Math.abs(value)));
    let [last, mantissa] = [first, value / 2 ** first];
    for (; last > first - 53 && !Number.isInteger(mantissa); mantissa *= 2) last--;
    return [first, last];
  },
};

/** The exponents of a number's first digit, and of its last that is not zero. */
export function placesOf(value: number, radix: 2 | 10): [first: number, last: number] {
  return (radix === 2 ? BINARY : DECIMAL).span(value);
}

/** A number that ends far too early to have been rounded is given this share of a unit. */
const EXACT_SHARE = 1e-3;

/** The tails of a quantised filter are a few steps high. */
const MOST_STEPS_IN_LEAST = 32;
/** In steps: roundoff, for words of up to 24 bits. */
const ON_GRID = 1e-8;

export interface Rounding {
  /** For each entry of each vector, the unit of the place where it was rounded. */
  units: Float64Array[];
  /** As in "rounded to 4 digits". */
  description: string;
  /** Three digits are as often typed as rounded. */
  isCoarse: boolean;
}

/** Undefined unless the numbers were plainly rounded. Whole numbers written in full are exact. */
export function roundingOf(vectors: readonly Vector[]): Rounding | undefined {
  return roundingIn(BINARY, vectors) ?? roundingIn(DECIMAL, vectors);
}

/**
 * The coarsest step of which all the numbers are multiples. Quantised taps show theirs with fewer
 * digits than `roundingOf` asks for, and may be whole numbers. It is a power of 2 or of 10, or, if
 * the taps were scaled afterwards, a small fraction of the least of them.
 */
export function stepOf(values: Vector): number {
  const parts = partsOf(values).filter((value) => value !== 0);
  const [binary, decimal] = [BINARY, DECIMAL].map(
    ({ radix, span }) =>
      radix ** parts.reduce((least, value) => Math.min(least, span(value)[1]), Infinity),
  );
  const least = parts.reduce((low, value) => Math.min(low, Math.abs(value)), Infinity);
  const scaled = Array.from({ length: MOST_STEPS_IN_LEAST }, (_, k) => least / (k + 1)).find(
    (step) => parts.every((value) => Math.abs(value / step - Math.round(value / step)) <= ON_GRID),
  );
  return Math.max(binary, decimal, scaled ?? 0);
}

function roundingIn(base: Base, vectors: readonly Vector[]): Rounding | undefined {
  const values = vectors.flatMap(partsOf).filter((value) => value !== 0 && Math.abs(value) !== 1);
  const spans = values.map(base.span);
  const digits = spans.reduce((most, [first, last]) => Math.max(most, first - last + 1), 0);
  const finest = spans.reduce((least, [, last]) => Math.min(least, last), Infinity);
  if (digits < base.digits[0] || digits > base.digits[1]) return undefined;
  // Only decimal whole numbers that are padded with zeros, as 3.142e6 is, can have been rounded.
  const padding = spans.reduce((sum, [first]) => sum + Math.max(0, first - digits + 1), 0);
  if (finest >= 0 && (base === BINARY || padding < base.early[1])) return undefined;

  const placeOf = (first: number): number => Math.max(finest, first - digits + 1);
  const full = spans.filter(([first, last]) => last - placeOf(first) < base.early[0]);
  if (2 * full.length < spans.length) return undefined;

  const unitOf = (value: number): number => {
    if (value === 0) return base.radix ** finest * EXACT_SHARE;
    const [first, last] = base.span(value);
    const place = placeOf(first);
    return base.radix ** place * (last - place >= base.early[1] ? EXACT_SHARE : 1);
  };
  return {
    units: vectors.map(({ re, im }) =>
      re.map((value, k) => Math.hypot(unitOf(value), im ? unitOf(im[k]) : 0)),
    ),
    description: `${digits} ${base === BINARY ? "bits" : "digits"}`,
    isCoarse: digits === DECIMAL.digits[0],
  };
}

function partsOf({ re, im }: Vector): number[] {
  return [...re, ...(im ?? [])];
}
