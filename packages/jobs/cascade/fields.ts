import type {
  Coefficients,
  FieldValues,
  Judgement,
  OptionFields,
  Report,
  Settings,
  Verdict,
} from "@nearpoly/core";
import { KNOWN_ERRORS } from "@nearpoly/evidence";
import type { CascadeForm } from "./cascade.js";

export const FIELDS = {
  taps: { type: "taps", description: "the taps, first tap first" },
  form: { type: "choice", choices: ["plain", "linear-phase"], description: "try only this form" },
  subfilterLength: {
    type: "integer",
    min: 3,
    description: "try only subfilters of this many taps",
  },
  minimumPhase: {
    type: "boolean",
    description: "make the subfilter and the weights minimum phase, in the plain form",
  },
  ...KNOWN_ERRORS,
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type CascadeOptions = Settings & OptionFields<typeof FIELDS>;

/** One section, with no length, is no cascade. */
export interface Shape {
  form: CascadeForm;
  sections: number;
  subfilterLength?: number;
}

export interface CascadeResult extends Report, Partial<Judgement<Shape>> {
  /** With "none", the subfilter is the filter itself, and the weights are [1, 0]. */
  verdict: Verdict;
  form: CascadeForm;
  /** First tap first. */
  subfilter: Coefficients;
  /** Highest power first. */
  weights: Coefficients;
  /** Samples of delay before the cascade. */
  delay: number;
  /** What the cascade realises, tap for tap beside the input. */
  cascadeTaps: Coefficients;
  /** The largest error in a tap, and in the frequency response. */
  tapError: number;
  responseError: number;
  /** Distinct magnitudes other than zero. `saved` may be negative. */
  multipliers: { direct: number; cascade: number; saved: number };
  /** With "none": the cascade that came nearest. */
  nearest?: { form: CascadeForm; subfilterLength: number; distance: number };
  /** ‖Δtaps‖ / ‖taps‖ */
  distance: number;
  noise: "absolute";
}
