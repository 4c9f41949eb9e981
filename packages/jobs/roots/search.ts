// Gathers structures from the GCD solver, from clusters of roots and from the logarithmic derivative.
import { askGcdSolver, type Resolved } from "@nearpoly/core";
import { degreeOf, derivative, envelope } from "@nearpoly/polynomial";
import { crowdedAt, crowdsOf } from "./crowding.js";
import type { Fields } from "./fields.js";
import {
  costedClusters,
  fromClusters,
  fromCofactors,
  linearCofactors,
  type Structure,
} from "./proposals.js";
import { isSmall, type Input } from "./readings.js";

/** Rings that overlap belong to few distinct roots, so only so many counts of them are tried. */
const MOST_HIDDEN_ROOTS = 12;
/** Beyond this many distinct roots in all, the solver's own search is the better one. */
const MOST_DISTINCT_ROOTS = 64;
/** Each set of clusters costs a fit. */
const MOST_CLUSTER_SETS = 8;
/** Rings that louder noise makes overlap too widely to be told apart. */
const LOUDEST_FOR_RINGS = 1e-3;

export function* proposals(
  solver: Resolved<"gcdSolver">,
  input: Input,
  { tolerance, noise = "relative" }: Pick<Fields, "tolerance" | "noise">,
): Generator<Structure> {
  const { p, roots, run } = input;
  if (degreeOf(p) < 2) return;
  const sizes = envelope(p);
  const limit = tolerance === undefined ? undefined : Math.max(tolerance, Number.EPSILON);
  const level = limit ?? LOUDEST_FOR_RINGS;
  const margins = input.discs.margins(sizes);
  const firm = degreeOf(p) - crowdedAt(margins, level).length;
  // A tolerance may all be spent on moving one root.
  const costliest = limit && limit * Math.sqrt(p.length);
  const { kinds, isTangled } = isSmall(p)
    ? { kinds: [costedClusters(p, roots)], isTangled: firm < degreeOf(p) }
    : crowdsOf(input, margins, level, costliest);

  if (isTangled) {
    const outcome = askGcdSolver(
      solver,
      { polynomials: [p, derivative(p)], tolerance, noise },
      run,
    );
    const offered = fromCofactors(degreeOf(p), outcome.cofactors);
    if (offered) yield { ...offered, answeredBy: outcome.candidate.answeredBy };
  }

  for (const sets of kinds.map((clusters) => fromClusters(clusters, costliest))) {
    // The tightest is the runner-up of "none", and the others are the richest.
    for (const set of new Set([...sets.slice(0, 1), ...sets.slice(-MOST_CLUSTER_SETS)]))
      yield { ...set, answeredBy: "root-clusters" };
  }

  // p′ hides how p was rounded, so the solver may have stopped at the wrong degree.
  const most = Math.min(firm + MOST_HIDDEN_ROOTS, MOST_DISTINCT_ROOTS, degreeOf(p) - 1);
  for (let count = firm + 1; count <= most && !run.expired; count++) {
    const structure = fromCofactors(degreeOf(p), linearCofactors(p, sizes, count));
    if (structure) yield { ...structure, answeredBy: "log-derivative" };
  }
}

/** The nearest structure alone, as the runner-up of an answer that is certain. */
export function tightest({ p, roots }: Input): Structure[] {
  return isSmall(p) ? fromClusters(costedClusters(p, roots), 0) : [];
}
