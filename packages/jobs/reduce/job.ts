import {
  checkedPolynomial,
  inject,
  invalidInput,
  TOKENS,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import { floatingModel, roundedModel, scaledModel } from "@nearpoly/evidence";
import { centringFactor, checkDegree } from "@nearpoly/fitting";
import { writePairs, writePolynomial } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import {
  clustersOf,
  degreeOf,
  divisorDistance,
  leadingOf,
  monic,
  outermost,
  preciseRoots,
  spreadOf,
  timesPower,
  zeroRootCount,
  type Factors,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Fields, ReduceResult } from "./fields.js";
import { sharedAtOrigin } from "./origin.js";
import { commonDivisor, searchFactors, type Session } from "./search.js";

const ROLES = ["The numerator", "The denominator"];
/** The common factor's coefficients may be this many times less certain than the input's. */
const AMPLIFICATION = 300;
/** Looser clusters are listed root by root, however noisy the input. */
const LOOSEST_RING = 1e-3;

type Cancellation = Factors & { distance: number; noise: Noise; answeredBy?: string };

/** Cancels the common poles and zeros of a transfer function, and keeps its gain. */
export class ReduceJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"gcdSolver">) {}

  run(fields: Fields, run: Run): Unreported<ReduceResult> {
    const { numerator, denominator } = fields.transferFunction;
    const session = { solver: this.solver, run, tolerance: fields.tolerance, noise: fields.noise };
    checkDegree(ROLES[0], numerator);
    checkDegree(ROLES[1], denominator);
    const { divisor, cofactors, distance, noise, answeredBy } =
      numerator.maxAbs() === 0
        ? exactly(session, monic(denominator), [Vector.of([0]), Vector.of([1])])
        : cancel(session, [checkedPolynomial(ROLES[0], numerator), denominator]);
    const reduced = [divisor, cofactors[0].over(leadingOf(cofactors[1])), monic(cofactors[1])];
    if (!reduced.every((p) => p.isFinite()))
      throw invalidInput("The fraction overflows when its denominator is made monic.");
    const [commonFactor, above, below] = reduced.map((p) => writePolynomial(p, fields));
    return {
      verdict: degreeOf(divisor) > 0 ? "found" : "none",
      numerator: above,
      denominator: below,
      cancelled: writePairs(cancelledRoots(session, divisor, distance)),
      commonFactor,
      distance,
      noise,
      answeredBy,
    };
  }
}

function exactly(session: Session, divisor: Polynomial, cofactors: Polynomial[]): Cancellation {
  return { divisor, cofactors, distance: 0, noise: session.noise ?? "relative" };
}

function cancel(session: Session, fraction: Polynomial[]): Cancellation {
  if (session.tolerance !== undefined) {
    const answer = commonDivisor(session, fraction);
    return { ...answer, answeredBy: answer.candidate.answeredBy };
  }
  const shared = sharedAtOrigin(fraction);
  if (fraction.some((p) => zeroRootCount(p) < shared))
    session.run.note("Lowest coefficients at the level of roundoff were taken as zero.");
  const rest = fraction.map((p) => p.slice(shared));
  const atOrigin = rest.map(zeroRootCount);
  const found = cancelOffOrigin(
    session,
    rest.map((p, i) => p.slice(atOrigin[i])),
  );
  return {
    ...found,
    divisor: timesPower(found.divisor, shared),
    cofactors: found.cofactors.map((cofactor, i) => timesPower(cofactor, atOrigin[i])),
  };
}

function cancelOffOrigin(session: Session, given: Polynomial[]): Cancellation {
  const { run, noise = "relative" } = session;
  const nothing = exactly(session, Vector.of([1]), given);
  if (given.some((p) => degreeOf(p) === 0)) return nothing;
  const factors = given.map((p, i) => centringFactor(ROLES[i], p));
  const fraction = given.map((p, i) => p.times(factors[i]));
  const digits = roundedModel(given);
  const { best, nearest } = searchFactors(session, {
    fraction,
    roots: fraction.map((p) => preciseRoots(p, run)),
    floating: floatingModel(fraction, noise),
    rounded: digits && scaledModel(digits, factors),
    run,
  });

  const distanceOf = ({ divisor, cofactors }: Factors): number =>
    divisorDistance(fraction, divisor, cofactors, noise);
  if (nearest) {
    const more = nearest.conditions - (best?.fit.conditions ?? 0);
    run.note(
      `${more} near pole${more > 1 ? "s stay" : " stays"} that would cancel at distance ${distanceOf(nearest).toPrecision(2)}: give a larger tolerance if the input is that noisy.`,
    );
  }
  if (!best) return nothing;
  if (best.cause === "rounding") run.note(`The coefficients look rounded to ${digits?.rounding}.`);
  return {
    divisor: best.fit.divisor,
    cofactors: best.fit.cofactors.map((cofactor, i) => cofactor.over(factors[i])),
    distance: distanceOf(best.fit),
    noise,
    answeredBy: best.answeredBy,
  };
}

/** The divisor's roots, with the ring that errors make of a repeated one drawn into its centre. */
function cancelledRoots({ run }: Session, divisor: Polynomial, distance: number): Vector {
  const atOrigin = zeroRootCount(divisor);
  const rest = divisor.slice(atOrigin);
  const roots = preciseRoots(rest.times(centringFactor("The common factor", rest)), run);
  const limit = Math.min(LOOSEST_RING, AMPLIFICATION * Math.max(distance, Number.EPSILON));
  const rings = clustersOf(roots).filter((cluster) => spreadOf(roots, cluster) <= limit);
  for (const { members, centre, separation } of outermost(rings)) {
    const isReal = !divisor.isComplex && Math.abs(centre.im) < separation / 4;
    for (const k of members) roots.set(k, isReal ? centre.re : centre);
  }
  const all = Vector.concat([Vector.zeros(atOrigin), roots]).toArray();
  return Vector.of(all.sort((a, b) => a.re - b.re || a.im - b.im));
}
