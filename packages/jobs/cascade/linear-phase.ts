// Fits a linear-phase cascade of each size that the filter's length allows.
import { leadingOf } from "@nearpoly/polynomial";
import {
  decomposed,
  divisorsOf,
  EXACT,
  fittedFrom,
  isWithinRounding,
  judged,
  OWN_FIT,
  zerosAround,
  type Attempt,
  type Search,
  type Session,
} from "./attempt.js";
import { peakGain } from "./cascade.js";
import { fromCosinePolynomial, toCosinePolynomial } from "./cosine.js";
import { outerTapsStart } from "./outer-taps.js";
import { refineCascade, type CascadeFit, type Target } from "./refine.js";
import { sharpeningWeights, unsharpenedStart } from "./sharpening.js";

/** Taps that lack symmetry by more than this share of their norm are not linear phase. */
const MOST_ASYMMETRY = 0.02;
/** Past this degree, the polynomial in cos ω has lost all its digits. */
const HIGHEST_COSINE_DEGREE = 40;
/** Sharpening of higher order is left to the other starts. */
const MOST_SHARPENING_SECTIONS = 9;
/** A sharpened subfilter passes with gain 1. With far more, the function acts as a bare power. */
const MOST_PASSBAND_GAIN = 10;
/** Outer taps that were rounded to zero belong to the cascade; so many counts of them are tried. */
const MOST_PADDINGS = 12;

export function linearPhaseAttempts(search: Search): Attempt[] {
  const { session, taps } = search;
  const { subfilterLength } = session;
  const [before, after] = zerosAround(taps);
  const core = taps.slice(before, taps.length - after);
  const symmetry = [1, -1].find(
    (sign) => core.minus(core.reversed().times(sign)).norm() <= MOST_ASYMMETRY * core.norm(),
  );
  if (symmetry === undefined || core.length % 2 === 0) return [];

  const most = Math.min(before, after);
  const between = Array.from({ length: Math.min(most, MOST_PADDINGS) }, (_, k) => k + 1);
  const attempts: Attempt[] = [];
  for (const padding of new Set([0, most, ...between])) {
    const framed = taps.slice(before - padding, taps.length - after + padding);
    const centre = (framed.length - 1) / 2;
    // Every symmetric filter is a cascade of three taps, so that is tried only on request.
    const halves = divisorsOf(centre).filter((half) =>
      subfilterLength === undefined ? half > 1 : 2 * half + 1 === subfilterLength,
    );
    for (const half of halves) {
      if (session.run.expired) break;
      const sections = centre / half;
      // An antisymmetric filter is an odd function of an antisymmetric subfilter.
      if (symmetry < 0 && sections % 2 === 0) continue;
      const target = { form: "linear-phase", taps: framed, sections, symmetry } as const;
      const delay = before - padding;
      attempts.push(...attemptsAt(session, target).map((each) => ({ ...each, delay })));
    }
    // Once something is found, only the frame that the caller gave can still be the better one.
    if (attempts.some(({ distance }) => distance <= EXACT) || session.run.expired) break;
    if (padding === most && attempts.some(({ found }) => found)) break;
  }
  return attempts;
}

type Fitted = { target: Target; fit: CascadeFit; answeredBy?: string };

/** The best free weights, and the best standard sharpening function unless those are exact. */
function attemptsAt(session: Session, target: Target): Omit<Attempt, "delay">[] {
  const { run, solver } = session;
  const exact = EXACT * target.taps.norm();
  const judge = ({ answeredBy, ...each }: Fitted): Omit<Attempt, "delay"> => ({
    ...judged(session, each.target, each.fit),
    answeredBy,
  });
  const free = fromDecomposer(session, target);
  if (solver.isAlone || free.some(({ fit }) => fit.residual.norm() <= exact))
    return free.map(judge);

  const sharpened = bestOf(sharpenings(session, target));
  const standard = sharpened.map(judge);
  const isEnough = (each: Fitted): boolean => isWithinRounding(each, session);
  if (standard.some((attempt) => attempt.found && isEnough(attempt))) return standard;

  const starts = [true, false].map((relative) => () => outerTapsStart(target, relative));
  if (sharpened.length > 0) starts.push(() => sharpened[0].fit.subfilter);
  if (target.symmetry > 0 && !target.taps.isComplex)
    starts.push(() => unsharpenedStart(target, target.sections - 1));
  for (const start of starts) {
    if (free.some(isEnough) || (run.expired && free.length > 0)) break;
    free.push({ target, fit: refineCascade(target, start(), run), answeredBy: OWN_FIT });
  }
  return [...standard, ...bestOf(free).map(judge)];
}

function fromDecomposer(session: Session, target: Target): Fitted[] {
  const { taps, sections, symmetry } = target;
  const degree = (taps.length - 1) / 2;
  const isLeftToOthers = degree > HIGHEST_COSINE_DEGREE && !session.solver.isAlone;
  if (symmetry < 0 || isLeftToOthers || sections === degree) return [];
  const p = toCosinePolynomial(taps);
  if (leadingOf(p).abs() === 0 || !p.isFinite()) return [];
  const { inner, answeredBy } = decomposed(session, p, degree / sections, "relative");
  const fit = fittedFrom(session, target, fromCosinePolynomial(inner));
  return [{ target, fit, answeredBy }];
}

/** Every order but q = 0, the bare power, which free weights find as well. */
function sharpenings({ run }: Session, free: Target): Fitted[] {
  const { taps, sections, symmetry } = free;
  if (symmetry < 0 || taps.isComplex || sections > MOST_SHARPENING_SECTIONS) return [];
  return Array.from({ length: sections - 1 }, (_, p) => {
    const target = { ...free, shape: sharpeningWeights(p, sections - 1 - p) };
    const fit = refineCascade(target, unsharpenedStart(target, p), run);
    const isSharpening = peakGain(fit.subfilter) <= MOST_PASSBAND_GAIN;
    return { target: isSharpening ? target : free, fit, answeredBy: OWN_FIT };
  });
}

/** One or none. */
function bestOf(fits: readonly Fitted[]): Fitted[] {
  return fits
    .filter(({ fit }) => fit.residual.isFinite())
    .sort((a, b) => a.fit.residual.norm() - b.fit.residual.norm())
    .slice(0, 1);
}
