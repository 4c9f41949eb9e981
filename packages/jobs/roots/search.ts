// Gathers structures from the GCD solver, from clusters of roots and from the logarithmic derivative.
import { askGcdSolver, type Resolved } from "@nearpoly/core";
import { degreeOf, derivative, envelope, rootError, separationOf } from "@nearpoly/polynomial";
import type { Fields } from "./fields.js";
import { fromClusters, fromCofactors, linearCofactors, type Structure } from "./proposals.js";
import { isSmall, type Input } from "./readings.js";

/** Rings that overlap belong to few distinct roots, so only so many counts of them are tried. */
const MOST_HIDDEN_ROOTS = 12;
/** Beyond this many distinct roots in all, the solver's own search is the better one. */
const MOST_DISTINCT_ROOTS = 64;
/** Each set of clusters costs a dense fit. */
const MOST_CLUSTER_SETS = 8;
/** Rings that louder noise makes overlap too widely to be told apart. */
const LOUDEST_FOR_RINGS = 1e-3;
/** The tightest of n clusters that chance makes has a spread of about 1 / n, and seldom this share of that. */
const RARE_SPREAD = 1e-2;
/** On a ring of noise, roots lie less than 2π times their first-order error apart. */
const RING_REACH = 10;

export function* proposals(
  solver: Resolved<"gcdSolver">,
  input: Input,
  { tolerance, noise = "relative" }: Pick<Fields, "tolerance" | "noise">,
): Generator<Structure> {
  const { p, roots, run } = input;
  if (degreeOf(p) < 2) return;
  const sizes = envelope(p);
  const limit = tolerance === undefined ? undefined : Math.max(tolerance, Number.EPSILON);
  const firm = countFirm(input, sizes, limit ?? LOUDEST_FOR_RINGS);
  if (firm < degreeOf(p)) {
    const outcome = askGcdSolver(
      solver,
      { polynomials: [p, derivative(p)], tolerance, noise },
      run,
    );
    const offered = fromCofactors(degreeOf(p), outcome.cofactors);
    if (offered) yield { ...offered, answeredBy: outcome.candidate.answeredBy };
  }

  const widest = limit || isSmall(p) ? undefined : RARE_SPREAD / degreeOf(p);
  const sets = fromClusters(p, sizes, roots, {
    costliest: limit && limit * Math.sqrt(p.length),
    widest,
  });
  // The tightest is the runner-up of "none", and the others are the richest.
  for (const set of new Set([...sets.slice(0, 1), ...sets.slice(-MOST_CLUSTER_SETS)]))
    yield { ...set, answeredBy: "root-clusters" };

  // p′ hides how p was rounded, so the solver may have stopped at the wrong degree.
  const most = Math.min(firm + MOST_HIDDEN_ROOTS, MOST_DISTINCT_ROOTS, degreeOf(p) - 1);
  for (let count = firm + 1; count <= most && !run.expired; count++) {
    const structure = fromCofactors(degreeOf(p), linearCofactors(p, sizes, count));
    if (structure) yield { ...structure, answeredBy: "log-derivative" };
  }
}

/** A root is firm if no noise of this level could carry it to its neighbour. */
function countFirm({ p, roots }: Input, sizes: Float64Array, level: number): number {
  return roots.toArray().filter((z, j) => {
    const reach = RING_REACH * level * rootError(p, sizes, z);
    return reach < separationOf(z, roots, (k) => k === j);
  }).length;
}

/** The nearest structure alone, as the runner-up of an answer that is certain. */
export function tightest({ p, roots }: Input): Structure[] {
  return isSmall(p) ? fromClusters(p, envelope(p), roots, { costliest: 0 }) : [];
}
