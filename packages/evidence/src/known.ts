// The fields by which users say what they know of the errors, for every job that asks the judge.
import { invalidInput, type KnownErrors } from "@nearpoly/core";

export const KNOWN_ERRORS = {
  digits: {
    type: "integer",
    min: 1,
    max: 17,
    alias: "inputDigits",
    description: "the input was rounded to this many significant digits",
  },
  noiseLevel: {
    type: "number",
    min: 0,
    max: 1,
    description: "the typical error in a coefficient, as a share of its size",
  },
  exact: { type: "boolean", description: "the input has no errors" },
  caution: {
    type: "number",
    min: 1,
    description: "ask this many times the usual odds of a structure",
  },
} as const;

/** Those that were given. `hints` are the fields that would settle the answer without the judge. */
export function knownErrorsOf(fields: KnownErrors, hints: Record<string, unknown>): KnownErrors {
  const given = Object.keys(KNOWN_ERRORS).filter(
    (name) => ![undefined, false].includes(fields[name as "exact"]),
  );
  const [first, second] = given.filter((name) => name !== "caution");
  if (second)
    throw invalidInput(`Give only one of ${first} and ${second}: each says what the errors are.`);
  const hint = Object.keys(hints).find((name) => hints[name] !== undefined);
  if (hint && given.length > 0)
    throw invalidInput(
      `Give only one of ${given[0]} and ${hint}: with ${hint}, the judge is not asked.`,
    );
  return Object.fromEntries(given.map((name) => [name, fields[name as "exact"]]));
}
