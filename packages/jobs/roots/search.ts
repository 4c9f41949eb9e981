// Gathers structures from the GCD solver and from clusters of roots, and keeps the richest one that
// is believed and that no simpler one refutes.
import { askGcdSolver, type Resolved } from "@nearpoly/core";
import { levelOf, refutes, ROUNDOFF, toleranceModel } from "@nearpoly/evidence";
import {
  degreeOf,
  derivative,
  preciseRoots,
  rootError,
  separationOf,
  type Noise,
} from "@nearpoly/polynomial";
import type { Fields } from "./fields.js";
import { FAIRLY_SHARP, judge, LOUDEST_NOISE, type Reading, type Subject } from "./judge.js";
import { fromClusters, fromCofactors, linearCofactors } from "./proposals.js";
import { refineRoots, type Structure } from "./refine.js";

/** Rings that overlap belong to few distinct roots, so only so many counts of them are tried. */
const MOST_HIDDEN_ROOTS = 12;
/** Beyond this many distinct roots in all, the solver's own search is the better one. */
const MOST_DISTINCT_ROOTS = 64;
/** Each set of clusters costs a dense fit. */
const MOST_CLUSTER_SETS = 8;
/** Rounding to four digits leaves relative errors up to 5e-4, and a cluster's cost is a maximum. */
const COSTLIEST_CLUSTER = 2e-3;

export type Finding = Reading & { answeredBy?: string };

export function searchStructures(
  solver: Resolved<"gcdSolver">,
  subject: Subject,
  { tolerance: given, noise }: Fields,
): { best?: Finding; doubtful?: Finding } {
  const { p, roots, floating, run } = subject;
  // Even a tolerance of zero must leave room for the fit's own roundoff.
  const tolerance = given === undefined ? undefined : Math.max(given, Number.EPSILON);
  const findings: Finding[] = [];
  const consider = (structure: Structure | undefined, answeredBy?: string): void => {
    if (!structure || findings.some(({ fit }) => isSame(fit, structure))) return;
    const reading =
      tolerance === undefined
        ? judge(subject, structure)
        : withinTolerance(subject, structure, tolerance, noise);
    if (reading) findings.push({ ...reading, answeredBy });
  };

  const outcome = askGcdSolver(
    solver,
    { polynomials: [p, derivative(p)], tolerance: given, noise },
    run,
  );
  consider(fromCofactors(degreeOf(p), outcome.cofactors), outcome.candidate.answeredBy);
  const limits =
    tolerance === undefined
      ? { spread: 4 * FAIRLY_SHARP, cost: COSTLIEST_CLUSTER }
      : { spread: Infinity, cost: tolerance * Math.sqrt(p.length) };
  const sets = fromClusters(p, floating.sizes[0], roots, limits);
  const tried = sets.length > MOST_CLUSTER_SETS ? sets.slice(-MOST_CLUSTER_SETS) : sets;
  for (const structure of tried) consider(structure, "root-clusters");

  // p′ hides how p was rounded, so the solver may have stopped at the wrong degree.
  const { firm, loose } = countRoots(subject, tolerance);
  const most = Math.min(MOST_HIDDEN_ROOTS, MOST_DISTINCT_ROOTS - firm, loose - 1);
  for (let hidden = 1; hidden <= most; hidden++) {
    const conditions = degreeOf(p) - firm - hidden;
    if (run.expired || conditions <= (choose(findings)?.fit.conditions ?? 0)) break;
    const cofactors = linearCofactors(p, floating.sizes[0], firm + hidden);
    consider(fromCofactors(degreeOf(p), cofactors), "log-derivative");
  }
  const best = choose(findings);
  const doubtful = findings.find(
    ({ cause, fit }) => cause === "doubtful" && fit.conditions > (best?.fit.conditions ?? 0),
  );
  return { best, doubtful };
}

function choose(findings: readonly Finding[]): Finding | undefined {
  const isRefuted = ({ cause, plain }: Finding): boolean =>
    cause !== "tolerance" &&
    findings.some((other) => other.plain !== plain && refutes(other.plain, plain));
  return findings
    .filter((finding) => finding.cause !== "doubtful" && !isRefuted(finding))
    .sort((a, b) => b.fit.conditions - a.fit.conditions || a.plain.misfit - b.plain.misfit)
    .at(0);
}

/** A root is firm if no believable noise could carry it to its neighbour. */
function countRoots(
  { p, roots, floating }: Subject,
  tolerance: number = LOUDEST_NOISE,
): { firm: number; loose: number } {
  const firm = roots.toArray().filter((z, j) => {
    const reach = p.length * tolerance * rootError(p, floating.sizes[0], z);
    return reach < separationOf(z, roots, (k) => k === j);
  }).length;
  return { firm, loose: roots.length - firm };
}

function withinTolerance(
  { p, run }: Subject,
  structure: Structure,
  tolerance: number,
  noise: Noise = "relative",
): Reading | undefined {
  const fit = refineRoots(p, toleranceModel(p, noise).sizes[0], structure, run);
  if (!fit || fit.misfit > tolerance) return undefined;
  const level = Math.max(levelOf(fit), ROUNDOFF / Math.sqrt(p.length));
  return { plain: fit, fit, level, simple: preciseRoots(fit.cofactor, run), cause: "tolerance" };
}

/** The same multiplicities, at roots much nearer to their counterparts than to each other. */
function isSame(fit: Structure, start: Structure): boolean {
  if (fit.roots.length !== start.roots.length) return false;
  return fit.roots.toArray().every((z, j) => {
    const radius = FAIRLY_SHARP * separationOf(z, fit.roots, (k) => k === j);
    return start.multiplicities.some(
      (m, k) => m === fit.multiplicities[j] && start.roots.get(k).minus(z).abs() <= radius,
    );
  });
}
