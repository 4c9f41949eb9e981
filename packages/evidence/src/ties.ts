// A common divisor and a multiple root are one claim: some roots are tied, and move only together.
import { Matrix, triangularFactor, Vector, type Complex } from "@nearpoly/kernels";
import {
  deflate,
  degreeOf,
  derivative,
  envelope,
  rootError,
  rootsOf,
  type Polynomial,
} from "@nearpoly/polynomial";
import { ROUNDOFF, type ErrorModel } from "./errors.js";
import type { Reading } from "./judge.js";
import { logOnPurpose, spacingAt } from "./prior.js";

/** Of a structure with any one number of conditions, against none. */
export const LOG_PRIOR_ODDS = -2;
/** The diagonal is near the singular values after so many QR steps, and its product is exact. */
const QR_STEPS = 3;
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
  free: readonly Tie[];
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
): Subject {
  const leastLevels = models.map(({ levels, levelUnit }) => levels[0].sigma * levelUnit);
  const shake = Math.max(SHAKE * Math.min(...leastLevels), Number.EPSILON);
  return { polynomials, shake, blur: Math.max(...leastLevels), free: untied(polynomials, shake) };
}

/** With no structure, the reading in which every root is free. */
export function readingOf(subject: Subject, errors: ErrorModel, structure?: Ties): Reading {
  const { fitted = subject.polynomials, distance = 0 } = structure ?? {};
  const ties = structure ? tiesOf(structure, subject.shake) : subject.free;
  const [computed, roots] = [subject.free, ties].map((each) => each.map(({ root }) => root));
  const spacings = roots.map((root) => spacingAt(root, computed));
  const column = (part: (p: Polynomial, i: number) => Vector | undefined): Vector =>
    Vector.concat(
      fitted.map(
        (p, i) =>
          part(p, i)?.resized(p.length).weighted(errors.weights[i]) ?? Vector.zeros(p.length),
      ),
    );
  // m tied roots may each move 1 / √m as far as a free one.
  const byRoots = ties.map(({ root, counts }, j) => {
    const reach = spacings[j] / Math.sqrt(counts.reduce((a, b) => a + b));
    return column((p, i) => (counts[i] ? deflate(p, root).times(counts[i] * reach) : undefined));
  });
  const byGains = fitted.map((_, own) => column((p, i) => (i === own ? p : undefined)));
  const conditions = computed.length - roots.length;
  const sizes = blurredSizes(subject, errors, distance, conditions);
  const errorOf = (j: number): number =>
    Math.min(
      ...fitted.flatMap((p, i) =>
        ties[j].counts[i] ? errorOfRoot(p, sizes[i], roots[j], ties[j].counts[i]) : [],
      ),
    );
  const ofStructure = structure?.divisor
    ? logPriorOf(roots.length, degreeOf(structure.divisor))
    : logPriorOf(computed.length - 1, conditions);
  return {
    errors,
    distance,
    spreads: spreadsOf(Matrix.fromColumns([...byGains, ...byRoots]), ROUNDOFF / errors.levelUnit),
    logPrior: (structure ? ofStructure : 0) + logOnPurpose(roots, spacings, errorOf),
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
  const ties = tiesOf(structure, subject.shake);
  const roots = ties.flatMap(({ root, counts: [m] }) => Array<Complex>(m).fill(root));
  const columns = ties.flatMap(({ root, counts: [m] }) => {
    const reach = spacingAt(root, roots);
    let quotient = p;
    return Array.from({ length: m }, (_, k) => {
      quotient = deflate(quotient, root).times(reach);
      return quotient.times(Math.exp(logChoose(m, k + 1) / 2));
    });
  });
  const weighted = [p, ...columns].map((each) =>
    each.resized(p.length).weighted(errors.weights[0]),
  );
  const spreads = spreadsOf(Matrix.fromColumns(weighted), ROUNDOFF / errors.levelUnit);
  return {
    errors,
    distance: structure.distance,
    spreads,
    logPrior: 0,
    dimension: dimensionOf([p]),
  };
}

/** The error in each coefficient, as a fit at this distance shows it, or else as the digits do. */
export function blurredSizes(
  subject: Subject,
  errors: ErrorModel,
  distance: number,
  conditions: number,
): Float64Array[] {
  const sigma = Math.max(distance / Math.sqrt(conditions || 1), subject.blur / errors.levelUnit);
  return errors.weights.map((weights) => weights.map((weight) => sigma / weight));
}

/** A root of multiplicity m is a simple one of the derivative of order m − 1. */
function errorOfRoot(p: Polynomial, sizes: Float64Array, root: Complex, m: number): number {
  if (m === 1) return rootError(p, sizes, root);
  const [slope, ofSizes] = [p, new Vector(sizes)].map((each) => derivative(each).over(p.length));
  return errorOfRoot(slope, ofSizes.re, root, m - 1);
}

function tiesOf({ cofactors, divisor, roots, counts = [] }: Ties, shake: number): Tie[] {
  const common = divisor ? shakenRoots(divisor, shake) : [];
  return [
    ...(roots?.toArray() ?? []).map((root, j) => ({ root, counts: counts.map((own) => own[j]) })),
    ...common.map((root) => ({ root, counts: cofactors.map(() => 1) })),
    ...untied(cofactors, shake),
  ];
}

function untied(factors: readonly Polynomial[], shake: number): Tie[] {
  return factors.flatMap((factor, i) =>
    shakenRoots(factor, shake).map((root) => ({
      root,
      counts: factors.map((_, j) => Number(i === j)),
    })),
  );
}

/** sin k² has no pattern that a polynomial could share, and needs no seed. */
export function shakenRoots(p: Polynomial, shake: number): Complex[] {
  const sizes = envelope(p);
  const shaken = p.map((value, k) =>
    k === 0 || k === degreeOf(p)
      ? value.times(1 + shake)
      : value.plus(shake * sizes[k] * Math.sin(2 * (k + 0.5) ** 2 + 1)),
  );
  return rootsOf(shaken).toArray();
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

/** About the singular values. Those that are lost in the rounding of the largest count as `least`. */
export function spreadsOf(directions: Matrix, least: number): Float64Array {
  let r = triangularFactor(directions);
  for (let step = 1; step < QR_STEPS; step++) r = triangularFactor(r.adjoint());
  const values = Vector.from(r.columns, (k) => r.get(k, k).abs());
  const lost = Number.EPSILON * values.maxAbs();
  return values.re.map((value) => (value < lost ? least : value));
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
