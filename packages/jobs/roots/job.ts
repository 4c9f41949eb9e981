import {
  inject,
  invalidInput,
  TOKENS,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import {
  floatingModel,
  isTyped,
  roundedModel,
  ROUNDOFF,
  scaledModel,
  type ErrorModel,
} from "@nearpoly/evidence";
import { centringFactor, checkDegree } from "@nearpoly/fitting";
import { writePairs } from "@nearpoly/formats";
import { Complex, Vector } from "@nearpoly/kernels";
import {
  degreeOf,
  preciseRoots,
  rootError,
  sizeOfChanges,
  zeroRootCount,
  type Polynomial,
} from "@nearpoly/polynomial";
import type { Fields, RootsResult } from "./fields.js";
import type { Subject } from "./judge.js";
import { searchStructures, type Finding } from "./search.js";
import { standardErrors } from "./uncertainty.js";

/** An error estimate is this many standard errors. */
const COVERAGE = 4;

interface Root {
  value: Complex;
  multiplicity: number;
  error: number;
}

export class RootsJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"gcdSolver">) {}

  run(fields: Fields, run: Run): Unreported<RootsResult> {
    const { coefficients, noise = "relative" } = fields;
    const zeros = zeroRootCount(coefficients);
    const subject = subjectOf(coefficients.slice(zeros), fields, run);
    const { p } = subject;
    const { best, doubtful } =
      degreeOf(p) > 1 ? searchStructures(this.solver, subject, fields) : {};

    const distanceOf = ({ fit }: Finding): number => sizeOfChanges([p], [fit.change], noise);
    if (doubtful) {
      run.note(
        `Two close roots would be one double root at distance ${distanceOf(doubtful).toPrecision(2)}: give a larger tolerance if the input is that noisy.`,
      );
    }
    if (best?.cause === "rounding") noteRounding(subject);
    const roots = best ? fittedRoots(best) : unmergedRoots(subject);
    if (zeros > 0) roots.push({ value: new Complex(0), multiplicity: zeros, error: 0 });
    roots.sort((a, b) => a.value.re - b.value.re || a.value.im - b.value.im);
    return {
      verdict: roots.some(({ multiplicity }) => multiplicity > 1) ? "found" : "none",
      roots: writePairs(Vector.of(roots.map(({ value }) => value))),
      multiplicities: roots.map(({ multiplicity }) => multiplicity),
      errors: roots.map(({ error }) => error),
      distance: best ? distanceOf(best) : 0,
      noise,
      answeredBy: best?.answeredBy,
    };
  }
}

function subjectOf(given: Polynomial, { noise }: Fields, run: Run): Subject {
  checkDegree("The input", given);
  const factor = centringFactor("The input", given);
  const p = given.times(factor);
  const roots = preciseRoots(p, run);
  if (!roots.isFinite()) throw invalidInput("The input has a root too large for a double.");
  const digits = roundedModel([given]);
  const rounded = digits && scaledModel(digits, [factor]);
  return { p, roots, floating: floatingModel([p], noise), rounded, run };
}

function fittedRoots({ fit, simple, level, cause }: Finding): Root[] {
  const errors = standardErrors(fit, simple);
  const least = cause === "roundoff" ? Math.max(level, ROUNDOFF) : level;
  // A level that is estimated from few conditions may be low by chance.
  const margin = cause === "rounding" ? 1 : 1 + 3 / fit.conditions;
  return Vector.concat([fit.roots, simple])
    .toArray()
    .map((value, j) => rootOf(value, fit.multiplicities[j] ?? 1, margin * least * errors[j]));
}

function unmergedRoots(subject: Subject): Root[] {
  const { p, floating, rounded } = subject;
  const values = subject.roots.toArray();
  const errorUnder = ({ sizes, level }: ErrorModel, z: Complex): number =>
    level * rootError(p, sizes[0], z);
  const typed = values.every((z) => isTyped(z, errorUnder(floating, z), false));
  const model = rounded && !rounded.isCoarse && !typed ? rounded : floating;
  if (model === rounded) noteRounding(subject);
  return values.map((z) => rootOf(z, 1, errorUnder(model, z)));
}

/** First-order estimates grow without bound as roots meet; past the root's size they say no more. */
function rootOf(value: Complex, multiplicity: number, standardError: number): Root {
  const size = value.abs();
  const error = COVERAGE * standardError + (Number.EPSILON / 2) * size;
  return { value, multiplicity, error: error < size ? error : size };
}

function noteRounding({ rounded, run }: Subject): void {
  run.note(`The coefficients look rounded to ${rounded?.rounding}, and the errors allow for that.`);
}
