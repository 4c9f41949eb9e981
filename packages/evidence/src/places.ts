// Where the digits of numbers begin and end.
import type { Vector } from "@nearpoly/kernels";

export type Radix = 2 | 10;

/** The tails of a quantised filter are a few steps high. */
const MOST_STEPS_IN_LEAST = 32;
/** In steps: roundoff, for words of up to 24 bits. */
const ON_GRID = 1e-8;

/** The exponents of a number's first digit, and of its last that is not zero. */
export function placesOf(value: number, radix: Radix): [first: number, last: number] {
  if (radix === 10) {
    const text = Math.abs(value).toExponential();
    const end = text.indexOf("e");
    const first = Number(text.slice(end + 1));
    return [first, first - Math.max(0, end - 2)];
  }
  const first = Math.floor(Math.log2(Math.abs(value)));
  let [last, mantissa] = [first, value / 2 ** first];
  for (; last > first - 53 && !Number.isInteger(mantissa); mantissa *= 2) last--;
  return [first, last];
}

/** The most digits that any of them has. */
export function lengthOf(values: readonly number[], radix: Radix): number {
  return values.reduce((most, value) => {
    const [first, last] = placesOf(value, radix);
    return Math.max(most, first - last + 1);
  }, 0);
}

/** The exponent of the last digit that any of them has. */
export function finestPlaceOf(values: readonly number[], radix: Radix): number {
  return values.reduce((least, value) => Math.min(least, placesOf(value, radix)[1]), Infinity);
}

/**
 * The coarsest step of which all the values are multiples. It is a power of 2 or of 10, or, if they were
 * scaled afterwards, a small fraction of the least of them.
 */
export function stepOf(values: Vector): number {
  const parts = partsOf(values).filter((value) => value !== 0);
  const least = parts.reduce((low, value) => Math.min(low, Math.abs(value)), Infinity);
  const scaled = Array.from({ length: MOST_STEPS_IN_LEAST }, (_, k) => least / (k + 1)).find(
    (step) => parts.every((value) => Math.abs(value / step - Math.round(value / step)) <= ON_GRID),
  );
  return Math.max(2 ** finestPlaceOf(parts, 2), 10 ** finestPlaceOf(parts, 10), scaled ?? 0);
}

export function partsOf({ re, im }: Vector): number[] {
  return [...re, ...(im ?? [])];
}
