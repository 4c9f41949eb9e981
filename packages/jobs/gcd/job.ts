import { checkDivisorBoundSize, divisorBounds } from "@nearpoly/analysis";
import {
  asJson,
  askGcdSolver,
  ifInTime,
  inject,
  invalidInput,
  TOKENS,
  workOf,
  type GcdAnswer,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import { CERTAIN, closeCall, knownErrorsOf } from "@nearpoly/evidence";
import { writePolynomial } from "@nearpoly/formats";
import { degreeOf } from "@nearpoly/polynomial";
import type { Fields, GcdResult } from "./fields.js";

export class GcdJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"gcdSolver">) {}

  run(fields: Fields, run: Run): Unreported<GcdResult> {
    const { polynomials, degree, tolerance, noise, lowerBound } = fields;
    const highest = Math.min(...polynomials.map(degreeOf));
    if (degree !== undefined && degree > highest) {
      throw invalidInput(
        `A common divisor cannot have degree ${degree}, since one polynomial has degree ${highest}.`,
      );
    }
    if (lowerBound) checkDivisorBoundSize(polynomials);
    const known = knownErrorsOf(fields, { degree, tolerance });
    const answer = askGcdSolver(this.solver, { polynomials, degree, tolerance, noise, known }, run);
    const remarks: Partial<GcdResult> = asJson(remarksOn(answer, run));
    const isTrivial = highest === 0 && (degree ?? tolerance) === undefined;
    const lowerBounds = lowerBound
      ? ifInTime("lower bound", run, () => divisorBounds(polynomials, answer.noise))
      : undefined;
    // An estimate gives way to a proof.
    for (const point of [...(remarks.profile ?? []), ...(remarks.alternatives ?? [])])
      point.distance = Math.max(point.distance, lowerBounds?.[point.degree - 1]?.distance ?? 0);
    return {
      verdict: answer.verdict,
      gcd: writePolynomial(answer.divisor, fields),
      degree: degreeOf(answer.divisor),
      cofactors: answer.cofactors.map((cofactor) => writePolynomial(cofactor, fields)),
      distance: answer.distance,
      noise: answer.noise,
      ...(isTrivial && CERTAIN),
      ...remarks,
      ...(lowerBounds && { lowerBounds }),
      ...workOf(answer.candidate),
    };
  }
}

/** What the solver says beside its answer, as far as it is finite and still applies. */
function remarksOn({ candidate, divisor, refused }: GcdAnswer, run: Run): Partial<GcdResult> {
  const { conditionNumber, judgement } = candidate;
  const alternativeDegree = candidate.alternativeDegree ?? closeCall(judgement)?.degree;
  const profile = candidate.profile?.filter(({ degree, distance }) =>
    Number.isFinite(degree + distance),
  );
  if (refused) {
    run.note(
      `The divisor of degree ${refused.degree} that the solver offered lies too far away, at distance ${refused.distance.toPrecision(3)}.`,
    );
    return { profile: profile ?? [refused] };
  }
  const hasAlternative = Number.isInteger(alternativeDegree);
  if (hasAlternative && !judgement) {
    run.note(
      `Degree ${alternativeDegree} is about as plausible as degree ${degreeOf(divisor)}: give a tolerance or a degree to settle it.`,
    );
  }
  return {
    conditionNumber: Number.isFinite(conditionNumber) ? conditionNumber : undefined,
    alternativeDegree: hasAlternative ? alternativeDegree : undefined,
    profile,
    ...judgement,
  };
}
