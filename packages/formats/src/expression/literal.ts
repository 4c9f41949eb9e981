// A decimal literal as a double, and what is lost on the way.
import { quoted } from "@nearpoly/core";
import { Unreadable } from "../guards.js";

/** Below this, doubles lose digits, and arithmetic on them is many times slower. */
export const SMALLEST_NORMAL = 2 ** -1022;

/** Every whole number with no more digits is a double, and every double is told by 17. */
const DIGITS = { whole: 15, any: 17 };
const LONG = /[1-9](?:\.?\d){17}/;
/** `toExponential` takes no more. */
const MOST_COMPARED = 100;
const ROUNDED = "is rounded: a double cannot hold all its digits.";

export function valueOfLiteral(literal: string, notes: Set<string>): number {
  const value = Number(literal);
  const size = Math.abs(value);
  const isShort =
    literal.length <= DIGITS.whole || (!Number.isInteger(value) && !LONG.test(literal));
  if (isShort && size >= SMALLEST_NORMAL) return value;
  const digits = literal.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  if (digits === "" || size === Infinity) return value;
  if (size === 0) throw new Unreadable(`${quoted(literal)} is too small for double precision`);
  const count = digits.length - /(?<!0)0*$/.exec(digits)![0].length;
  const isLong = count > (/^[-+]?\d+\.?0*$/.test(literal) ? DIGITS.whole : DIGITS.any);
  // A program may print a double to any number of digits.
  const held = (): string =>
    size.toExponential(Math.min(count, MOST_COMPARED) - 1).replace(/e.*|\./g, "");
  const isRounded = (isLong || size < SMALLEST_NORMAL) && !digits.startsWith(held());
  if ((isRounded || size < SMALLEST_NORMAL) && ![...notes].some((note) => note.endsWith(ROUNDED))) {
    notes.add(`The number ${quoted(literal)}, like any other such, ${ROUNDED}`);
  }
  return value;
}

/** For JSON, whose own parser rounds in silence. */
export function checkJsonNumbers(json: string, notes: Set<string>): void {
  if (!/(?<![\d.])\d{16}|(?<![1-9])[1-9]\d{17}|e-\d{3}|\.0{300}/i.test(json)) return;
  const tokens = /"id"\s*:\s*[-\d]+|"[^"\\]*(?:\\.[^"\\]*)*"|(\d[\d.]*(?:e[-+]?\d+)?)/gi;
  for (const [, literal] of json.matchAll(tokens)) if (literal) valueOfLiteral(literal, notes);
}
