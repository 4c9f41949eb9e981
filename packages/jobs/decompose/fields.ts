import { CONDITIONING_METHODS } from "@nearpoly/analysis";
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
import type { Noise } from "@nearpoly/polynomial";

export const FIELDS = {
  coefficients: {
    type: "polynomial",
    alias: "polynomial",
    description: "the polynomial, or with --roots its roots",
  },
  roots: {
    type: "roots",
    insteadOf: "coefficients",
    description: "the argument is a list of roots",
  },
  outerDegree: {
    type: "integer",
    min: 2,
    alias: "outer",
    description: "the degree of the outer polynomial",
  },
  innerDegree: {
    type: "integer",
    min: 2,
    alias: "inner",
    description: "the degree of the inner polynomial",
  },
  ...KNOWN_ERRORS,
  complete: { type: "boolean", description: "go on until no component decomposes" },
  conditioning: {
    type: "choice",
    choices: CONDITIONING_METHODS,
    description: "add the best-conditioned equivalent pair, by Su's rule or by a search",
  },
  minimumPhase: {
    type: "boolean",
    description: "add an equivalent pair with its roots in the unit circle",
  },
  lowerBound: { type: "boolean", description: "add a distance within which nothing decomposes" },
} as const;

export type Fields = FieldValues<typeof FIELDS>;
export type DecomposeOptions = Settings & OptionFields<typeof FIELDS>;

export interface WrittenPair {
  outer: Coefficients;
  inner: Coefficients;
}

/** Where one that was asked for does not exist, a note says why. */
export interface Analyses {
  /** The condition number is that of the inner polynomial's powers, and fell by the factor `gain`. */
  conditioned?: WrittenPair & { conditionNumber: number; gain: number };
  minimumPhase?: WrittenPair;
  /** No decomposable polynomial, of any split, is nearer to the input. */
  lowerBound?: number;
}

export interface DecomposeResult
  extends Analyses, Report, Partial<Judgement<{ outerDegree: number; innerDegree: number }>> {
  verdict: Verdict;
  outer: Coefficients;
  /** Monic, with a zero constant term. */
  inner: Coefficients;
  /**
   * With `complete`: indecomposable, outermost first, and all but the first monic with no constant
   * term. `outer` and `inner` are then the chain's two halves, `distance` is that of the whole, and
   * `confidence` that of the first split.
   */
  components?: Coefficients[];
  distance: number;
  noise: Noise;
}
