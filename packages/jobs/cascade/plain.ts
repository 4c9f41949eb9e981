// The plain form is a composition as it stands, so the decomposer finds it. Zeros before the taps may
// belong to the subfilter or be a delay, and zeros after them may be taps that were rounded away.
import { degreeOf } from "@nearpoly/polynomial";
import {
  decomposed,
  divisorsOf,
  EXACT,
  fittedFrom,
  judged,
  zerosAround,
  type Attempt,
  type Search,
} from "./attempt.js";
import { tapsOf, type Cascade } from "./cascade.js";

/** With `evenOnly`, only subfilters of even length, which the linear-phase form cannot have. */
export function plainAttempts({ session, taps }: Search, evenOnly: boolean): Attempt[] {
  const [before, after] = zerosAround(taps);
  const attempts: Attempt[] = [];
  for (const padding of new Set([0, after])) {
    for (const delay of new Set([0, before])) {
      const framed = taps.slice(delay, taps.length - after + padding);
      // Full doubles and short typed numbers have lost no taps to rounding: their zeros are zeros.
      if (padding > 0 && session.rounding === 0 && session.tolerance === undefined) continue;
      // A last tap that was rounded to zero must still hold the degree.
      const data = framed.slice();
      if (padding > 0) data.set(degreeOf(data), Number.EPSILON * data.maxAbs());
      for (const degree of divisorsOf(degreeOf(data))) {
        if (degree < 2 || (session.subfilterLength ?? degree + 1) !== degree + 1) continue;
        if (evenOnly && degree % 2 === 0) continue;
        if (session.run.expired) return attempts;
        const outcome = decomposed(session, data, degree, padding > 0 ? "absolute" : undefined);
        const sections = degreeOf(outcome.outer);
        const target = { form: "plain", taps: framed, sections, symmetry: 0 } as const;
        const given: Cascade = { form: "plain", subfilter: outcome.inner, weights: outcome.outer };
        const residual = framed.minus(tapsOf(given));
        const fit =
          residual.norm() <= EXACT * framed.norm()
            ? { ...given, residual }
            : fittedFrom(session, target, outcome.inner);
        const { answeredBy } = outcome;
        attempts.push({ ...judged(session, target, fit), delay, answeredBy });
      }
      if (attempts.some(({ found }) => found)) return attempts;
    }
  }
  return attempts;
}
