// Newton's method (Corless et al., section 5), from the start of their section 3 and in the scale of
// their section 2: the input has norm 1 and a positive leading coefficient, which innerᴹ shares.
//
// In the Hessian's eigenvectors the model is Σ λₖyₖ² − 2pₖyₖ, least at yₖ = pₖ / λₖ. The paper ignores
// small eigenvalues and "prevents large yₖ", and says no more. Here each yₖ is held within a bound
// that shrinks until the step lowers the distance. A negative λₖ, where the model has no minimum,
// counts as |λₖ|, so that the step goes downhill.
import type { DecompositionCandidate, Run, Stopped } from "@nearpoly/core";
import { fromMlMatrix, toRows, type Matrix, type Vector } from "@nearpoly/kernels";
import {
  compose,
  fitOuter,
  leadingOf,
  seriesStart,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { EigenvalueDecomposition } from "ml-matrix";
import { moved, quadraticModel, type QuadraticModel } from "./quadratic-model.js";

/** A distance this small, relative to the input, is rounding. */
const ROUNDING = 4 * Number.EPSILON;
/** Halvings of the bound; these take it from the size of a coefficient to that of its last digit. */
const MAX_HALVINGS = 52;

export interface NewtonOptions {
  maxIterations: number;
  cutoff: number;
  maxStep: number;
  minChange: number;
}

interface NewtonStep {
  eigenvectors: Matrix;
  /** The yₖ. */
  lengths: Vector;
  /** What the model expects the squared distance to fall by. */
  promise: number;
}

export function iterate(
  composed: Polynomial,
  outerDegree: number,
  options: NewtonOptions,
  run: Run,
): DecompositionCandidate {
  const scale = leadingOf(composed).phase().times(composed.norm());
  const target = composed.over(scale);
  const distanceOf = ({ outer, inner }: Components): number =>
    target.minus(compose(outer, inner)).norm();

  const start = seriesStart(target, outerDegree).times(
    leadingOf(target).abs() ** (1 / outerDegree),
  );
  let fit: Components = { outer: fitOuter(target, start), inner: start };
  const finish = (stopped: Stopped, iterations: number): DecompositionCandidate => ({
    outer: fit.outer.times(scale),
    inner: fit.inner,
    stopped,
    iterations,
  });

  for (let iterations = 0; ; iterations++) {
    if (iterations >= options.maxIterations) return finish("iteration-limit", iterations);
    if (run.expired) return finish("time-limit", iterations);
    const distance = distanceOf(fit);
    const model = quadraticModel(target, fit);
    if (!model.hessian.entries.isFinite()) return finish("stalled", iterations);
    const { eigenvectors, lengths, promise } = newtonStep(model, options.cutoff);
    if (promise <= 2 * distance * (options.minChange * distance + ROUNDING)) {
      return finish("converged", iterations);
    }
    let bound = Math.min(options.maxStep, lengths.maxAbs());
    for (let halvings = 0; ; halvings++, bound /= 2) {
      if (halvings > MAX_HALVINGS) return finish("stalled", iterations);
      const held = lengths.map(({ re }) => Math.max(-bound, Math.min(bound, re)));
      const next = moved(fit, eigenvectors.apply(held));
      if (!(distanceOf(next) < distance)) continue;
      fit = next;
      break;
    }
  }
}

function newtonStep({ descent, hessian }: QuadraticModel, cutoff: number): NewtonStep {
  const system = new EigenvalueDecomposition(toRows(hessian), { assumeSymmetric: true });
  const vectors = fromMlMatrix(system.eigenvectorMatrix);
  const sizes = Float64Array.from(system.realEigenvalues, Math.abs);
  const least = cutoff * Math.max(...sizes);
  const slopes = vectors.applyAdjoint(descent);
  const lengths = slopes.weighted(sizes.map((size) => (size > least ? 1 / size : 0)));
  return { eigenvectors: vectors, lengths, promise: slopes.dot(lengths).re };
}
