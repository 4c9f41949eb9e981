import type {
  Coefficients,
  FieldValues,
  Judgement,
  OptionFields,
  Pair,
  Report,
  Settings,
  Verdict,
  WrittenTransfer,
} from "@nearpoly/core";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import { SYSTEM_FIELDS } from "@nearpoly/systems";

export const FIELDS = {
  ...SYSTEM_FIELDS,
  cancel: { type: "integer", min: 0, description: "cancel this many pole-zero pairs first" },
  multiplicities: {
    type: "integers",
    min: 1,
    description: "the poles that are left have these multiplicities",
  },
  ...KNOWN_ERRORS,
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type ResiduesOptions = Settings & OptionFields<typeof FIELDS>;

/** A runner-up that cancels another number of pairs has other poles, which are not known. */
export interface Structure {
  cancel: number;
  multiplicities?: number[];
}

/** Its numerator and denominator are those that are left after cancelling. */
export interface ResiduesResult extends Report, WrittenTransfer, Partial<Judgement<Structure>> {
  /** "found" when a pole is multiple, or something cancelled. */
  verdict: Verdict;
  /** Distinct, by real and then imaginary part. */
  poles: Pair[];
  multiplicities: number[];
  /** For each pole p, the coefficients of 1 / (s − p)ᵏ, or of 1 / (1 − p z⁻¹)ᵏ, from k = 1 up. */
  residues: Pair[][];
  /** The polynomial part, in the order of the numerator. */
  direct: Coefficients;
  poleErrors: number[];
  cancelled: Pair[];
  /**
   * How far the sum of the terms is from the input's frequency response, as a share of its peak,
   * beside up to 64 of the poles.
   */
  recombinationError: number;
  /** The sum of the terms' sizes, as a multiple of that peak. */
  termGrowth: number;
  distance: number;
}
