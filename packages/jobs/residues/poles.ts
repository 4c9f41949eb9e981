// The poles that are left when common factors have cancelled.
import type { Coefficients, JobServices, Judgement, KnownErrors, Pair, Run } from "@nearpoly/core";
import { readPolynomial } from "@nearpoly/formats";
import { Complex, Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  nearestPoints,
  timesPower,
  zeroRootCount,
  type Root,
} from "@nearpoly/polynomial";
import { factored, isLiteral, withoutLowDust, type Factored, type System } from "@nearpoly/systems";
import type { Fields } from "./fields.js";

interface Reduced extends Partial<Judgement<{ degree: number }>> {
  numerator: Coefficients;
  denominator: Coefficients;
  cancelled: Pair[];
  distance: number;
}

export function polesOf(
  services: JobServices,
  given: System,
  known: KnownErrors,
  fields: Fields,
  run: Run,
): { system: System; poles: Factored; reduced: Reduced } {
  const { cancel: degree, multiplicities } = fields;
  const { numerator, denominator, plane } = given;
  const reduced = services.job<Reduced>("reduce", {
    transferFunction: { numerator, denominator },
    variable: plane,
    ...(degree === undefined ? known : { degree }),
  });
  const swept = isLiteral(fields) ? denominator : withoutLowDust(denominator, plane, run);
  if (reduced.cancelled.length === 0) {
    const poles = factored(services, swept, known, multiplicities);
    return { system: { ...given, denominator: swept }, poles, reduced };
  }

  // The fit that cancels leaves no trace of the input's digits, so the multiplicities are judged
  // before it. It also moves the poles at zero, which are put back.
  const before = factored(services, swept, known);
  const left = without(before.roots, reduced.cancelled);
  const [above, below] = [reduced.numerator, reduced.denominator].map((p) =>
    readPolynomial("The result", p, {}),
  );
  const atZero = Math.max(
    zeroRootCount(below),
    left.find(({ value }) => value.abs() === 0)?.multiplicity ?? 0,
  );
  const system = {
    ...given,
    numerator: above,
    denominator: timesPower(below.slice(atZero), atZero),
  };
  const pattern = left
    .filter(({ value }) => value.abs() > 0)
    .map(({ multiplicity }) => multiplicity);
  if (atZero > 0) pattern.push(atZero);
  if (left.length === 0) return { system, poles: { ...before, roots: [] }, reduced };
  // A cancellation that was forced may have moved the poles far, and their multiplicities are then new.
  const isKept = degree === undefined && pattern.reduce((a, b) => a + b) === degreeOf(below);
  const after = factored(
    services,
    system.denominator,
    {},
    multiplicities ?? (isKept ? pattern : undefined),
  );
  // Each is as uncertain as the input leaves it.
  const places = placesOf(left);
  const roots = after.roots.map((root) => ({
    ...root,
    error: Math.max(root.error, left[nearestPoints(places, root.value, 1)[0]].error),
  }));
  const judged =
    multiplicities || !isKept ? after : { ...before, alternatives: before.alternatives && [] };
  return { system, poles: { ...judged, roots }, reduced };
}

function without(poles: readonly Root[], cancelled: readonly Pair[]): Root[] {
  const [left, places] = [poles.map((pole) => ({ ...pole })), placesOf(poles)];
  for (const pair of cancelled) {
    const [gone] = nearestPoints(places, new Complex(...pair), 1);
    if (--left[gone].multiplicity === 0) places.set(gone, Infinity);
  }
  return left.filter(({ multiplicity }) => multiplicity > 0);
}

function placesOf(poles: readonly Root[]): Vector {
  return Vector.of(poles.map(({ value }) => value));
}
