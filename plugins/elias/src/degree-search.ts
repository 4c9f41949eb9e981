// The outer loop of Eliaš's solvers (Algorithm 3.1.1 and section 5.1): from the degree that the
// rank suggests, go down until a divisor is near enough. A tolerance asks for the highest degree
// within it, which a rank only estimates, so then the degrees just above are tried as well.
import type { DegreeDistance, GcdProblem, Run } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { degreeOf, divisorDistance, monic, type Factors } from "@nearpoly/polynomial";

/** A real divisor gains complex roots in pairs, so one miss does not end the climb. */
const LONGEST_STEP = 2;

interface Method<Fit> {
  /** It is not asked when the problem has a degree. */
  suggestedDegree(): number;
  fit(degree: number): Fit;
  /** The largest distance to accept with no tolerance, for this many conditions on the data. */
  ceiling(conditions: number): number;
}

type Unfitted = Factors & { stopped: "completed" | "time-limit" };

export function searchDegrees<Fit extends Factors>(
  { polynomials, degree, tolerance, noise = "absolute" }: GcdProblem,
  method: Method<Fit>,
  run: Pick<Run, "expired" | "note">,
): (Fit | Unfitted) & { profile: DegreeDistance[] } {
  const profile: DegreeDistance[] = [];
  const attempt = (k: number, limit: number): Fit | undefined => {
    const fit = method.fit(k);
    // A divisor with a root at infinity has no monic form.
    if (degreeOf(fit.divisor) !== k || !monic(fit.divisor).isFinite()) return undefined;
    const distance = divisorDistance(polynomials, fit.divisor, fit.cofactors, noise);
    profile.push({ degree: k, distance });
    return distance <= limit ? fit : undefined;
  };

  let best = degree === undefined ? undefined : attempt(degree, Number.MAX_VALUE);
  if (degree !== undefined && !best) {
    run.note(`The search for a divisor of degree ${degree} ended with a root at infinity.`);
  }
  if (degree === undefined) {
    const suggested = method.suggestedDegree();
    for (let k = suggested; k > 0 && !best && !run.expired; k--) {
      best = attempt(k, tolerance ?? method.ceiling(k * (polynomials.length - 1)));
    }
    const highest = Math.min(...polynomials.map(degreeOf));
    const reach = (): number =>
      Math.min(highest, (best ? degreeOf(best.divisor) : 0) + LONGEST_STEP);
    for (let k = suggested + 1; tolerance !== undefined && k <= reach() && !run.expired; k++) {
      best = attempt(k, tolerance) ?? best;
    }
  }
  const cutShort = degree === undefined && run.expired;
  profile.sort((a, b) => a.degree - b.degree);
  const coprime: Unfitted = {
    divisor: Vector.of([1]),
    cofactors: polynomials,
    stopped: "completed",
  };
  return { ...(best ?? coprime), ...(cutShort ? { stopped: "time-limit" as const } : {}), profile };
}
