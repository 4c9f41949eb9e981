// The subresultant of order m stands for a divisor of degree n − m. The pivots fall at the true
// degree; the norm of R⁻¹, which is one step of inverse iteration on every column, confirms it.
import type { DegreeSuggestion, RankCandidate, RankProblem, Run } from "@nearpoly/core";
import { SubresultantLattice } from "@nearpoly/kernels";
import { degreeOf } from "@nearpoly/polynomial";
import { orthogonalPivots } from "./orthogonal.js";
import { pairOf, type Pair } from "./pair.js";

/** Random pairs show a fall like this in about 1 of 1000. */
const CLEAR_FALL = 1e3;
/** Beyond this, chance and the looseness of a pivot together leave no doubt. */
const DECISIVE_FALL = 1e6;
/** A smaller fall is still worth a fit, and means a divisor when a flat run of pivots follows it. */
const NOTABLE_FALL = 20;
const FLAT_RUN = 4;
/** A subresultant this far from singular has not drifted there: the next fall is what it seems. */
const WELL_CONDITIONED = 1e-8;
const MAX_SUGGESTIONS = 3;
/** Beyond this degree the O(n³) fallback would take seconds. */
const MAX_DEGREE_FOR_QR = 600;
/** A pivot may exceed the singular value by the square root of the order, and by luck this much more. */
const PIVOT_SLACK = 30;
/** The lattice's rounding looks like a change of the input, of up to about half this size. */
const LEAST_TOLERANCE = 4 * Number.EPSILON;

interface Fall {
  order: number;
  size: number;
}

export function reveal(problem: RankProblem, run: Run): RankCandidate {
  const pair = pairOf(problem, run.random);
  const n = degreeOf(pair.p);
  const firstOrder = n - Math.min(...problem.polynomials.map(degreeOf));
  const lattice = new SubresultantLattice(pair.p, pair.q, n, () => !run.expired);
  if (run.expired) return { gcdDegree: 0, stopped: "time-limit" };

  // Each order adds its rounding, and a pivot within that may as well be zero.
  const pivots = lattice.pivots.map((pivot, m) => (pivot > (m + 1) * Number.EPSILON ? pivot : 0));
  const { tolerance, degree: wanted } = problem;
  const falls = fallsOf(pivots, firstOrder);
  const order =
    (tolerance === undefined
      ? orderOfDivisor(pivots, falls)
      : orderWithin(lattice, tolerance, firstOrder)) ?? n;
  // Short of a decisive fall, a fit may yet choose another fall, or none.
  const decisive = order === falls[0]?.order && falls[0].size >= DECISIVE_FALL;
  const others = decisive ? [] : [...falls.map((fall) => fall.order), n];
  if (wanted !== undefined && n - wanted < pivots.length) others.push(n - wanted);
  const suggestions = [...new Set([order, ...others])].map((each) =>
    suggestionAt(pair, lattice, each),
  );

  const undecided = suggestions[0].distanceAbove === undefined && tolerance === undefined;
  if (!undecided || n > MAX_DEGREE_FOR_QR)
    return { gcdDegree: n - order, suggestions, stopped: "completed" };
  const scaled = orthogonalPivots(pair, problem.noise !== "absolute");
  const gcdDegree = n - (orderOfDivisor(scaled, fallsOf(scaled, firstOrder)) ?? n);
  if (suggestions.every(({ degree }) => degree !== gcdDegree))
    suggestions.push({ degree: gcdDegree });
  return { gcdDegree, suggestions, stopped: "completed", details: { method: "orthogonal" } };
}

/** The notable ones, largest first. */
function fallsOf(pivots: readonly number[], firstOrder: number): Fall[] {
  const floored = pivots.map((pivot) => Math.max(pivot, Number.EPSILON));
  return floored
    .map((pivot, order) => ({ order, size: (floored[order - 1] ?? 1) / pivot }))
    .filter(({ order, size }) => order >= firstOrder && size >= NOTABLE_FALL)
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_SUGGESTIONS);
}

function orderOfDivisor(pivots: readonly number[], [largest]: readonly Fall[]): number | undefined {
  if (!largest) return undefined;
  const { order, size } = largest;
  const staysFlat = pivots[order + FLAT_RUN] > pivots[order] / Math.sqrt(size);
  return size >= CLEAR_FALL || staysFlat ? order : undefined;
}

/** The first order that the tolerance could make singular: ‖S(Δ)‖₂ ≤ √(order + 1) ‖Δ‖. */
function orderWithin(
  lattice: SubresultantLattice,
  tolerance: number,
  firstOrder: number,
): number | undefined {
  const { pivots } = lattice;
  const reach = (order: number): number =>
    Math.max(tolerance, LEAST_TOLERANCE) * Math.sqrt(order + 1);
  const small = pivots.findIndex(
    (pivot, m) => m >= firstOrder && pivot <= PIVOT_SLACK * Math.sqrt(m + 1) * reach(m),
  );
  if (small < 0) return undefined;
  const { lowerBounds } = lattice.nullVector(pivots.length - 1);
  const order = lowerBounds.findIndex((bound, m) => m >= small && !(bound > reach(m)));
  return order < 0 ? undefined : order;
}

/** Order n stands for coprime. */
function suggestionAt(pair: Pair, lattice: SubresultantLattice, order: number): DegreeSuggestion {
  const degree = degreeOf(pair.p) - order;
  const { v, u, lowerBounds } = lattice.nullVector(Math.min(order, lattice.pivots.length - 1));
  const above = order === 0 ? 1 : (lowerBounds[order - 1] ?? 0);
  return {
    degree,
    ...(degree > 0 && { cofactors: pair.cofactors(v, u) }),
    ...(above > WELL_CONDITIONED && { distanceAbove: above / Math.sqrt(order + 1) }),
  };
}
