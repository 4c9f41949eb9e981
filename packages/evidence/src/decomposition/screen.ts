// A quick screen, by which a solver spends its effort, and which stands in for the judge at high
// degree: about −log of the chance that an indecomposable polynomial of the same kind would be fitted
// as well.
//
// A small distance alone says little. Where coefficients are graded, or
// roots are real, a few directions hold nearly all of a polynomial, and any model with that many
// parameters lies close to it.
//
// So the polynomial p and the residual r are compared direction by direction, by their values at
// deg p points z. Any fit can make |p(z)| / |r(z)| large at as many points as it has parameters. The
// others, one for each of the (M − 1)(N − 1) conditions, are the test: the evidence is the sum of the
// logs of the smallest ratios. A point drowned in noise has p ≈ r and adds nothing, and one where the
// residual exceeds the data counts against the fit. Two sets of points serve.
//
// - Points among the roots ask whether the fit has the roots right, to well within their spacing.
//   That convinces by itself, but noise can scramble every root of a true composition.
// - Points spread by the envelope see more. They count only if the residual is noise: one that fades
//   wherever p does is structure that the fit has missed.
import type { DecompositionProblem } from "@nearpoly/core";
import { derivative, envelope, type Noise, type Polynomial } from "@nearpoly/polynomial";
import { pointsByEnvelope, pointsNearRoots, probe, type Sample } from "./probe.js";

export type Split = Pick<DecompositionProblem, "outerDegree" | "innerDegree">;

/** How many conditions a polynomial must meet to have this split. */
export function conditionsOf({ outerDegree, innerDegree }: Split): number {
  return (outerDegree - 1) * (innerDegree - 1);
}

/** A fit this near, coefficient by coefficient, is exact but for the rounding of a long sum. */
export const ROUNDING_DISTANCE = 1e-14;

// The figures below lie between those of true compositions and of chance fits to polynomials with
// Gaussian, graded and heavy-tailed coefficients and with random real roots, at degrees 4 to 60.

/**
 * Splits that the job searched for meet more doubt than one that the user named. `odds` are those
 * against chance that a fit needs. A few conditions cannot show that a residual is noise, so
 * `spread` is taken off the evidence of the spread points, and `floor` off each coefficient's.
 */
const DOUBT = {
  given: { odds: 30, spread: 0, floor: 0 },
  sought: { odds: 1000, spread: 12, floor: 4 },
};
/** The fading that uneven noise shows too, what more costs for each condition, and how much more is fatal. */
const FADING = { least: 1, perCondition: 1 / 6, most: 5, cost: 3, fatal: 2 };
/** With this many conditions and this little fading at the spread points, no roots are needed. */
const PLAINLY_NOISE = { conditions: 30, fading: 2.5 };
/** Values this small beside their terms are rounding errors, and have no ratio. */
const BLUR = 16 * Number.EPSILON;
/** Chance fits to scrambled roots gain up to this with each further condition. */
const BIAS = 0.5;
/** Nine in ten Gaussian values lie in this range, in standard deviations. */
const FLOOR = { low: 0.1, high: 3 };

function doubtOf({ degreesGiven }: DecompositionProblem): typeof DOUBT.given {
  return degreesGiven ? DOUBT.given : DOUBT.sought;
}

/** The evidence below which a fit is put down to chance. */
export function evidenceNeeded(problem: DecompositionProblem): number {
  return Math.log(doubtOf(problem).odds);
}

/** The evidence for a composition that differs from the coefficients by this residual. */
export function evidenceOf(problem: DecompositionProblem, residual: Polynomial): number {
  if (!residual.isFinite()) return -Infinity;
  const doubt = doubtOf(problem);
  const conditions = conditionsOf(problem);
  // Any constant term can be fitted, and a large one would hide the rest.
  const [p, r] = [problem.data.slice(1), residual.slice(1)];
  const tested = conditions / p.length;

  const spread = probe(p, r, pointsByEnvelope(p), conditions, () => 1);
  const gross = conditions * meanOfLeast(spread.map(logRatio), tested);
  const floor = evidenceOfFloor(p, r, conditions, doubt.floor);
  const ifNoise = Math.min(gross, Math.max(0, gross - doubt.spread)) + floor;
  const misfits = r.weighted(envelope(p).map((size) => 1 / size));
  const isNoise =
    misfits.norm() <= ROUNDING_DISTANCE * Math.sqrt(p.length) ||
    (conditions >= PLAINLY_NOISE.conditions && fadingOf(spread, tested) < PLAINLY_NOISE.fading);
  if (isNoise || gross + floor <= 0) return ifNoise;

  // The derivative has no constant term to lose, and its roots are real where those of p are.
  const slope = derivative(problem.data);
  const near = probe(slope, derivative(residual), pointsNearRoots(slope), conditions, (k) => k + 1);
  const usual = Math.min(FADING.most, FADING.least + FADING.perCondition * conditions);
  const excess = Math.max(0, fadingOf(near, tested) - usual);
  const penalty = excess * Math.max(FADING.cost * conditions, ifNoise / FADING.fatal);
  const ofRoots = conditions * meanOfLeast(near.map(logRatio), tested) - BIAS * (conditions - 1);
  return Math.max(ofRoots, ifNoise - penalty);
}

function logRatio({ data, misfit }: Sample): number {
  return Math.log((data + BLUR) / (misfit + BLUR));
}

function meanOfLeast(values: number[], share: number): number {
  const least = Float64Array.from(values)
    .sort()
    .subarray(0, Math.ceil(share * values.length));
  return least.reduce((sum, value) => sum + value) / least.length;
}

/** The log of how far p and r lie below noise of the likelier kind, at the points where p is least. */
function fadingOf(samples: Sample[], tested: number): number {
  const under = (model: Noise): number => {
    const faintest = samples
      .toSorted((a, b) => a.data / a.noise[model] - b.data / b.noise[model])
      .slice(0, Math.ceil((tested * samples.length) / 2));
    const logs = faintest.map(({ data, misfit, noise }) => noise[model] / Math.min(data, misfit));
    return logs.reduce((sum, ratio) => sum + Math.log(ratio), 0) / logs.length;
  };
  return Math.min(under("absolute"), under("relative"));
}

/**
 * Absolute noise fills the gaps of a sparse polynomial, and so lifts its envelope. What shows then is
 * a floor: coefficients that are all about as large as the residual, and far below the envelope.
 */
function evidenceOfFloor(p: Polynomial, r: Polynomial, conditions: number, doubt: number): number {
  const noise = r.norm() / Math.sqrt(conditions);
  const [low, high] = [FLOOR.low * noise, FLOOR.high * noise];
  return envelope(p).reduce((sum, size, k) => {
    const isOnFloor = p.absAt(k) > low && p.absAt(k) < high;
    return isOnFloor ? sum + Math.max(0, Math.log(size / high) - doubt) : sum;
  }, 0);
}
