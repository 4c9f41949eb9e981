// Between the caller's numbers, highest power first, and the vectors that the packages work on.
import {
  invalidInput,
  quoted,
  type Coefficients,
  type Numbers,
  type Ordering,
  type Pair,
} from "@nearpoly/core";
import { Complex, Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { LIMITS } from "./limits.js";

/** Numbers, or text: an expression, or a list or a table as other programs write them. */
export type Input = Numbers | string;

/** `role` opens a sentence, as in "The numerator". */
export function readNumbers(role: string, given: unknown): Vector {
  if (!Array.isArray(given) && !ArrayBuffer.isView(given)) {
    throw invalidInput(`${role} must be a list of numbers, not ${quoted(given)}.`);
  }
  if ("readUInt8" in given || given instanceof DataView) {
    throw invalidInput(
      `${role} is a buffer of bytes: give its text, as from readFileSync(path, "utf8").`,
    );
  }
  const values = given as unknown[];
  if (values.length > LIMITS.degree + 1) {
    throw invalidInput(`${role} has a degree above the limit of ${LIMITS.degree}.`);
  }
  return Vector.from(values.length, (i) => {
    const value = values[i];
    if (typeof value === "number") return value;
    if (
      Array.isArray(value) &&
      value.length === 2 &&
      value.every((part) => typeof part === "number")
    ) {
      return new Complex(value[0], value[1]);
    }
    throw invalidInput(`${role} has ${quoted(value)} where a number or [re, im] belongs.`);
  });
}

export function readPolynomial(role: string, given: unknown, { ascending }: Ordering): Polynomial {
  const values = readNumbers(role, given);
  return ascending ? values : values.reversed();
}

/** Adding zero turns −0 into 0. */
export function writePair({ re, im }: Complex): Pair {
  return [re + 0, im + 0];
}

export function writePairs(values: Vector): Pair[] {
  return values.toArray().map(writePair);
}

export function writeNumbers(values: Vector): Coefficients {
  return values.isComplex ? writePairs(values) : Array.from(values.re, (value) => value + 0);
}

export function writePolynomial(p: Polynomial, { ascending }: Ordering): Coefficients {
  return writeNumbers(ascending ? p : p.reversed());
}
