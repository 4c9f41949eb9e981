// The plan: grow the fit under relative noise, which settles exact input; search under each noise
// model that is still open; polish the fit whose model explains its residual better.
import {
  NearpolyError,
  type DecompositionCandidate,
  type DecompositionProblem,
  type Run,
} from "@nearpoly/core";
import { evidenceNeeded, ROUNDING_DISTANCE } from "@nearpoly/evidence";
import { compose, distanceWeights, type Noise, type Polynomial } from "@nearpoly/polynomial";
import { finishExactly } from "./exact.js";
import { polish, project, withMonicInner, type Fit } from "./fit.js";
import { better, judge, type Judged } from "./judge.js";
import { solveTop } from "./log-derivative.js";
import { growRepeatedly, type Grown } from "./relative.js";
import { search } from "./search.js";
import { everyNthTerm, hasOnlyNthTerms } from "./sparse.js";
import { Effort, stepCost, targetOf, type Target } from "./target.js";

/** A step of more operations than this takes over a quarter of a minute. */
const LARGEST_STEP = 2e11;
/** Growth may take a few of those at most. */
const LONGEST_GROWTH = 5 * LARGEST_STEP;
/** Steps up to this cost are too cheap to be worth saving on a split that looks wrong. */
const CHEAP_STEP = 1e6;
/**
 * For a split that was asked for, and for one of many: the attempts at growth, how many steps of the
 * whole fit they may cost, and the operations for each search.
 */
const CARE = {
  given: { attempts: 12, growth: 1000, search: 1e10 },
  sought: { attempts: 2, growth: 100, search: 2e8 },
};
/** A split that is one of many gets this many starts to show half the evidence that it needs. */
const TRIAL_STARTS = 3;
/** Noise below this makes no false minima. Top coefficients with more may be all noise. */
const SLIGHT_NOISE = 1e-4;
/** At high degree, no more noise than this in the top coefficients can be overcome. */
const RUINOUS_NOISE = 1e-2;
/** Below this distance, the last digits are worth computing in double-double. */
const NEARLY_EXACT = 100 * ROUNDING_DISTANCE;
const THOROUGHLY = { maxSteps: 100, leastGain: 1e-7 };

export function decompose(
  problem: DecompositionProblem,
  run: Run,
  starts: number,
): DecompositionCandidate {
  if (hasOnlyNthTerms(problem))
    return { ...everyNthTerm(problem), noise: "relative", stopped: "completed" };
  const { data, outerDegree, innerDegree, noise } = problem;
  const effort = new Effort(run);
  const relative = targetOf(data, outerDegree, "relative", effort);
  if (stepCost(relative) > LARGEST_STEP) {
    throw new NearpolyError(
      "unsupported",
      `The decomposer "variable-projection" would take too long on degrees ${outerDegree} and ${innerDegree}.`,
    );
  }

  const grown = growIfWorthwhile(problem, relative);
  if (grown?.rows === relative.weights.length && grown.fit.distance < NEARLY_EXACT) {
    return exactAnswer(judge(problem, relative, grown.fit));
  }
  const isSettled = grown?.steady && grown.fit.distance < SLIGHT_NOISE;
  const seeds = grown ? [grown.fit.inner] : [];
  let best: Judged | undefined;
  for (const model of noise ? [noise] : (["absolute", "relative"] satisfies Noise[])) {
    const target = model === "relative" ? relative : targetOf(data, outerDegree, model, effort);
    const found = searchUnder(problem, target, seeds, isSettled ? 0 : starts);
    if (!found) continue;
    if (model === "relative" && found.fit.distance < NEARLY_EXACT) return exactAnswer(found);
    if (!isSettled) seeds.push(found.fit.inner);
    best = best ? better(best, found) : found;
  }
  const answer = best && noisyAnswer(problem, best);
  if (answer && compose(answer.outer, answer.inner).isFinite()) return answer;
  // A fit would cost much and be far away too, or its monic form overflows.
  const stopped = run.expired ? "time-limit" : "stalled";
  return { ...everyNthTerm(problem), noise: "relative", byChance: true, stopped };
}

function careFor({ degreesGiven }: DecompositionProblem): typeof CARE.given {
  return degreesGiven ? CARE.given : CARE.sought;
}

/** Nothing, where the top coefficients show that a start from them would be wasted. */
function growIfWorthwhile(problem: DecompositionProblem, target: Target): Grown | undefined {
  const isCheap = stepCost(target) <= CHEAP_STEP;
  const mayGiveUp = !problem.degreesGiven && !isCheap;
  const top = solveTop(target);
  if (problem.noise === "absolute" && isCheap && top.misfit > SLIGHT_NOISE) return undefined;
  if (mayGiveUp && top.misfit > RUINOUS_NOISE) return undefined;
  const { attempts, growth } = careFor(problem);
  const budget = Math.min(growth * Math.max(stepCost(target), CHEAP_STEP), LONGEST_GROWTH);
  const grown = growRepeatedly(
    target,
    top.start(),
    attempts,
    target.effort.allow(budget),
    !mayGiveUp,
  );
  return mayGiveUp && grown.rows < target.weights.length ? undefined : grown;
}

function searchUnder(
  problem: DecompositionProblem,
  target: Target,
  seeds: Polynomial[],
  starts: number,
): Judged | undefined {
  const attempt = (from: Polynomial[], most: number): Judged | undefined => {
    const fit = search(target, from, { starts: most, operations: careFor(problem).search });
    return fit && judge(problem, target, fit);
  };
  if (problem.degreesGiven || starts <= TRIAL_STARTS) return attempt(seeds, starts);
  const trial = attempt(seeds, TRIAL_STARTS);
  const promises = trial && trial.evidence > evidenceNeeded(problem) / 2;
  return promises ? attempt([trial.fit.inner], starts) : trial;
}

function exactAnswer(judged: Judged): DecompositionCandidate {
  return { ...finishExactly(judged.target, judged.fit), ...reportOf(judged) };
}

function noisyAnswer(problem: DecompositionProblem, judged: Judged): DecompositionCandidate {
  let { target, fit } = judged;
  if (problem.noise === "relative") {
    // The search left the constant term out of the envelope; the distance asked for does not.
    target = { ...target, weights: distanceWeights([target.h], "relative")[0].slice(1) };
    fit = project(target, fit.inner);
  }
  const matters = problem.degreesGiven || judged.evidence > 0 || problem.tolerance !== undefined;
  if (matters) fit = polish(target, fit, THOROUGHLY);
  return {
    ...withMonicInner(fit),
    // Among unknown degrees, that is for the judge to say.
    byChance: problem.degreesGiven && !judged.convinces,
    ...reportOf(judged, fit),
  };
}

function reportOf(
  { target, evidence }: Judged,
  fit?: Fit,
): Omit<DecompositionCandidate, "outer" | "inner"> {
  const { run, iterations, starts } = target.effort;
  const ending = fit?.stopped === "iteration-limit" ? fit.stopped : "converged";
  return {
    noise: target.noise,
    stopped: run.expired ? "time-limit" : ending,
    iterations,
    details: { starts, evidence },
  };
}
