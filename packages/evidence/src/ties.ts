// A common divisor and a multiple root are one claim: some roots are tied, and move only together.
import { Matrix, picked, Vector, type Complex } from "@nearpoly/kernels";
import {
  deflate,
  degreeOf,
  derivative,
  envelope,
  fromRoots,
  rootErrors,
  rootsBeside,
  rootsOf,
  type Polynomial,
} from "@nearpoly/polynomial";
import { roundingNoiseOf, ROUNDOFF, type ErrorModel } from "./errors.js";
import type { Reading } from "./judge.js";
import { logOnPurpose, spacingAt } from "./prior.js";
import { spreadsBesideFar, spreadsOf } from "./spreads.js";

/** Of a structure with any one number of conditions, against none. */
export const LOG_PRIOR_ODDS = -2;
/**
 * Free roots that coincide by luck would pass for tied ones. So they are read from coefficients that
 * were shaken by this share of the least error, which leaves those that the digits tell apart as they are.
 */
const SHAKE = 0.3;

/** A distinct root, and how often each polynomial has it. */
interface Tie {
  root: Complex;
  counts: readonly number[];
}

/** The input, as every reading of it needs it. It has no root at zero. */
export interface Subject {
  polynomials: readonly Polynomial[];
  /** The roots that readings look at, and those that they leave alone, which only one polynomial has. */
  free: readonly Tie[];
  far: Vector;
  /** Both together. */
  computed: Vector;
  shake: number;
  /** Its rounding, if it may have any. That keeps symmetric roots on the unit circle, which says nothing. */
  blur: number;
}

/** A structure, fitted to the input. */
export interface Ties {
  /** The polynomials that have it. */
  fitted: readonly Polynomial[];
  /** Of the fit, under the model that it is read in. */
  distance: number;
  /** For each polynomial, the factor that holds its free roots. */
  cofactors: readonly Polynomial[];
  /** A factor of them all, whose roots are otherwise free. */
  divisor?: Polynomial;
  /** Roots that are tied in any other way, and how often each polynomial has each. */
  roots?: Vector;
  counts?: readonly (readonly number[])[];
}

export function subjectOf(
  polynomials: readonly Polynomial[],
  models: readonly ErrorModel[],
  far: Vector = Vector.zeros(0),
): Subject {
  const leastNoises = models.map(({ noiseLevels, noiseUnit }) => noiseLevels[0].sigma * noiseUnit);
  const shake = Math.max(SHAKE * Math.min(...leastNoises), Number.EPSILON);
  const free = untied(polynomials, { shake, far });
  const computed = Vector.concat([placesOf(free), far]);
  return { polynomials, shake, blur: roundingNoiseOf(models), free, far, computed };
}

/** With no structure, the reading in which every root is free. */
export function readingOf(subject: Subject, errors: ErrorModel, structure?: Ties): Reading {
  const { fitted = subject.polynomials, distance = 0 } = structure ?? {};
  const ties = structure ? tiesOf(structure, subject) : subject.free;
  const roots = placesOf(ties);
  const spacings = ties.map(({ root }) => spacingAt(root, subject.computed));
  // m tied roots may each move 1 / √m as far as a free one.
  const directions = ties.map(({ root, counts }, j) => {
    const reach = spacings[j] / Math.sqrt(counts.reduce((a, b) => a + b));
    return fitted.map((p, i) =>
      counts[i] ? deflate(p, root).times(counts[i] * reach) : undefined,
    );
  });
  const conditions = subject.free.length - ties.length;
  const blurs = errorsOf(ties, fitted, blurredSizes(subject, errors, distance, conditions));
  const ofStructure = structure?.divisor
    ? logPriorOf(roots.length, degreeOf(structure.divisor))
    : logPriorOf(subject.computed.length - 1, conditions);
  return {
    errors,
    distance,
    ...spreadsAlong(directions, subject, errors, fitted, ties),
    logPrior:
      (structure ? ofStructure : 0) + logOnPurpose(roots, spacings, blurs, subject.far.length),
    dimension: dimensionOf(subject.polynomials),
  };
}

/**
 * Noise spreads a tight group of simple roots into a wide ring, whose spacing makes the group look far
 * less likely than it is. A fit with multiple roots draws the ring back in. So the free model is read
 * there too: m roots that each stray by w change p by about wᵏ √C(m, k) p / (x − z)ᵏ, for k = 1 … m.
 */
export function freedReadingOf(subject: Subject, errors: ErrorModel, structure: Ties): Reading {
  const [p] = structure.fitted;
  const ties = tiesOf(structure, subject);
  const roots = Vector.concat([withRepeats(ties), subject.far]);
  const directions = ties.flatMap(({ root, counts: [m] }) => {
    const reach = spacingAt(root, roots);
    let quotient = p;
    return Array.from({ length: m }, (_, k) => {
      quotient = deflate(quotient, root).times(reach);
      return [quotient.times(Math.exp(logChoose(m, k + 1) / 2))];
    });
  });
  return {
    errors,
    distance: structure.distance,
    ...spreadsAlong(directions, subject, errors, [p], ties),
    logPrior: 0,
    dimension: dimensionOf([p]),
  };
}

