// Which of two fits to believe. One that beats chance goes before one that does not. Otherwise the
// noise model decides that explains its residual better, by restricted maximum likelihood (Patterson
// and Thompson, "Recovery of inter-block information when block sizes are unequal", 1971). With
// weights W, the Jacobian J, and c conditions, a fit at distance δ has
//
//   −log likelihood = c log δ − log det W + ½ log det (Jᴴ W² J) + a constant.
//
// The last term charges each model for the coefficients that its parameters can match at will.
import { chanceDistance, type DecompositionProblem } from "@nearpoly/core";
import { evidenceNeeded, evidenceOf } from "@nearpoly/evidence";
import { triangularFactor } from "@nearpoly/kernels";
import { compose } from "@nearpoly/polynomial";
import { freePowers, linearised, type Fit } from "./fit.js";
import type { Target } from "./target.js";

export interface Judged {
  target: Target;
  fit: Fit;
  evidence: number;
  /** Whether it beats chance, and lies within the tolerance if there is one. */
  convinces: boolean;
}

export function judge(problem: DecompositionProblem, target: Target, fit: Fit): Judged {
  const evidence = evidenceOf(problem, problem.data.minus(compose(fit.outer, fit.inner)));
  const isNear = fit.distance <= (problem.tolerance ?? chanceDistance(Infinity));
  return { target, fit, evidence, convinces: isNear && evidence >= evidenceNeeded(problem) };
}

export function better(a: Judged, b: Judged): Judged {
  if (a.convinces !== b.convinces) return a.convinces ? a : b;
  // Both Jacobians are taken at the same fit, so that their units agree.
  const { target: home, fit: point } = b.evidence > a.evidence ? b : a;
  const free = freePowers(home, point.inner);
  const surprise = ({ target, fit }: Judged): number => {
    const r = triangularFactor(linearised(target, point, free, target.h));
    const parameters = r.columns - 1;
    let sum = (target.weights.length - parameters) * Math.log(fit.distance);
    for (const weight of target.weights) sum -= Math.log(weight);
    for (let j = 0; j < parameters; j++) sum += Math.log(r.get(j, j).abs());
    return sum;
  };
  return surprise(b) < surprise(a) ? b : a;
}
