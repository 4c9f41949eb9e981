// One number, in any of the ways that programs write it.
import { quoted } from "@nearpoly/core";
import { Complex, spend, Vector } from "@nearpoly/kernels";
import { valueOfLiteral } from "../expression/literal.js";
import { isFunction } from "../expression/names.js";
import { Parser } from "../expression/parser.js";
import { numberOf } from "../expression/value.js";
import { checkDegree, Unreadable } from "../guards.js";
import type { Context } from "../reading.js";

const UNSIGNED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?(?:[fFL]|_[A-Za-z]\w*|_[48]|_16)?`;
const REAL = new RegExp(`^[+-]?${UNSIGNED}$`);
const IMAGINARY = new RegExp(`^[+-]?${UNSIGNED}[ij]$`);
const COMPLEX = new RegExp(`^\\(?([+-]?${UNSIGNED}) ?([+-]) ?(${UNSIGNED})(?:[ij]|im)\\)?$`);
const PAIR = /^\(([^(),]*),([^(),]*)\)$/;
/** Only digits, and two or more separators or a sign between them: a date, a time or a range. */
const DATE = /^\d+[-/.:]\d+[-/.:]\d|^[+-]?[\d.,]+(?:[ed][-+]?\d+)? ?[-+:] ?[\d.,][-+\d.,ed]*$/i;

/** What people and programs write for a value that they lack. */
const MISSING = /^(n\/a|n\.a\.|null|none|missing|\?+)$/i;

export const isReal = (text: string): boolean => REAL.test(text);
export const isImaginary = (text: string): boolean => IMAGINARY.test(text);

/** A number with a letter that looks like a digit. Alone, I is the imaginary unit. */
function isSlip(text: string): boolean {
  return (
    /^[-+]?[\dOolI.,]{1,40}(e[-+]?\d+)?$/.test(text) &&
    /[Ool]|I[\d.]/.test(text) &&
    !/^[ol]{2,}$/.test(text)
  );
}

/** Whether this is meant as a number, valid or not, and not as a name or a title. */
export function looksNumeric(text: string): boolean {
  if (REAL.test(text) || MISSING.test(text) || isSlip(text)) return true;
  if (/^[+-]?(nan|na|inf|infinity)$/i.test(text)) return true;
  if (/^[+-]?(pi|π)\b|^[+-][ijI]$/.test(text)) return true;
  const call = /^[+-]?(\w+) ?[(\d]/.exec(text)?.[1];
  if (call && isFunction(call)) return true;
  if (!/^[(+\- ]{0,4}\.?\d/.test(text)) return false;
  return !/\p{L}{2}/u.test(text.replace(/sqrt|exp|pi|im|nan|inf/gi, ""));
}

/** Of a string in a list, which may also be a list or an expression of its own. */
export function isQuotedNumber(text: string): boolean {
  return MISSING.test(text) || (looksNumeric(text) && !/\d\s+[-+]?\d|[,;a-df-hk-z]/.test(text));
}

/** A real literal's value. */
function valueOf(literal: string, { notes }: Context): number {
  return valueOfLiteral(
    Number(literal) ? literal : literal.replace(/[fFL]$|_.*/, "").replace(/d/i, "e"),
    notes,
  );
}

/** `inCode` allows arithmetic such as 1-2, which in a table is a date or a slip. */
export function readNumber(text: string, context: Context, inCode: boolean): Complex | number {
  if (REAL.test(text)) return valueOf(text, context);
  const complex = COMPLEX.exec(text);
  if (complex)
    return new Complex(valueOf(complex[1], context), valueOf(complex[2] + complex[3], context));
  const pair = PAIR.exec(text);
  const source = pair ? `complex${text}` : text.replace(/(?<![\p{L}])([ij])(?=[\d.])/u, "$1*");
  if (!inCode && DATE.test(text)) throw new Unreadable(`${quoted(text)} is not a number`);
  if (!inCode && /^\([\d.]+\)$/.test(text)) {
    throw new Unreadable(`${quoted(text)} may be an accountant's negative; write it with its sign`);
  }
  if (MISSING.test(text)) throw new Unreadable(`${quoted(text)} stands where a number belongs`);
  if (isSlip(text))
    throw new Unreadable(
      `${quoted(text)} is not a number: it has a letter for a digit, ${quoted(/[OolI]/.exec(text)![0])}`,
    );
  return numberOf(new Parser(source, undefined, context).equation())!;
}

