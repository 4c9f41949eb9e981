// Gathers structures from the GCD solver, from clusters of roots and from the logarithmic derivative.
import { askGcdSolver, type GcdProblem, type Resolved } from "@nearpoly/core";
import { clustersOf, degreeOf, derivative } from "@nearpoly/polynomial";
import { crowdedAt, crowdedFactor, isMostlyRings, likelyClusters } from "./crowding.js";
import type { Fields } from "./fields.js";
import {
  costedClusters,
  fromClusters,
  fromCofactors,
  linearCofactors,
  type Structure,
} from "./proposals.js";
import { inputOf, isSmall, type Input } from "./readings.js";

/** Rings that overlap belong to few distinct roots, so only so many counts of them are tried. */
const MOST_HIDDEN_ROOTS = 12;
/** Beyond this many distinct roots in all, the solver's own search is the better one. */
const MOST_DISTINCT_ROOTS = 64;
/** Each set of clusters costs a fit. */
const MOST_CLUSTER_SETS = 8;
/** Rings that louder noise makes overlap too widely to be told apart. */
const LOUDEST_FOR_RINGS = 1e-3;

/** From the solver's divisor of p and p′: one structure, or none. */
export function* offeredBy(
  solver: Resolved<"gcdSolver">,
  { p, run }: Input,
  { tolerance, noise = "relative", known }: Omit<GcdProblem, "polynomials">,
): Generator<Structure> {
  if (degreeOf(p) < 2) return;
  const problem = { polynomials: [p, derivative(p)], tolerance, noise, known };
  const { cofactors, candidate, verdict } = askGcdSolver(solver, problem, run);
  const offered = fromCofactors(degreeOf(p), cofactors);
  if (offered) yield { ...offered, answeredBy: candidate.answeredBy };
  else if (verdict === "found" && solver.isAlone)
    run.note("The solver's divisor of p and p′ gives no whole multiplicities.");
}

/** `least` is the size of the errors that the input has at the least. */
export function* proposals(
  solver: Resolved<"gcdSolver">,
  input: Input,
  { tolerance, noise }: Pick<Fields, "tolerance" | "noise">,
  least: number,
): Generator<Structure> {
  const { p, sizes, roots, margins, run } = input;
  if (degreeOf(p) < 2) return;
  const limit = tolerance === undefined ? undefined : Math.max(tolerance, Number.EPSILON);
  const firm = degreeOf(p) - crowdedAt(margins, limit ?? LOUDEST_FOR_RINGS).length;
  if (isSmall(p) ? firm < degreeOf(p) : isMostlyRings(margins, limit ?? least))
    yield* offeredBy(solver, input, { tolerance, noise });

  // A tolerance may all be spent on moving one root.
  const costliest = limit && limit * Math.sqrt(p.length);
  const kinds = isSmall(p)
    ? [costedClusters(p, sizes, clustersOf(roots))]
    : likelyClusters(input, crowdedAt(margins, costliest ?? LOUDEST_FOR_RINGS), costliest);
  for (const sets of kinds.map((clusters) => fromClusters(clusters, costliest))) {
    // The tightest is the runner-up of "none", and the others are the richest.
    for (const set of new Set([...sets.slice(0, 1), ...sets.slice(-MOST_CLUSTER_SETS)]))
      yield { ...set, answeredBy: "root-clusters" };
  }

  const factor = !isSmall(p) && !limit && crowdedFactor(input, least);
  if (factor) yield* proposals(solver, inputOf(factor, run), {}, least);

  // p′ hides how p was rounded, so the solver may have stopped at the wrong degree.
  const most = Math.min(firm + MOST_HIDDEN_ROOTS, MOST_DISTINCT_ROOTS, degreeOf(p) - 1);
  for (let count = firm + 1; count <= most && !run.expired; count++) {
    const structure = fromCofactors(degreeOf(p), linearCofactors(p, sizes, count));
    if (structure) yield { ...structure, answeredBy: "log-derivative" };
  }
}

/** The nearest structure alone, as the runner-up of an answer that is certain. */
export function tightest({ p, sizes, roots }: Input): Structure[] {
  return isSmall(p) ? fromClusters(costedClusters(p, sizes, clustersOf(roots)), 0) : [];
}
