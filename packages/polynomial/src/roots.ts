// Roots, by the kernels' Aberth iteration, from starts on the circles that the Newton polygon gives.
import { aberth, Vector, type Complex } from "@nearpoly/kernels";
import { degreeOf, zeroRootCount, type Polynomial } from "./arithmetic.js";
import { symmetrised } from "./conjugates.js";
import { logEnvelope } from "./envelope.js";

/** Successive starts turn by the golden angle: they spread evenly, and no two are conjugate. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Below this length, too many of a real polynomial's roots are real for pairs to be a good start. */
const LEAST_FOR_TWINS = 66;
/** Twins stand for two roots whose moduli differ by less than this factor. A start on the wrong circle can stick. */
const SAME_CIRCLE = 2;
/** A part of a root that is a smaller share of it is a zero that the iteration was approaching. */
const DUST = Number.EPSILON ** 1.5;

/** Each root is exact for a polynomial within rounding of p. Conjugates agree only that far. */
export function rootsOf(p: Polynomial): Vector {
  const zeros = zeroRootCount(p);
  const rest = p.slice(zeros);
  const inTwins = !rest.isComplex && rest.length >= LEAST_FOR_TWINS;
  const roots =
    degreeOf(rest) === 1
      ? Vector.of([rest.get(0).over(rest.get(1)).negated()])
      : aberth(rest, startsFor(rest, degreeOf(rest), inTwins), "double");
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

/** Twins lie side by side. Half the angles spread evenly over the upper half plane. */
function startsFor(p: Polynomial, count: number = degreeOf(p), inTwins: boolean = false): Vector {
  const logSize = logEnvelope(p);
  const [re, im] = [Vector.zeros(count).re, Vector.zeros(count).re];
  for (let j = 0; j < count; j++) {
    const k = Math.floor(((j + 0.5) * degreeOf(p)) / count);
    const radius = Math.exp(logSize[k] - logSize[k + 1]);
    const angle = inTwins ? (((j + 1) * GOLDEN_ANGLE) / 4) % Math.PI : (j + 0.5) * GOLDEN_ANGLE;
    re[j] = radius * Math.cos(angle);
    im[j] = radius * Math.sin(angle);
    if (!inTwins || !(Math.exp(logSize[k + 1] - logSize[k + 2]) < SAME_CIRCLE * radius)) continue;
    re[j + 1] = re[j];
    im[j + 1] = -im[j];
    j++;
  }
  return new Vector(re, im);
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
