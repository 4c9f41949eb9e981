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
import type { Noise } from "@nearpoly/polynomial";
import { SYSTEM_FIELDS } from "@nearpoly/systems";

export const FIELDS = {
  ...SYSTEM_FIELDS,
  degree: { type: "integer", min: 0, description: "cancel this many pole-zero pairs" },
  ...KNOWN_ERRORS,
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type ReduceOptions = Settings & OptionFields<typeof FIELDS>;

/** Its denominator is monic. */
export interface ReduceResult
  extends Report, WrittenTransfer, Partial<Judgement<{ degree: number }>> {
  /** "found" when something cancelled. */
  verdict: Verdict;
  /** The roots that cancelled, each as often as it did. */
  cancelled: Pair[];
  /** Monic. */
  commonFactor: Coefficients;
  /** The largest, in dB, sought beside the 64 roots where it is largest. */
  responseChange: number;
  /** From the input to the nearest fraction with that factor. */
  distance: number;
  noise: Noise;
}
