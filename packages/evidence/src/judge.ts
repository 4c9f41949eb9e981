// The one rule for comparing structures: Bayes's. A structure puts c conditions on the coefficients,
// and leaves them free in the other directions. Before we see the digits they could lie anywhere along
// those, with the spreads s₁, s₂, …. If the fit misses by r, then under noise σ
//
//   log P(input | structure, σ) = −c log σ − r² / 2σ² − ½ Σ log(σ² + sᵢ²) + Σ log weightₖ.
//
// Where roots are ill-conditioned, many sᵢ of the free model lie below σ. It then explains the input as
// cheaply as any structure does, and nothing is claimed.
import type { ErrorModel } from "./errors.js";

/** A structure, fitted under one model of the errors. */
export interface Reading {
  errors: ErrorModel;
  /** The 2-norm of the weighted residual. */
  distance: number;
  /** Weighted, and one for each free direction. Every other coefficient is a condition. */
  spreads: Float64Array;
  /** More free directions, which spread far beyond any noise: the sum of their logs, up to a constant. */
  far?: { count: number; logVolume: number };
  logPrior: number;
  /** Of each coefficient: 2 where they are complex, and 1 / k where only every k-th is there. */
  dimension: number;
}

export interface Weighed<Structure> {
  /** Readings whose structures are equal as JSON give the same answer. */
  structure: Structure;
  errors: ErrorModel;
  distance: number;
  /** Of the structure and the input together, up to a constant. */
  logProbability: number;
  /** The likeliest σ, given both. It is 0 for exact input. */
  sigma: number;
}

export function weigh<Structure>(structure: Structure, reading: Reading): Weighed<Structure> {
  const {
    errors,
    distance,
    spreads,
    logPrior,
    dimension,
    far = { count: 0, logVolume: 0 },
  } = reading;
  let [conditions, logWeights] = [-spreads.length - far.count, -far.logVolume];
  for (const weights of errors.weights) {
    conditions += weights.length;
    for (const weight of weights) logWeights += Math.log(weight);
  }
  const terms = errors.noiseLevels.map(({ sigma, logPrior: ofNoise }) => {
    let sum = logWeights - conditions * Math.log(sigma) - (distance / sigma) ** 2 / 2;
    for (const spread of spreads) sum -= Math.log(sigma * sigma + spread * spread) / 2;
    return ofNoise + dimension * sum;
  });
  // Roots that repeat round the origin are placed only once.
  const logProbability = logSum(terms) + Math.min(1, dimension) * logPrior;
  const likeliest = errors.noiseLevels[terms.indexOf(Math.max(...terms))]?.sigma ?? 0;
  const sigma = errors.isExact ? 0 : likeliest;
  return { structure, errors, distance, logProbability: logProbability || -Infinity, sigma };
}

/** log Σ exp */
export function logSum(logs: readonly number[]): number {
  const most = logs.reduce((a, b) => (b > a ? b : a), -Infinity);
  if (!Number.isFinite(most)) return most;
  return most + Math.log(logs.reduce((sum, log) => sum + (Math.exp(log - most) || 0), 0));
}
