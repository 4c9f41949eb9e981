import {
  askGcdSolver,
  checkedPolynomial,
  hasNoDivisor,
  inject,
  invalidInput,
  TOKENS,
  type GcdAnswer,
  type GcdProblem,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import { CERTAIN, knownErrorsOf, raisedBy } from "@nearpoly/evidence";
import { writePairs, writePolynomial, writeTransfer } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import { degreeOf, leadingOf, monic, timesPower, zeroRootCount } from "@nearpoly/polynomial";
import { isLiteral, LOW_DUST, sharedAtOrigin, systemOf, type System } from "@nearpoly/systems";
import { cancelledRoots } from "./cancelled.js";
import { costOf } from "./cost.js";
import { keepingExactRoots } from "./exact-roots.js";
import type { Fields, ReduceResult } from "./fields.js";

type Cancellation = Pick<GcdAnswer, "divisor" | "cofactors" | "distance" | "noise"> &
  Pick<ReduceResult, "answeredBy" | "responseChange"> &
  Pick<GcdAnswer["candidate"], "judgement">;

/** Cancels the common divisor of a transfer function's two halves, and keeps its gain. */
export class ReduceJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"gcdSolver">) {}

  run(fields: Fields, run: Run): Unreported<ReduceResult> {
    const system = systemOf(fields, run);
    const { divisor, cofactors, judgement, ...rest } = this.cancel(system, fields, run);
    const reduced = [divisor, cofactors[0].over(leadingOf(cofactors[1])), monic(cofactors[1])];
    if (!reduced.every((p) => p.isFinite()))
      throw invalidInput("The fraction overflows when its denominator is made monic.");
    const commonFactor = writePolynomial(divisor, fields);
    return {
      verdict: degreeOf(divisor) > 0 ? "found" : "none",
      // Text in powers of 1/z gives lists in z, unless z^-1 is declared.
      ...writeTransfer(reduced[1], reduced[2], {
        ...fields,
        variable: fields.variable ?? system.plane,
      }),
      cancelled: writePairs(cancelledRoots(divisor, rest.distance, run)),
      commonFactor,
      ...rest,
      ...judgement,
    };
  }

  private cancel(
    { numerator, denominator, plane }: System,
    fields: Fields,
    run: Run,
  ): Cancellation {
    const { degree, tolerance, noise } = fields;
    const known = knownErrorsOf(fields, { degree, tolerance });
    const certain = (degree ?? tolerance) === undefined ? CERTAIN : undefined;
    const exact = {
      distance: 0,
      noise: noise ?? "relative",
      responseChange: 0,
      judgement: certain,
    };
    if (numerator.maxAbs() === 0) {
      const [zero, one] = [Vector.of([0]), Vector.of([1])];
      return degree === 0
        ? { ...exact, divisor: one, cofactors: [zero, denominator] }
        : { ...exact, divisor: monic(denominator), cofactors: [zero, one] };
    }
    const fraction = [checkedPolynomial("The numerator", numerator), denominator];
    const highest = Math.min(...fraction.map(degreeOf));
    if ((degree ?? 0) > highest)
      throw invalidInput(`At most ${highest} of the poles can cancel, not ${degree}.`);

    const shared = isLiteral(fields) ? 0 : Math.min(sharedAtOrigin(fraction), degree ?? Infinity);
    if (fraction.some((p) => zeroRootCount(p) < shared)) run.note(LOW_DUST);
    const polynomials = fraction.map((p) => p.slice(shared));
    const problem = { polynomials, degree: degree && degree - shared, tolerance, noise, known };
    const power = timesPower(Vector.of([1]), shared);
    if (hasNoDivisor(problem)) return { ...exact, divisor: power, cofactors: polynomials };

    const ask = (asked: GcdProblem): GcdAnswer => askGcdSolver(this.solver, asked, run);
    const answer = ask(problem);
    const factors = keepingExactRoots(problem, answer, ask);
    const { answeredBy, judgement } = answer.candidate;
    return {
      divisor: timesPower(factors.divisor, shared),
      cofactors: factors.cofactors,
      distance: factors.distance,
      noise: factors.noise,
      responseChange: costOf(polynomials, factors, plane, run),
      answeredBy,
      judgement: judgement && raisedBy(shared, judgement),
    };
  }
}
