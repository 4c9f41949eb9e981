// Were these numbers rounded, and where? Each account of them is weighed by the chance that it gives
// these very digits, which is the product of the units of their last places. Rounding leaves nearly
// all of them ending at one place, or after one count of digits. A typed number ends where it likes,
// and pays for that freedom. The same holds in binary, for single precision and fixed point.
import { Complex, Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  fromRoots,
  leadingOf,
  preciseRoots,
  relativeSize,
  type Polynomial,
} from "@nearpoly/polynomial";
import { finestPlaceOf, lengthOf, placesOf, type Radix } from "./places.js";

/** With fewer digits than the first, numbers are typed. The second fills a double. */
const DIGITS = { 10: [3, 16], 2: [12, 53] } as const;
/** A number that was cut to fit a double ends within so many bits once in 500 times. */
const SHORT_BITS = 44;
/** So many numbers show how a polynomial was rounded as well as all would. */
const SAMPLE = 64;
/** How often a list of rounded numbers holds an exact one. */
const EXACT_AMONG_ROUNDED = 0.1;
/** How much rarer than significant decimal digits each other kind of rounding is. */
const RARITY = { places: 0.3, bits: 0.1, binaryPlaces: 1e-3 };
/** How often a polynomial was rounded otherwise than those beside it. */
const ROUNDED_APART = 0.03;
/** More digits than this are not typed in a root. */
const LONGEST_TYPED_ROOT = 10;
/** Multiplying out a few factors leaves less roundoff than this. */
const SAME_PRODUCT = 1e-14;
/** A product of more typed factors than this has more digits than a double. */
const MOST_TYPED_FACTORS = 32;

interface Grid {
  radix: Radix;
  description: string;
  prior: number;
  /** The exponent of the place where a number is cut, from that of its first digit. */
  placeOf(first: number): number;
}

export interface Digits {
  /** For each coefficient, the unit of the place where it would have been cut. */
  units?: Float64Array;
  /** As in "rounded to 4 digits". */
  description?: string;
  /** The log of the odds that it was, against standing as it was typed or computed. */
  logOdds: number;
}

/** As `readNumbers`, unless the polynomials were multiplied out from short roots. */
export function readDigits(polynomials: readonly Polynomial[]): Digits[] {
  const readings = readNumbers(polynomials);
  const isTyped = readings.some(({ units }) => units) && polynomials.every(hasTypedRoots);
  return isTyped ? readings.map(() => ({ logOdds: -Infinity })) : readings;
}

export function readNumbers(polynomials: readonly Vector[]): Digits[] {
  const isShort = polynomials.map((p) => !fillsDoubles(p));
  const shared = gridsOf(polynomials.filter((_, i) => isShort[i]).flatMap(sampleOf));
  return polynomials.map((p, i): Digits => {
    const parts = sampleOf(p);
    // Cutting at a fixed place shortens the smallest number most.
    if (!isShort[i] && isFull(Math.min(...parts.map(Math.abs)))) return { logOdds: -Infinity };
    const [best] = [
      ...shared.map((grid) => ({ grid, odds: logOddsOf(grid, parts) })),
      ...gridsOf(parts).map((grid) => ({
        grid,
        odds: logOddsOf(grid, parts) + Math.log(ROUNDED_APART),
      })),
    ].sort((a, b) => b.odds - a.odds);
    // Whole numbers stand unless zeros pad them, and full doubles unless the small ones were cut.
    const least = isWhole(p) || !isShort[i] ? 0 : -Infinity;
    if (!best || best.odds <= least) return { logOdds: -Infinity };
    return { ...unitsOn(best.grid, p), logOdds: best.odds };
  });
}

/** What the user says, in place of what the digits show. */
export function statedDigits(p: Polynomial, digits: number): Digits {
  return { ...unitsOn(significant(10, digits), p), logOdds: Infinity };
}

/** Whether arithmetic in doubles left its mark: some number uses about every digit. */
export function fillsDoubles(p: Polynomial): boolean {
  return !isShortInBinary(p) && tellingParts(p).some(isFull);
}

function isFull(value: number): boolean {
  return lengthOf([value], 10) >= DIGITS[10][1];
}

/** The radix in which the numbers were written. */
export function radixOf(p: Polynomial): Radix {
  return isShortInBinary(p) || fillsDoubles(p) ? 2 : 10;
}

function isShortInBinary(p: Polynomial): boolean {
  const parts = tellingParts(p);
  return (
    parts.every(Number.isSafeInteger) || parts.every((value) => lengthOf([value], 2) <= SHORT_BITS)
  );
}

/** A 1 at either end comes of dividing by that coefficient, and is exact. */
export function isUnitEnd(p: Polynomial, k: number): boolean {
  return (k === 0 || k === degreeOf(p)) && p.absAt(k) === 1;
}

