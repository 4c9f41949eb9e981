import type { Vector } from "@nearpoly/kernels";
import { realIfPossible, trimmed, type Polynomial } from "@nearpoly/polynomial";
import { invalidInput, NearpolyError, quoted, type ErrorCode } from "./errors.js";
import { isRecord } from "./options.js";

/** `role` opens a sentence, as in "The numerator". */
export function checkNumbers(role: string, values: Vector): void {
  if (values.length === 0) throw invalidInput(`${role} is empty.`);
  if (values.isFinite()) return;
  const kind = Number.isNaN(values.maxAbs()) ? "NaN" : "an infinite value";
  throw invalidInput(`${role} contains ${kind}.`);
}

/** A copy without leading zeros, real if all its coefficients are. */
export function checkedPolynomial(role: string, p: Polynomial): Polynomial {
  checkNumbers(role, p);
  if (p.maxAbs() === 0) throw invalidInput(`${role} is the zero polynomial.`);
  return trimmed(realIfPossible(p));
}

export function checkWholeNumber(role: string, value: unknown, least: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && (value as number) >= least)) return;
  throw invalidInput(`${role} must be a whole number from ${least}, not ${quoted(value)}.`);
}

/** Refuses anything but an object with only these fields. */
export function checkFields(
  what: string,
  value: unknown,
  fields: readonly string[],
  code: ErrorCode,
): void {
  if (!isRecord(value))
    throw new NearpolyError(code, `Expected an object as ${what}, not ${quoted(value)}.`);
  const unknown = Object.keys(value).find(
    (name) => value[name] !== undefined && !fields.includes(name),
  );
  if (unknown === undefined) return;
  throw new NearpolyError(
    code,
    `Unknown field ${quoted(unknown)} in ${what}: the valid ones are ${fields.join(", ")}.`,
  );
}

/** For work on dense matrices, which must stop at some size. `work` opens a sentence. */
export function checkSize(work: string, measure: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw new NearpolyError(
    "unsupported",
    `${work} takes ${measure} of up to ${limit}, not ${size}.`,
  );
}
