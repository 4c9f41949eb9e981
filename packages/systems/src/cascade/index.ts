import { checkMinimumPhase } from "@nearpoly/analysis";
import {
  checkNumbers,
  checkWholeNumber,
  invalidInput,
  NearpolyError,
  quoted,
  type Engine,
  type Report,
  type Settings,
  type Verdict,
} from "@nearpoly/core";
import { checkDegree } from "@nearpoly/fitting";
import { Vector } from "@nearpoly/kernels";
import { timesPower } from "@nearpoly/polynomial";
import { Session } from "../session.js";
import { zerosAround, type Attempt, type Search } from "./attempt.js";
import {
  distinctMultipliers,
  multipliersOf,
  peakGain,
  tapsOf,
  type Cascade,
  type CascadeForm,
} from "./cascade.js";
import { byDistance, choose, presented } from "./choose.js";
import { linearPhaseAttempts } from "./linear-phase.js";
import { plainAttempts } from "./plain.js";

export interface CascadeRequest {
  taps: Vector;
  /** Left out, both are tried. */
  form?: CascadeForm;
  /** Left out, every length that fits is tried. */
  subfilterLength?: number;
  /** Make the subfilter and the weights minimum phase. Implies the plain form. */
  minimumPhase?: boolean;
}

export interface CascadeOutcome extends Cascade, Report {
  /** With "none", the subfilter is the filter itself. */
  verdict: Verdict;
  /** Samples of delay before the cascade. */
  delay: number;
  /** What the cascade realises, tap for tap beside the input. */
  cascadeTaps: Vector;
  /** The largest error in a tap, and in the frequency response. */
  tapError: number;
  responseError: number;
  /** Distinct magnitudes other than zero. */
  multipliers: { direct: number; cascade: number; saved: number };
  /** With "none": the cascade that came nearest. */
  nearest?: { form: CascadeForm; subfilterLength: number; distance: number };
  /** ‖Δtaps‖ / ‖taps‖ */
  distance: number;
  noise: "absolute";
}

/** Writes an FIR filter as a tapped cascade of one subfilter. */
export function findCascade(
  engine: Engine,
  request: CascadeRequest,
  settings: Settings,
): CascadeOutcome {
  const session = new Session(engine, "decomposer", settings);
  const given = checkedTaps(request, session);
  const attempts = attemptsFor({ ...request, session, taps: given }, request);
  if (attempts.length === 0 && !session.run.expired)
    session.run.note("No cascade of the kind asked for has this filter's length and symmetry.");
  const best = choose(attempts, session);
  const { form, subfilter, weights, delay } = best
    ? presented(best, given.length, request, session)
    : ({ form: "plain", subfilter: given, weights: Vector.of([0, 1]), delay: 0 } as const);

  const cascadeTaps = timesPower(tapsOf({ form, subfilter, weights }), delay).resized(given.length);
  const errors = given.minus(cascadeTaps);
  const direct = distinctMultipliers(given);
  const cascade = best ? multipliersOf({ form, subfilter, weights }) : direct;
  const [nearest] = attempts.sort(byDistance);
  return {
    verdict: best ? "found" : "none",
    form,
    subfilter,
    weights,
    delay,
    cascadeTaps,
    tapError: errors.maxAbs(),
    responseError: peakGain(errors),
    multipliers: { direct, cascade, saved: direct - cascade },
    ...(!best && nearest && { nearest: summaryOf(nearest) }),
    distance: errors.norm() / given.norm(),
    noise: "absolute",
    ...session.report(best?.answeredBy),
  };
}

function checkedTaps(request: CascadeRequest, { noise }: Session): Vector {
  const { taps, form, subfilterLength, minimumPhase } = request;
  checkNumbers("The list of taps", taps);
  checkDegree("The filter", taps);
  if (taps.maxAbs() === 0) throw invalidInput("All the taps are zero.");
  if (form !== undefined && form !== "plain" && form !== "linear-phase")
    throw invalidInput(`The form must be "plain" or "linear-phase", not ${quoted(form)}.`);
  checkWholeNumber("The subfilter's length", subfilterLength, 3);
  if (minimumPhase !== undefined && typeof minimumPhase !== "boolean")
    throw invalidInput(`minimumPhase must be true or false, not ${quoted(minimumPhase)}.`);
  if (minimumPhase && form === "linear-phase")
    throw invalidInput("A minimum-phase cascade has the plain form, not the linear-phase one.");
  if (noise === "relative")
    throw new NearpolyError("unsupported", 'A cascade is fitted under "absolute" noise only.');
  if (minimumPhase) checkMinimumPhase("The filter", taps, "delay");
  return taps.im?.some((part) => part !== 0) ? taps : taps.realPart();
}

/** The linear-phase form shares multipliers between mirrored taps, so it goes first. */
function attemptsFor(search: Search, { form, minimumPhase }: CascadeRequest): Attempt[] {
  const [before, after] = zerosAround(search.taps);
  if (search.taps.length - before - after === 1) return []; // a pure delay
  const linear = form === "plain" || minimumPhase ? [] : linearPhaseAttempts(search);
  // Only an even power of a subfilter of even length can then do better in the plain form.
  const found = linear.filter((attempt) => attempt.found);
  const isDone = found.length > 0 && found.every(({ target }) => target.sections % 2 === 1);
  const all =
    isDone || form === "linear-phase"
      ? linear
      : [...linear, ...plainAttempts(search, linear.length > 0)];
  return all.filter(({ distance }) => Number.isFinite(distance));
}

function summaryOf({ fit, distance }: Attempt): CascadeOutcome["nearest"] {
  return { form: fit.form, subfilterLength: fit.subfilter.length, distance };
}
