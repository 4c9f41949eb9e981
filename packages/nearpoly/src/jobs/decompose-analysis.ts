// What a decomposition can be asked to add to its answer. `outer` and `inner` always keep their
// normal form, so each equivalent pair comes in a field of its own.
import {
  bestConditioned,
  checkDecompositionBoundSize,
  checkMinimumPhase,
  checkMinimumPhaseRoots,
  CONDITIONING_METHODS,
  decompositionBound,
  minimumPhasePair,
  rootDecompositionBound,
  type ConditioningMethod,
} from "@nearpoly/analysis";
import {
  checkedPolynomial,
  checkNumbers,
  invalidInput,
  quoted,
  type DecompositionOutcome,
  type DecompositionRequest,
} from "@nearpoly/core";
import { degreeOf, type Components } from "@nearpoly/polynomial";
import { writePolynomial, type Coefficients, type Ordering } from "../numbers.js";
import { isOn } from "./switches.js";

export const ANALYSIS_FIELDS = ["conditioning", "minimumPhase", "lowerBound"] as const;

export interface AnalysisOptions {
  /** Also give the best-conditioned equivalent pair, by Su's rule of thumb or by a search. */
  conditioning?: ConditioningMethod;
  /** Also give an equivalent pair with all roots inside the unit circle, as the input's must be. */
  minimumPhase?: boolean;
  /** Also give a distance within which nothing decomposes. */
  lowerBound?: boolean;
}

interface EquivalentPair {
  outer: Coefficients;
  inner: Coefficients;
}

/** Where one that was asked for does not exist, a note says why. */
export interface Analyses {
  /** The condition number is that of the inner polynomial's powers, and fell by the factor `gain`. */
  conditioned?: EquivalentPair & { conditionNumber: number; gain: number };
  minimumPhase?: EquivalentPair;
  /** No decomposable polynomial, of any split, is nearer to the input. */
  lowerBound?: number;
  notes?: string[];
}

type Input = Pick<DecompositionRequest, "input" | "data">;

/** Refuses what cannot be had before any time goes into solving. */
export function checkAnalyses({ input, data }: Input, options: AnalysisOptions): void {
  const { conditioning } = options;
  if (conditioning !== undefined && !CONDITIONING_METHODS.includes(conditioning)) {
    const methods = CONDITIONING_METHODS.map(quoted).join(" or ");
    throw invalidInput(`The conditioning must be ${methods}, not ${quoted(conditioning)}.`);
  }
  if (input === "roots") checkNumbers("The list of roots", data);
  const p = input === "roots" ? undefined : checkedPolynomial("The input", data);
  if (isOn("lowerBound", options.lowerBound)) {
    checkDecompositionBoundSize(p ? degreeOf(p) : data.length);
  }
  if (isOn("minimumPhase", options.minimumPhase)) {
    if (p) checkMinimumPhase("The input", p);
    else checkMinimumPhaseRoots("The input", data);
  }
}

export function analyse(
  { input, data }: Input,
  outcome: DecompositionOutcome,
  options: AnalysisOptions & Ordering,
): Analyses {
  const { noise, notes = [] } = outcome;
  const pair = { outer: outcome.outer, inner: outcome.inner };
  const written = ({ outer, inner }: Components): EquivalentPair => ({
    outer: writePolynomial(outer, options),
    inner: writePolynomial(inner, options),
  });
  if (!ANALYSIS_FIELDS.some((name) => options[name])) return {};
  if (degreeOf(pair.inner) < 2) {
    const reason = `No polynomial of degree ${degreeOf(pair.outer)} decomposes, at any distance, so there is no equivalent pair and no lower bound to give.`;
    return { notes: [...notes, reason] };
  }

  const analyses: Analyses = {};
  if (options.conditioning) {
    const best = bestConditioned(pair, options.conditioning);
    analyses.conditioned = { ...best, ...written(best) };
  }
  if (options.minimumPhase) {
    const stable = minimumPhasePair(pair);
    const reason =
      "The nearest composition found has a root on or outside the unit circle, so it has no minimum-phase components.";
    if (stable) analyses.minimumPhase = written(stable);
    else analyses.notes = [...notes, reason];
  }
  if (options.lowerBound) {
    analyses.lowerBound =
      input === "roots"
        ? rootDecompositionBound(data, noise)
        : decompositionBound(checkedPolynomial("The input", data), noise);
  }
  return analyses;
}