function tellingParts(p: Polynomial): number[] {
  const parts: number[] = [];
  for (const values of p.im ? [p.re, p.im] : [p.re]) {
    const [first, end] = [
      Number(isUnitEnd(p, 0)),
      values.length - Number(isUnitEnd(p, degreeOf(p))),
    ];
    for (let k = first; k < end; k++) if (values[k] !== 0) parts.push(values[k]);
  }
  return parts;
}

function sampleOf(p: Polynomial): number[] {
  const parts = tellingParts(p);
  const stride = Math.ceil(parts.length / SAMPLE);
  return parts.filter((_, k) => k % stride === 0);
}

function isWhole(p: Polynomial): boolean {
  return tellingParts(p).every(Number.isInteger);
}

function significant(radix: Radix, digits: number): Grid {
  const description = `${digits} ${radix === 2 ? "bits" : "digits"}`;
  const prior = radix === 2 ? RARITY.bits : 1;
  return { radix, description, prior, placeOf: (first) => first - digits + 1 };
}

/** The coarsest that hold all the values: of significant digits, and of places after the point. */
function gridsOf(values: readonly number[]): Grid[] {
  return ([10, 2] as const).flatMap((radix) => {
    const [length, [least, full]] = [lengthOf(values, radix), DIGITS[radix]];
    if (length < least || (radix === 2 && length > SHORT_BITS)) return [];
    const finest = Math.min(0, finestPlaceOf(values, radix));
    const fixed: Grid = {
      radix,
      description: `${-finest} ${radix === 2 ? "binary " : ""}places`,
      prior: radix === 2 ? RARITY.binaryPlaces : RARITY.places,
      placeOf: (first) => Math.max(finest, first - full),
    };
    const isWholeInBinary = radix === 2 && finest === 0;
    return [
      ...(length < full && !isWholeInBinary ? [significant(radix, length)] : []),
      ...(finest < 0 ? [fixed] : []),
    ];
  });
}

/** Against numbers that each end where they like, or that are whole, or that fill a double. */
function logOddsOf({ radix, prior, placeOf }: Grid, values: readonly number[]): number {
  const typed = ([10, 2] as const).map((base) => {
    const choices = Math.min(lengthOf(values, base), DIGITS[10][1]) + 1;
    return values.map((value) => placesOf(value, base)[1] * Math.log(base) - Math.log(choices));
  });
  const exception = (k: number): number => typed[0][k] + Math.log(EXACT_AMONG_ROUNDED);
  let rounded = Math.log(prior);
  for (const [k, value] of values.entries()) {
    const [first, last] = placesOf(value, radix);
    if (last < placeOf(first)) return -Infinity;
    const onGrid = Math.max(placeOf(first) * Math.log(radix), logUlpOf(value));
    rounded += Math.max(onGrid, exception(k));
  }
  const sum = (terms: number[]): number => terms.reduce((a, b) => a + b, 0);
  const computed = values.map((value, k) => Math.max(logUlpOf(value), exception(k)));
  const standing = [...typed, computed].map(sum);
  if (values.every(Number.isInteger)) standing.push(0);
  return rounded - Math.max(...standing);
}

function logUlpOf(value: number): number {
  return Math.log(Math.abs(value)) + Math.log(Number.EPSILON);
}

function unitsOn({ radix, placeOf, description }: Grid, p: Polynomial): Omit<Digits, "logOdds"> {
  const unitOf = (value: number): number =>
    radix ** placeOf(value === 0 ? -Infinity : placesOf(value, radix)[0]);
  const units = Vector.from(p.length, (k) => Math.max(unitOf(p.re[k]), unitOf(p.im?.[k] ?? 0))).re;
  return { units, description };
}

/** (x − 1)(x − 1.001) has the four-digit coefficients of the rounded (x − 1.0005)², but was typed. */
function hasTypedRoots(p: Polynomial): boolean {
  if (degreeOf(p) > MOST_TYPED_FACTORS || fillsDoubles(p)) return false;
  const roots = preciseRoots(p);
  const givesBack = (rounded: Vector): boolean =>
    relativeSize([p], fromRoots(rounded).times(leadingOf(p)).minus(p)) <= SAME_PRODUCT;
  for (let digits = 1; digits <= LONGEST_TYPED_ROOT; digits++) {
    const cut = (value: number, size: number): number => {
      const unit = 10 ** (Math.floor(Math.log10(size)) + 1 - digits);
      return unit * Math.round(value / unit) || 0;
    };
    const asNumber = (z: Complex): Complex => new Complex(cut(z.re, z.abs()), cut(z.im, z.abs()));
    const asQuadratic = (z: Complex): Complex => {
      const { re, im } = asNumber(z);
      const square = im === 0 ? 0 : cut(z.abs() ** 2, z.abs() ** 2) - re * re;
      return new Complex(re, Math.sign(im) * Math.sqrt(square));
    };
    // A pair may have been typed as a quadratic, unless that is the whole polynomial.
    if (givesBack(roots.map(asNumber)) || (degreeOf(p) > 2 && givesBack(roots.map(asQuadratic))))
      return true;
  }
  return false;
}
