// Algorithm Split (Corless, Watt and Zhi 2004, section III): p = F G, where F has the roots inside
// a circle and G those outside. Root squaring moves the roots away from the circle, a contour
// integral splits the squared polynomial, and GCDs carry the split back down to p.
//
// The paper takes one Newton step, in 20 digits. In doubles we take its residual in double-double,
// and repeat it at every stage until the factors are as good as they get.
import type { Run } from "@nearpoly/core";
import { convolutionResidual, convolve, sylvesterQr, Vector } from "@nearpoly/kernels";
import { degreeOf, scaleVariable, type Polynomial } from "@nearpoly/polynomial";
import { roughInnerFactor } from "./contour.js";
import { bezout, quotient, remainder, unit } from "./division.js";

/** Convergence is quadratic; this only bounds the loop. */
const MAX_NEWTON_STEPS = 8;

interface Halves {
  inner: Polynomial;
  outer: Polynomial;
}

export interface SplitSettings {
  squarings: number;
  radius: number;
  epsilon: number;
}

/** F, of unit norm; undefined when p cannot be split to within ε. */
export function innerFactor(
  p: Polynomial,
  { squarings, radius, epsilon }: SplitSettings,
  run: Run,
): Polynomial | undefined {
  // Step 1
  const stages = [unit(scaleVariable(p, radius))];
  for (let k = 0; k < squarings; k++) stages.unshift(unit(squareRoots(stages[0])));

  // Step 2
  const rough = roughInnerFactor(stages[0], run);
  if (!rough) return undefined;
  if (rough.length === 1 || rough.length === p.length) return rough.length === 1 ? rough : unit(p);
  let halves = polish(stages[0], { inner: rough, outer: quotient(stages[0], rough) }, run);

  // Step 3. The common roots lie outside, so the GCD is read from the reversals.
  for (const stage of stages.slice(1)) {
    if (run.expired) return undefined;
    const { row } = sylvesterQr(stage.reversed(), unit(ofSquare(halves.outer)).reversed());
    const outer = unit(row(degreeOf(halves.outer)).reversed());
    halves = polish(stage, { inner: quotient(stage, outer), outer }, run);
  }
  const error = convolutionResidual(stages[squarings], halves.inner, halves.outer).norm();
  return error < epsilon ? unit(scaleVariable(halves.inner, 1 / radius)) : undefined;
}

/** Graeffe's step (13), up to sign: p(x) p(−x) is a polynomial in x², with the squared roots. */
export function squareRoots(p: Polynomial): Polynomial {
  const product = convolve(p, scaleVariable(p, -1));
  return Vector.from(p.length, (k) => product.get(2 * k));
}

/** p(x²) */
function ofSquare(p: Polynomial): Polynomial {
  return Vector.from(2 * p.length - 1, (k) => (k % 2 === 0 ? p.get(k / 2) : 0));
}

/** Step 2.2. Modulo F, p v is the same as (p − F G) v, which cancels nothing. */
function polish(p: Polynomial, start: Halves, run: Run): Halves {
  let halves = start;
  let error = convolutionResidual(p, halves.inner, halves.outer);
  for (let step = 0; step < MAX_NEWTON_STEPS && !run.expired; step++) {
    const { inner, outer } = halves;
    if (error.norm() <= Number.EPSILON * inner.norm() * outer.norm()) break;
    const innerStep = remainder(convolve(error, bezout(inner, outer)[1]), inner);
    const outerStep = quotient(error.minus(convolve(innerStep, outer)), inner);
    const next = { inner: inner.plus(innerStep), outer: outer.plus(outerStep) };
    const nextError = convolutionResidual(p, next.inner, next.outer);
    if (!(nextError.norm() < error.norm())) break;
    [halves, error] = [next, nextError];
  }
  return halves;
}