export function readList(cells: readonly string[], context: Context, inCode: boolean): Vector {
  checkDegree(cells.length - 1);
  // No number is written as 000, unless all are padded alike.
  const group = cells.findIndex(
    (cell, i) => /^0\d\d$/.test(cell) && /^-?\d{1,3}$/.test(cells[i - 1]),
  );
  if (group > 0 && context.layout !== "list" && cells.some((cell) => /^\d\d?$/.test(cell))) {
    throw new Unreadable(
      `${quoted(cells[group])} looks like the thousands of ${cells[group - 1]}; write numbers without separators, or keep them apart with --layout list`,
    );
  }
  return Vector.from(cells.length, (i) => {
    spend(500, "reading the input", i / cells.length);
    try {
      const number = readNumber(cells[i], context, inCode);
      if (Number.isFinite(typeof number === "number" ? number : number.re + number.im))
        return number;
    } catch (thrown) {
      throw thrown instanceof Unreadable ? new Unreadable(thrown.message, cells[i]) : thrown;
    }
    throw new Unreadable("a number is infinite in double precision", cells[i]);
  });
}

/** Where a comma and a space separate numbers, a comma without one may be part of a number. */
export function withoutInnerCommas(line: string, context: Context): string {
  if (!/\d, +[-+\d]/.test(line) || !/\d,\d/.test(line) || context.layout === "list") return line;
  const items = line.split(/,(?=\s)/);
  const joined = items.filter((item) => /\d,\d/.test(item));
  const mayBeThousands = joined.every((item) => /^\s*[-+]?\d{1,3}(,\d{3})+(\.\d*)?\s*$/.test(item));
  const mayBeDecimals =
    !line.includes(".") && joined.every((item) => /^\s*[-+]?\d+,\d+\s*$/.test(item));
  if (context.decimal === "comma" ? mayBeDecimals : context.decimal && mayBeThousands) {
    return items.map((item) => withDecimalPoints(item, context)).join(",");
  }
  const example = quoted(joined[0]?.trim());
  // Right-aligned columns, as in C, leave no space before their widest numbers.
  if (mayBeThousands && !line.includes(",  ")) {
    throw new Unreadable(
      `${example} may be one number or several; say which with --decimal point, --decimal comma or --layout list`,
    );
  }
  if (mayBeThousands || mayBeDecimals) {
    context.notes.add(
      `${example} was read as separate numbers: --decimal comma or point makes it one.`,
    );
  }
  return line;
}

/** Both 1.234,5 and 1,234.5 say which mark is which. */
const GROUPED = {
  comma: /(?<![\d.,])\d{1,3}(?:[. ']\d{3}){1,100}(?=,\d)/g,
  point: /(?<![\d.,])\d{1,3}(?:[, ']\d{3}){1,100}(?=\.\d)/g,
};

/** The decimal mark of text in which no comma separates one number from the next. */
export function decimalMarkOf(text: string, { decimal }: Context): "point" | "comma" {
  if (decimal) return decimal;
  const runs = (text.match(/[\d.,]+/g) ?? []).filter((run) => /\d/.test(run));
  const commas = runs.filter((run) => /\d,\d/.test(run));
  if (commas.length === 0) return "point";
  const saysComma = commas.find((run) => !/^[1-9]\d{0,2}(,\d{3}){1,100}(\.\d*)?$/.test(run));
  const saysPoint = runs.find(
    (run) => /\.\d|,\d{3},/.test(run) && !/^[1-9]\d{0,2}(\.\d{3}){1,100}(,\d*)?$/.test(run),
  );
  if (!saysComma !== !saysPoint) return saysComma ? "comma" : "point";
  const fault = saysPoint
    ? `${quoted(saysPoint)} has a decimal point and ${quoted(saysComma)} a comma`
    : `the comma in ${quoted(commas[0])} may mark decimals or thousands`;
  throw new Unreadable(`${fault}; say which with --decimal comma or --decimal point`);
}

/** With a point as the decimal mark, and without marks between thousands. */
export function withDecimalPoints(
  text: string,
  context: Context,
  mark: "point" | "comma" = decimalMarkOf(text, context),
): string {
  const ungrouped = (digits: string): string => digits.replace(/\D/g, "");
  const joined = text.replace(GROUPED[mark], ungrouped);
  return mark === "point"
    ? joined.replace(/(?<![\d.,])[1-9]\d{0,2}(?:[,']\d{3}){1,100}(?![\d,])/g, ungrouped)
    : joined
        .replace(/(?<![\d.,])[1-9]\d{0,2}(?:[. ]\d{3}){1,100}(?![\d.])/g, ungrouped)
        .replace(/(?<=\d),(?=\d)/g, ".");
}
