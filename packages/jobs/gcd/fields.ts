import type { DivisorBound } from "@nearpoly/analysis";
import type {
  Coefficients,
  FieldValues,
  GcdCandidate,
  Judgement,
  OptionFields,
  Report,
  Settings,
  Verdict,
} from "@nearpoly/core";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import type { Noise } from "@nearpoly/polynomial";

export const FIELDS = {
  polynomials: { type: "polynomials", description: "two or more, or one file with all" },
  degree: { type: "integer", min: 0, description: "find the nearest divisor of this degree" },
  ...KNOWN_ERRORS,
  lowerBound: {
    type: "boolean",
    description: "add distances within which no divisor of each degree lies",
  },
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type GcdOptions = Settings & OptionFields<typeof FIELDS>;

export interface GcdResult
  extends
    Report,
    Partial<Judgement<{ degree: number }>>,
    Pick<GcdCandidate, "conditionNumber" | "profile" | "alternativeDegree"> {
  verdict: Verdict;
  /** Monic. */
  gcd: Coefficients;
  degree: number;
  /** input ≈ gcd × cofactor */
  cofactors: Coefficients[];
  distance: number;
  noise: Noise;
  /**
   * With `lowerBound`: for degrees 1, 2, …. No common divisor of that degree or more is nearer.
   * They come from the subresultants, and from Bézout's identity.
   */
  lowerBounds?: DivisorBound[];
}
