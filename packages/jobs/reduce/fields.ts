import type {
  Coefficients,
  FieldValues,
  OptionFields,
  Pair,
  Report,
  Settings,
  Verdict,
} from "@nearpoly/core";
import type { Noise } from "@nearpoly/polynomial";

export const FIELDS = {
  transferFunction: { type: "transferFunction", description: "the transfer function" },
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type ReduceOptions = Settings & OptionFields<typeof FIELDS>;

export interface ReduceResult extends Report {
  /** "found" when something cancelled. */
  verdict: Verdict;
  numerator: Coefficients;
  /** Monic. */
  denominator: Coefficients;
  /** The roots that cancelled, each as often as it did. */
  cancelled: Pair[];
  /** Monic. */
  commonFactor: Coefficients;
  /** From the input to the nearest fraction with that factor. */
  distance: number;
  noise: Noise;
}
