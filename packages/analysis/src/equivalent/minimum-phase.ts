// A minimum-phase composition has minimum-phase components (Su, "Polynomial Decomposition
// Algorithms in Signal Processing", 2013, Appendix A). Take ĝ = (g − c) / θ.
//
// Case 1: c is a real root of f. Then g − c divides f ∘ g, so it is minimum phase. For complex
// polynomials any root will do. Case 2: f has no real root, and c is the real part of one; g − c is
// minimum phase by his Lemma A.1. In both, θ = 2 max |root − c| brings the roots of f̂ within ½.
//
// Su leaves the choice of root open: here it is the one with the least θ. His θ is zero where f has
// just one distinct root, and any will do then.
//
// A filter is a polynomial in the delay 1/z, so its roots belong outside the unit circle. Case 1
// holds there too, but the lemma does not: take f = y² + 4 and g = 1/z. Then c is moved beyond
// every value that g takes in the unit disc.
import { invalidInput } from "@nearpoly/core";
import { Complex, Vector } from "@nearpoly/kernels";
import { trimmed, type Components, type Polynomial } from "@nearpoly/polynomial";
import { repeatedRoots } from "../repeated-roots.js";
import { equivalentPair } from "./pair.js";

/** A root on the unit circle is computed a little to either side of it. */
const LARGEST_MODULUS = 1 - 1e-10;

/** "x": minimum phase means roots inside the unit circle. "delay": the same of the zeros in z. */
export type Variable = "x" | "delay";

/** `role` opens a sentence, as in "The filter". */
export function checkMinimumPhase(role: string, p: Polynomial, variable: Variable = "x"): void {
  checkModulus(role, largestModulus(p, variable));
}

export function checkMinimumPhaseRoots(role: string, roots: Vector): void {
  checkModulus(role, roots.maxAbs());
}

function checkModulus(role: string, modulus: number): void {
  if (modulus <= LARGEST_MODULUS) return;
  const fault = Number.isFinite(modulus)
    ? `it has a zero of modulus ${Number(modulus.toPrecision(6))}, and all must lie inside the unit circle`
    : "it starts with a delay";
  throw invalidInput(`${role} is not minimum phase: ${fault}.`);
}

function largestModulus(p: Polynomial, variable: Variable): number {
  if (variable === "delay" && p.absAt(0) === 0) return Infinity;
  const roots = repeatedRoots(trimmed(variable === "x" ? p : p.reversed()));
  return Vector.of(roots.map(({ root }) => root)).maxAbs();
}

/** Undefined where the composition is not minimum phase. */
export function minimumPhasePair(
  pair: Components,
  variable: Variable = "x",
): Components | undefined {
  const { outer, inner } = pair;
  const shifted = (c: Complex): Polynomial => inner.minus(Vector.of([c]));
  const suits = (c: Complex): boolean => largestModulus(shifted(c), variable) <= LARGEST_MODULUS;
  const roots = repeatedRoots(outer);
  if (!roots.every(({ root }) => suits(root))) return undefined;

  const complex = outer.isComplex || inner.isComplex;
  const spread = (c: Complex): number => Math.max(...roots.map(({ root }) => root.minus(c).abs()));
  const inField = roots.filter(({ root, error }) => complex || Math.abs(root.im) <= error);
  const [chosen] = (inField.length > 0 ? inField : roots)
    .map(({ root }) => (complex ? root : new Complex(root.re)))
    .sort((a, b) => spread(a) - spread(b));

  const centre = variable === "x" || suits(chosen) ? chosen : beyondValues(inner);
  const radius = roots.length > 1 ? 2 * spread(centre) : shifted(centre).norm();
  const result = equivalentPair(pair, { centre, radius });
  if (inField.length > 0 && centre === chosen) result.outer.set(0, 0);
  return result;
}

/** The c that makes the constant term of g − c twice as large as all the others together. */
function beyondValues(inner: Polynomial): Complex {
  const others = inner.magnitudes().slice(1);
  return inner.get(0).minus(2 * others.reduce((sum, size) => sum + size));
}
