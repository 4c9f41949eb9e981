import { checkMinimumPhase } from "@nearpoly/analysis";
import {
  checkSize,
  inject,
  invalidInput,
  NearpolyError,
  TOKENS,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import { evenErrorsOf, knownErrorsOf, roundingRange, unlessCutShort } from "@nearpoly/evidence";
import { writeNumbers } from "@nearpoly/formats";
import { Vector } from "@nearpoly/kernels";
import { degreeOf, timesPower } from "@nearpoly/polynomial";
import { byDistance, isWithinRounding, zerosAround, type Attempt, type Search } from "./attempt.js";
import { boxcarAttempts } from "./boxcar.js";
import { distinctMultipliers, multipliersOf, peakGain, tapsOf } from "./cascade.js";
import { choose, presented } from "./choose.js";
import type { CascadeResult, Fields } from "./fields.js";
import { judgementOf } from "./judgement.js";
import { linearPhaseAttempts } from "./linear-phase.js";
import { plainAttempts } from "./plain.js";

/** The fits are dense: at this degree they take minutes, and some hundred megabytes. */
const HIGHEST_DEGREE = 4096;

export class CascadeJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"decomposer">) {}

  run(fields: Fields, run: Run): Unreported<CascadeResult> {
    checkFilter(fields);
    const { taps: given, tolerance, noise, subfilterLength } = fields;
    const known = knownErrorsOf(fields, { tolerance });
    const errors = evenErrorsOf(given, known, true);
    const rounding = (roundingRange(given, known, true)?.[1] ?? 0) * given.norm();
    const hints = { tolerance, noise, subfilterLength };
    const session = { solver: this.solver, run, ...hints, known, errors, rounding };
    const attempts = attemptsFor({ session, taps: given }, fields);
    if (attempts.length === 0 && !run.expired)
      run.note("No cascade of the kind asked for has this filter's length and symmetry.");
    const best = choose(attempts, session);
    const { form, subfilter, weights, delay } = best
      ? presented(best, given.length, fields, session)
      : ({ form: "plain", subfilter: given, weights: Vector.of([0, 1]), delay: 0 } as const);

    const cascadeTaps = timesPower(tapsOf({ form, subfilter, weights }), delay).resized(
      given.length,
    );
    const misses = given.minus(cascadeTaps);
    const direct = distinctMultipliers(given);
    const cascade = best ? multipliersOf({ form, subfilter, weights }) : direct;
    const [nearest] = attempts.sort(byDistance);
    return {
      verdict: best ? "found" : "none",
      form,
      subfilter: writeNumbers(subfilter),
      weights: writeNumbers(weights.reversed()),
      delay,
      cascadeTaps: writeNumbers(cascadeTaps),
      tapError: misses.maxAbs(),
      responseError: peakGain(misses),
      multipliers: { direct, cascade, saved: direct - cascade },
      ...(!best && nearest && { nearest: summaryOf(nearest) }),
      distance: misses.norm() / given.norm(),
      noise: "absolute",
      ...(tolerance === undefined &&
        unlessCutShort(judgementOf(attempts, best?.attempt, session), run)),
      answeredBy: best?.attempt.answeredBy,
    };
  }
}

function checkFilter({ taps, form, minimumPhase, noise }: Fields): void {
  checkSize("A cascade", "a degree", degreeOf(taps), HIGHEST_DEGREE);
  if (taps.maxAbs() === 0) throw invalidInput("All the taps are zero.");
  if (minimumPhase && form === "linear-phase")
    throw invalidInput("A minimum-phase cascade has the plain form, not the linear-phase one.");
  if (noise === "relative")
    throw new NearpolyError("unsupported", 'A cascade is fitted under "absolute" noise only.');
  if (minimumPhase) checkMinimumPhase("The filter", taps, "delay");
}

/** The linear-phase form shares multipliers between mirrored taps, so it goes first. */
function attemptsFor(search: Search, fields: Fields): Attempt[] {
  const { form, minimumPhase } = fields;
  const [before, after] = zerosAround(search.taps);
  if (search.taps.length - before - after === 1) return []; // a pure delay
  // No cascade has fewer multipliers than a boxcar's.
  const boxcars = search.session.solver.isAlone ? [] : boxcarAttempts(search, fields);
  if (boxcars.some((each) => isWithinRounding(each, search.session))) return boxcars;
  const linear = form === "plain" || minimumPhase ? [] : linearPhaseAttempts(search);
  // Only an even power of a subfilter of even length can then do better in the plain form.
  const found = linear.filter((attempt) => attempt.found);
  const isDone = found.length > 0 && found.every(({ target }) => target.sections % 2 === 1);
  const all =
    isDone || form === "linear-phase"
      ? linear
      : [...linear, ...plainAttempts(search, linear.length > 0)];
  return [...boxcars, ...all].filter(({ distance }) => Number.isFinite(distance));
}

function summaryOf({ fit, distance }: Attempt): CascadeResult["nearest"] {
  return { form: fit.form, subfilterLength: fit.subfilter.length, distance };
}
