// What a decomposition can be asked to add to its answer. `outer` and `inner` always keep their
// normal form, so each equivalent pair comes in a field of its own.
import {
  bestConditioned,
  checkDecompositionBoundSize,
  checkMinimumPhase,
  checkMinimumPhaseRoots,
  decompositionBound,
  minimumPhasePair,
  rootDecompositionBound,
} from "@nearpoly/analysis";
import { ifInTime, type MeasuredPair, type Ordering, type Run } from "@nearpoly/core";
import { writePolynomial } from "@nearpoly/formats";
import { degreeOf, type Components } from "@nearpoly/polynomial";
import type { Analyses, Fields, WrittenPair } from "./fields.js";

/** Refuses what cannot be had before any time goes into solving. */
export function checkAnalyses({ roots, coefficients, lowerBound, minimumPhase }: Fields): void {
  if (lowerBound) checkDecompositionBoundSize(roots?.length ?? degreeOf(coefficients));
  if (minimumPhase && roots) checkMinimumPhaseRoots("The input", roots);
  else if (minimumPhase) checkMinimumPhase("The input", coefficients);
}

export function written({ outer, inner }: Components, order: Ordering): WrittenPair {
  return { outer: writePolynomial(outer, order), inner: writePolynomial(inner, order) };
}

export function analyse(fields: Fields, pair: MeasuredPair, run: Run): Analyses {
  const { roots, coefficients, conditioning, minimumPhase, lowerBound } = fields;
  const analyses: Analyses = {};
  if (!(conditioning || minimumPhase || lowerBound)) return analyses;
  if (degreeOf(pair.inner) < 2) {
    run.note(
      `No polynomial of degree ${degreeOf(pair.outer)} decomposes, at any distance, so there is no equivalent pair and no lower bound to give.`,
    );
    return analyses;
  }
  if (conditioning) {
    const { outer, inner } = pair;
    const best = ifInTime("best-conditioned pair", run, () =>
      bestConditioned({ outer, inner }, conditioning),
    );
    if (best) analyses.conditioned = { ...best, ...written(best, fields) };
  }
  if (minimumPhase) {
    ifInTime("minimum-phase pair", run, () => {
      const stable = minimumPhasePair(pair);
      if (stable) analyses.minimumPhase = written(stable, fields);
      else
        run.note(
          "The nearest composition found has a root on or outside the unit circle, so it has no minimum-phase components.",
        );
    });
  }
  if (lowerBound) {
    ifInTime("lower bound", run, () => {
      analyses.lowerBound = roots
        ? rootDecompositionBound(roots, pair.noise)
        : decompositionBound(coefficients, pair.noise);
    });
  }
  return analyses;
}
