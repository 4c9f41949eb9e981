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
  zeroMultiplicities: {
    type: "integers",
    min: 1,
    description: "the zeros have these multiplicities",
  },
  poleMultiplicities: {
    type: "integers",
    min: 1,
    description: "the poles have these multiplicities",
  },
  ...KNOWN_ERRORS,
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type ZpkOptions = Settings & OptionFields<typeof FIELDS>;

export type Stability = "stable" | "marginal" | "unstable" | "undecided";

interface Patterns {
  zeroMultiplicities: number[];
  poleMultiplicities: number[];
}

export interface ZpkResult extends Report, WrittenTransfer, Patterns, Partial<Judgement<Patterns>> {
  /** "found" when some zero or pole is multiple. */
  verdict: Verdict;
  /** Distinct, by real and then imaginary part. They are in z, also where the variable is z^-1. */
  zeros: Pair[];
  poles: Pair[];
  zeroErrors: number[];
  poleErrors: number[];
  /** The ratio of the leading coefficients, in s or z. */
  gain: number | Pair;
  /** Of each pole. An integrator has 0. */
  damping: number[];
  /** Of each pole, in radians per second, or per sample with no sample time. Null for z = 0. */
  naturalFrequencies: (number | null)[];
  stability: Stability;
  /** The probability of each answer. */
  stabilityOdds: Record<Exclude<Stability, "undecided">, number>;
  /**
   * Rows of b₀ b₁ b₂ a₀ a₁ a₂, from z⁰ or s² down, whose product is the function. The first has the
   * gain, and the last the poles nearest the boundary, with the zeros nearest to them.
   */
  sections: Coefficients[];
  /** From the input to the nearest function with these multiplicities. */
  distance: number;
}
