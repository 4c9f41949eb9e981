import type { FieldValues, InputTypes, KnownErrors, Run } from "@nearpoly/core";
import { CARRIED, type Carried } from "@nearpoly/formats";
import { trimmed, type Polynomial } from "@nearpoly/polynomial";
import { leadingDust } from "./dust.js";

export const SYSTEM_FIELDS = {
  transferFunction: { type: "transferFunction", description: "the transfer function" },
  ...CARRIED,
} as const;

export type SystemFields = FieldValues<typeof SYSTEM_FIELDS> & KnownErrors;

/** Where frequencies lie, and which poles are unstable. */
export type Plane = "s" | "z";

/** The polynomials are in s or z, even where the variable is z^-1. */
export interface System extends Carried, Omit<InputTypes["transferFunction"], "inDelays"> {
  variable: NonNullable<Carried["variable"]>;
  plane: Plane;
}

export function variableOf({ transferFunction, variable }: SystemFields): System["variable"] {
  return transferFunction.inDelays ? "z^-1" : (variable ?? "s");
}

export function planeOf(fields: SystemFields): Plane {
  return variableOf(fields) === "s" ? "s" : "z";
}

/** With a tolerance, or for exact input, every coefficient counts as it stands. */
export function isLiteral({ tolerance, exact }: SystemFields): boolean {
  return tolerance !== undefined || exact === true;
}

/** The input, without the dust that would give it a zero near infinity. */
export function systemOf(fields: SystemFields, run?: Run): System {
  const { transferFunction, sampleTime, delay } = fields;
  const { denominator } = transferFunction;
  const plane = planeOf(fields);
  const given: Polynomial = trimmed(transferFunction.numerator);
  // A conversion gives no more coefficients above than below.
  const isKept = isLiteral(fields) || given.length > denominator.length;
  const dust = isKept ? 0 : leadingDust(given, denominator, plane);
  if (dust > 0)
    run?.note("Highest coefficients of the numerator as small as roundoff were taken as zero.");
  const numerator = given.slice(0, given.length - dust);
  return { numerator, denominator, variable: variableOf(fields), plane, sampleTime, delay };
}
