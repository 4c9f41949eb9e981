// Roots, by the kernels' Aberth iteration, from starts on the circles that the Newton polygon gives.
import { aberth, Complex, Vector } from "@nearpoly/kernels";
import { degreeOf, zeroRootCount, type Polynomial } from "./arithmetic.js";
import { symmetrised } from "./conjugates.js";
import { logEnvelope } from "./envelope.js";

/** Successive starts turn by the golden angle: they spread evenly, and no two are conjugate. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Below this length, too many of a real polynomial's roots are real for pairs to be a good start. */
const LEAST_FOR_TWINS = 66;
/** A part of a root that is a smaller share of it is a zero that the iteration was approaching. */
const DUST = Number.EPSILON ** 1.5;

/** Each root is exact for a polynomial within rounding of p. Conjugates agree only that far. */
export function rootsOf(p: Polynomial): Vector {
  const zeros = zeroRootCount(p);
  const rest = p.slice(zeros);
  const roots =
    degreeOf(rest) === 1
      ? Vector.of([rest.get(0).over(rest.get(1)).negated()])
      : aberth(
          rest,
          rest.isComplex || rest.length < LEAST_FOR_TWINS ? startsFor(rest) : twinStartsFor(rest),
          "double",
        );
  return Vector.concat([Vector.zeros(zeros), roots]);
}

/**
 * The roots of p exactly as its coefficients stand, even ill-conditioned ones to their last digit.
 * Of a real polynomial, real roots come back real and the others in exact conjugate pairs.
 */
export function preciseRoots(p: Polynomial, clock?: { readonly expired: boolean }): Vector {
  const zeros = zeroRootCount(p);
  const rest = p.slice(zeros);
  const roots = aberth(rest, rootsOf(rest), "double-double", degreeOf(rest), () => !clock?.expired);
  for (let k = 0; roots.im && k < roots.length; k++) {
    const dust = DUST * roots.absAt(k);
    if (Math.abs(roots.re[k]) < dust) roots.re[k] = 0;
    if (Math.abs(roots.im[k]) < dust) roots.im[k] = 0;
  }
  return Vector.concat([Vector.zeros(zeros), p.isComplex ? roots : symmetrised(roots)]);
}

/** The other roots of a p that has none at zero, in O(n) a sweep for each. Those known may be rough. */
export function rootsBeside(p: Polynomial, known: Vector): Vector {
  const count = degreeOf(p) - known.length;
  return aberth(p, Vector.concat([startsFor(p, count), known]), "double", count).slice(0, count);
}

function startsFor(p: Polynomial, count: number = degreeOf(p)): Vector {
  const logSize = logEnvelope(p);
  return Vector.from(count, (j) => {
    const k = Math.floor(((j + 0.5) * degreeOf(p)) / count);
    return Complex.polar(Math.exp(logSize[k] - logSize[k + 1]), (j + 0.5) * GOLDEN_ANGLE);
  });
}

/** Conjugates side by side, on the same circles. */
function twinStartsFor(p: Polynomial): Vector {
  const half = startsFor(p, Math.ceil(degreeOf(p) / 2));
  return Vector.from(degreeOf(p), (k) => {
    const z = half.get(k >> 1);
    // Half the angle spreads them evenly over the upper half plane.
    return Complex.polar(z.abs(), ((k % 2 ? -1 : 1) * (z.angle() + Math.PI)) / 2);
  });
}

/** The points at which p takes these values, in a group for each. */
export function preimages(p: Polynomial, values: Vector): Vector {
  return Vector.concat(values.toArray().map((value) => rootsOf(p.minus(Vector.of([value])))));
}

/** The roots of outer(inner(x)), in groups of deg inner: those of inner − a for each root a. */
export function rootsOfComposition(outer: Polynomial, inner: Polynomial): Vector {
  return preimages(inner, rootsOf(outer));
}

/** One of the distinct roots of an inexact polynomial. */
export interface Root {
  value: Complex;
  multiplicity: number;
  /** How far it may lie from the true one. */
  error: number;
}
