import type { FieldValues, OptionFields, Pair, Report, Settings, Verdict } from "@nearpoly/core";
import type { Noise } from "@nearpoly/polynomial";

export const FIELDS = {
  coefficients: { type: "polynomial", alias: "polynomial", description: "the polynomial" },
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type RootsOptions = Settings & OptionFields<typeof FIELDS>;

export interface RootsResult extends Report {
  /** "found" when some root is multiple. */
  verdict: Verdict;
  /** Distinct, by real and then imaginary part. */
  roots: Pair[];
  multiplicities: number[];
  /** How far each root may lie from the true one, if the multiplicities are right. */
  errors: number[];
  /** From the input to the nearest polynomial with these multiplicities. */
  distance: number;
  noise: Noise;
}
