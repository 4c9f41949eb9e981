import type {
  FieldValues,
  Judgement,
  OptionFields,
  Pair,
  Report,
  Settings,
  Verdict,
} from "@nearpoly/core";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import type { Noise } from "@nearpoly/polynomial";

export const FIELDS = {
  coefficients: { type: "polynomial", alias: "polynomial", description: "the polynomial" },
  multiplicities: {
    type: "integers",
    min: 1,
    description: "find the nearest polynomial whose roots have these multiplicities",
  },
  ...KNOWN_ERRORS,
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type RootsOptions = Settings & OptionFields<typeof FIELDS>;

export interface RootsResult extends Report, Partial<Judgement<{ multiplicities: number[] }>> {
  /** "found" when some root is multiple. */
  verdict: Verdict;
  /** Distinct, by real and then imaginary part. */
  roots: Pair[];
  multiplicities: number[];
  /**
   * How far each root may lie from the true one, if the multiplicities are right: four standard
   * errors, to first order. It is no bound.
   */
  errors: number[];
  /** From the input to the nearest polynomial with these multiplicities. */
  distance: number;
  noise: Noise;
}
