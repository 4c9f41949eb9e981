// A composition f(g), as the judge sees it. The roots of h may move only as changes in f and g move
// them: a change t in h moves the root z by −t(z) / h′(z). The free directions are those changes, each
// as large as moves the roots by their spacing.
import { Matrix, atPoints, solveUpperAdjoint, triangularFactor, Vector } from "@nearpoly/kernels";
import {
  compose,
  degreeOf,
  derivative,
  leadingOf,
  powersOf,
  rootErrors,
  timesPower,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { ROUNDOFF, type ErrorModel } from "../errors.js";
import type { Reading } from "../judge.js";
import { logOnPurpose, spacingAt } from "../prior.js";
import { spreadsOf } from "../spreads.js";
import { blurredSizes, dimensionOf, logPriorOf, shakenRoots, type Subject } from "../ties.js";

/** One reading for each model. The fit is carried from its own model to each by a linear step. */
export function compositionReadings(
  subject: Subject,
  models: readonly ErrorModel[],
  pair: Components,
): Reading[] {
  const [h] = subject.polynomials;
  const fitted = compose(pair.outer, pair.inner);
  fitted.set(0, h.get(0));
  const roots = shakenRoots(fitted, subject);
  const spacings = roots.toArray().map((root) => spacingAt(root, subject.computed));
  const tangents = tangentsOf(pair).map((tangent) => tangent.resized(h.length));
  const slopes = atPoints(fitted, roots, (at) => at.preciseSlopes(fitted)).map((slope, j) =>
    slope.over(roots.get(j)),
  );
  const moves = tangents.map((tangent) => {
    const ofRoots = atPoints(tangent, roots, (at) => at.preciseValues(tangent)).map((value, j) =>
      value.over(slopes.get(j)).over(spacings[j]),
    );
    return Vector.concat([ofRoots, Vector.of([leadingOf(tangent).over(leadingOf(fitted))])]);
  });
  const units = Vector.of(moves.map((move) => 1 / move.maxAbs())).re;
  const r = triangularFactor(Matrix.fromColumns(moves).weighted(undefined, units));
  const conditions = h.length - tangents.length;

  return models.map((errors) => {
    const [weights] = errors.weights;
    const weighted = Matrix.fromColumns(tangents).weighted(weights, units);
    const residual = Matrix.fromColumns([h.minus(fitted).weighted(weights)]);
    const left = triangularFactor(Matrix.beside([weighted, residual]));
    const distance = left.get(tangents.length, tangents.length).abs();
    const [blurred] = blurredSizes(subject, errors, distance, conditions);
    const onPurpose = logOnPurpose(roots, spacings, rootErrors(fitted, blurred, roots));
    // The rows of T R⁻¹, which has the same singular values as its adjoint.
    const rows = Array.from(weights, (_, k) => solveUpperAdjoint(r, weighted.row(k).conjugate()));
    return {
      errors,
      distance,
      spreads: spreadsOf(Matrix.fromColumns(rows).adjoint(), ROUNDOFF / errors.noiseUnit),
      logPrior: logPriorOf(degreeOf(h) - 1, conditions) + onPurpose,
      dimension: dimensionOf(subject.polynomials),
    };
  });
}

/** How f(g) moves with each coefficient of f, gᵏ, and with each free one of g, f′(g) xᵏ. */
function tangentsOf({ outer, inner }: Components): Polynomial[] {
  const slope = compose(derivative(outer), inner);
  return [
    ...powersOf(inner, degreeOf(outer)),
    ...Array.from({ length: degreeOf(inner) - 1 }, (_, k) => timesPower(slope, k + 1)),
  ];
}
