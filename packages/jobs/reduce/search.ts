// Gathers common factors from the GCD solver and from the sites, and keeps the one of highest degree
// that is believed and that no smaller one refutes.
import { askGcdSolver, type GcdAnswer, type Resolved, type Run } from "@nearpoly/core";
import { isExplained, refutes } from "@nearpoly/evidence";
import { byCost, degreeOf, rootsOf, type Polynomial } from "@nearpoly/polynomial";
import type { Fields } from "./fields.js";
import { judgeAtSites, judgeByJump, type Reading, type Subject } from "./judge.js";
import { measureFactors, refineFactors, type FactorFit } from "./refine.js";
import { divisorOf, occupies, pairsIn, sitesOf, type Site } from "./sites.js";

/** Each set of sites costs a dense fit. */
const MOST_SITE_SETS = 8;

export interface Session extends Pick<Fields, "tolerance" | "noise"> {
  solver: Resolved<"gcdSolver">;
  run: Run;
}

export function commonDivisor(
  session: Session,
  polynomials: Polynomial[],
  degree?: number,
): GcdAnswer {
  const { solver, run, tolerance, noise } = session;
  return askGcdSolver(solver, { polynomials, degree, tolerance, noise }, run);
}

export type Finding = Reading & { answeredBy?: string };

/** `nearest` is the first factor beyond the best that was fitted and not believed. */
export function searchFactors(
  session: Session,
  subject: Subject,
): { best?: Finding; nearest?: FactorFit } {
  const { fraction, roots, floating, run } = subject;
  const outcome = commonDivisor(session, fraction);
  const offered = fitOf(subject, outcome);
  const offeredRoots = rootsOf(outcome.divisor);
  const fits: FactorFit[] = [];
  const findings: Finding[] = [];
  const keep = (fit: FactorFit, reading: Reading | undefined, answeredBy?: string): void => {
    fits.push(fit);
    if (reading) findings.push({ ...reading, answeredBy });
  };

  for (const sites of setsOf(sitesOf(roots[0], roots[1]))) {
    if (offered && occupies(offeredRoots, sites)) {
      keep(offered, judgeAtSites(subject, offered, sites), outcome.candidate.answeredBy);
      continue;
    }
    const start = divisorOf(sites);
    const inField = fraction.some((p) => p.isComplex) ? start : start.realPart();
    const fit = refineFactors(fraction, floating, inField, run);
    if (fit) keep(fit, judgeAtSites(subject, fit, sites), "root-clusters");
  }
  if (offered && !fits.includes(offered)) {
    const next = (): number => nextMisfit(session, subject, offered.conditions);
    keep(offered, judgeByJump(subject, offered, next), outcome.candidate.answeredBy);
  }

  const best = findings
    .filter(({ plain }) => !fits.some((other) => refutes(other, plain)))
    .sort((a, b) => b.plain.conditions - a.plain.conditions || a.plain.misfit - b.plain.misfit)
    .at(0);
  return { best, nearest: fits.find((fit) => fit.conditions > (best?.fit.conditions ?? 0)) };
}

/** Of sets that cancel equally many pairs, the tightest. */
function setsOf(sites: readonly Site[]): Site[][] {
  return byCost(sites)
    .filter((set, i, sets) => i === 0 || pairsIn(set) > pairsIn(sets[i - 1]))
    .slice(-MOST_SITE_SETS);
}

/** The solver's factors, refined unless they are exact already. */
function fitOf({ fraction, floating, run }: Subject, outcome: GcdAnswer): FactorFit | undefined {
  if (outcome.verdict === "none") return undefined;
  const measured = measureFactors(fraction, floating, outcome);
  if (isExplained(measured, floating)) return measured;
  return refineFactors(fraction, floating, outcome.divisor, run) ?? measured;
}

/** A real factor may need two more degrees to take in one more pair. */
function nextMisfit(session: Session, subject: Subject, degree: number): number {
  const highest = Math.min(...subject.fraction.map(degreeOf));
  const misfits = [degree + 1, degree + 2]
    .filter((next) => next <= highest)
    .map(
      (next) => fitOf(subject, commonDivisor(session, subject.fraction, next))?.misfit ?? Infinity,
    );
  return Math.min(...misfits);
}