/** Each direction has a part for each polynomial that it changes. Their gains are free too. */
function spreadsAlong(
  directions: readonly (Vector | undefined)[][],
  { far }: Subject,
  { weights, noiseUnit }: ErrorModel,
  fitted: readonly Polynomial[],
  ties: readonly Tie[],
): Pick<Reading, "spreads" | "far"> {
  const least = ROUNDOFF / noiseUnit;
  const joined = (parts: readonly (Vector | undefined)[]): Vector =>
    Vector.concat(fitted.map(({ length }, i) => parts[i]?.resized(length) ?? Vector.zeros(length)));
  if (far.length > 0)
    return spreadsBesideFar(
      fromRoots(withRepeats(ties)),
      directions.map(joined),
      weights[0],
      least,
    );
  const gains = fitted.map((_, own) => fitted.map((p, i) => (i === own ? p : undefined)));
  const all = Matrix.fromColumns([...gains, ...directions].map(joined));
  return {
    spreads: spreadsOf(all.weighted(Vector.concat(weights.map((w) => new Vector(w))).re), least),
  };
}

/** The error in each coefficient, as a fit at this distance shows it, or else as the digits do. */
export function blurredSizes(
  subject: Subject,
  errors: ErrorModel,
  distance: number,
  conditions: number,
): Float64Array[] {
  const sigma = Math.max(distance / Math.sqrt(conditions || 1), subject.blur / errors.noiseUnit);
  return errors.weights.map((weights) => weights.map((weight) => sigma / weight));
}

/** The least that any polynomial leaves. A root of multiplicity m is a simple one of p⁽ᵐ⁻¹⁾. */
function errorsOf(
  ties: readonly Tie[],
  polynomials: readonly Polynomial[],
  sizes: readonly Float64Array[],
): number[] {
  const [errors, roots] = [ties.map(() => Infinity), placesOf(ties)];
  polynomials.forEach((p, i) => {
    let pair = [p, new Vector(sizes[i])];
    for (let m = 1; ties.some(({ counts }) => counts[i] >= m); m++) {
      if (m > 1) pair = pair.map((each) => derivative(each).over(each.length));
      const own = [...ties.keys()].filter((j) => ties[j].counts[i] === m);
      if (own.length === 0) continue;
      rootErrors(pair[0], pair[1].re, picked(roots, own)).forEach(
        (error, k) => (errors[own[k]] = Math.min(errors[own[k]], error)),
      );
    }
  });
  return errors;
}

function placesOf(ties: readonly Tie[]): Vector {
  return Vector.of(ties.map(({ root }) => root));
}

function withRepeats(ties: readonly Tie[]): Vector {
  return Vector.of(ties.flatMap(({ root, counts: [m] }) => Array<Complex>(m).fill(root)));
}

function tiesOf({ cofactors, divisor, roots, counts = [] }: Ties, subject: Subject): Tie[] {
  const common = divisor ? shakenRoots(divisor, subject).toArray() : [];
  return [
    ...(roots?.toArray() ?? []).map((root, j) => ({ root, counts: counts.map((own) => own[j]) })),
    ...common.map((root) => ({ root, counts: cofactors.map(() => 1) })),
    ...untied(cofactors, subject),
  ];
}

function untied(factors: readonly Polynomial[], subject: Pick<Subject, "shake" | "far">): Tie[] {
  return factors.flatMap((factor, i) => {
    const counts = factors.map((_, j) => Number(i === j));
    return shakenRoots(factor, subject)
      .toArray()
      .map((root) => ({ root, counts }));
  });
}

/** sin k² has no pattern that a polynomial could share, and needs no seed. */
export function shakenRoots(p: Polynomial, { shake, far }: Pick<Subject, "shake" | "far">): Vector {
  const sizes = envelope(p);
  const shaken = p.map((value, k) =>
    k === 0 || k === degreeOf(p)
      ? value.times(1 + shake)
      : value.plus(shake * sizes[k] * Math.sin(2 * (k + 0.5) ** 2 + 1)),
  );
  return far.length > 0 ? rootsBeside(shaken, far) : rootsOf(shaken);
}

export function dimensionOf(polynomials: readonly Polynomial[]): number {
  let stride = 0;
  for (const p of polynomials) {
    for (let k = 1; k < p.length && stride !== 1; k++) {
      for (let rest = p.absAt(k) > 0 ? k : 0; rest > 0;) [stride, rest] = [rest, stride % rest];
    }
  }
  return (polynomials.some((p) => p.isComplex) ? 2 : 1) / (stride || 1);
}

/** The prior of a structure is shared among the C(n, k) ways to place its conditions. */
export function logPriorOf(n: number, k: number): number {
  return LOG_PRIOR_ODDS - logChoose(n, k);
}

/** log C(n, k) */
function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let j = 1; j <= Math.min(k, n - k); j++) sum += Math.log((n + 1 - j) / j);
  return sum;
}
