// Whether a root lies on the boundary of stability, or on which side. Designers put some roots exactly
// there, and the damping of the others is spread evenly in its log. The root's computed offset from the
// boundary has the errors of the input: its roundoff alone, if the digits are meant as they stand, or
// else its rounding or noise. Bayes's rule weighs the three places.
import { Complex, spend, Vector } from "@nearpoly/kernels";
import { distanceWeights, timesPower, type Polynomial, type Root } from "@nearpoly/polynomial";
import type { KnownErrors } from "@nearpoly/core";
import { errorModelsOf } from "./errors.js";
import { COMPUTED, ROUNDOFF } from "./noise-levels.js";
import { LOG_PRIOR_ODDS } from "./ties.js";

/** No real mode has less damping, as a share of its frequency. A smaller offset is an error. */
const LEAST_DAMPING = 1e-9;
/** Beyond this many standard errors, the side is certain. */
const CERTAIN = 8;
/** Between the dampings, and the sizes of roundoff, that are summed over, in their log. */
const STEP = 0.05;
/** A root's `error` is this many standard errors. */
export const COVERAGE = 4;

/** Probabilities, which add up to 1. */
export type Sides = Record<"inside" | "on" | "outside", number>;

/** `noiseLevel` is what the roots' own fit showed. */
export function boundaryJudge(
  p: Polynomial,
  plane: "s" | "z",
  known: KnownErrors,
  noiseLevel: number = 0,
): (root: Root) => Sides {
  const models = errorModelsOf([p], known);
  const model = models.find(({ rounding }) => rounding) ?? models[0];
  const stated = known.noiseLevel ?? model.noiseLevels[0].sigma * model.noiseUnit;
  const sigma = model.isExact ? 0 : Math.max(stated, noiseLevel) / model.noiseUnit;
  const [relative] = distanceWeights([p], "relative");
  const roundoffs = relative.map((weight) => ROUNDOFF / Math.sqrt(p.length) / weight);
  const roundings = model.weights[0].map((weight) => sigma / weight);

  return (root) => {
    const { value, error } = root;
    const size = value.abs();
    const offset = plane === "s" ? value.re : size - 1;
    if (size === 0) return { inside: plane === "z" ? 1 : 0, on: plane === "s" ? 1 : 0, outside: 0 };
    // Most roots lie far beyond the widest spread that their error allows.
    const widest = (Math.hypot(error / COVERAGE, ROUNDOFF * size) * COMPUTED[1]) / COMPUTED[0];
    if (Math.abs(offset) > CERTAIN * widest) return certainOf(offset);
    const slopes = slopesOf(p, root, plane);
    // A fit with tied roots places them better than their derivative does.
    const spreadOf = (errors: Float64Array): number =>
      Math.min(error / COVERAGE, slopes.weighted(errors).norm() || Infinity);
    const least = Math.hypot(spreadOf(roundoffs), ROUNDOFF * size);
    return sidesOf(offset / size, least / size, spreadOf(roundings) / size);
  };
}

/** How each coefficient moves the root across the boundary, as a simple root of p⁽ᵐ⁻¹⁾. */
function slopesOf(p: Polynomial, { value, multiplicity }: Root, plane: "s" | "z"): Vector {
  spend(100 * p.length, "placing the poles");
  // All powers are divided by the highest, where they would overflow.
  const isOutside = value.abs() > 1;
  const powers = Vector.zeros(p.length);
  const factor = isOutside ? value.inverse() : value;
  for (let k = 0, power = new Complex(1); k < p.length; k++, power = power.times(factor))
    powers.set(isOutside ? p.length - 1 - k : k, power);
  /** The derivative of this order of each xᵏ. */
  const derivatives = (order: number): Vector => {
    const falling = Vector.from(p.length, (k) => {
      let product = 1;
      for (let j = 0; j < order; j++) product *= k - j;
      return product;
    });
    return timesPower(powers, order).resized(p.length).weighted(falling.re);
  };
  const slope = p.conjugate().dot(derivatives(multiplicity));
  const moves = derivatives(multiplicity - 1).over(
    plane === "s" ? slope : slope.times(value.phase()),
  );
  return p.isComplex ? moves : moves.realPart();
}

function certainOf(offset: number): Sides {
  return { inside: Number(offset < 0), on: 0, outside: Number(offset > 0) };
}

/** All three are shares of the root's size. `roundoff` is the standard error of one rounding to doubles. */
function sidesOf(offset: number, roundoff: number, rounding: number): Sides {
  const computed = logSpaced(roundoff, (roundoff * COMPUTED[1]) / COMPUTED[0], 10 * STEP);
  const widest = Math.max(rounding, ...computed);
  if (Math.abs(offset) > CERTAIN * widest) return certainOf(offset);

  const normal = (x: number, sigma: number): number => Math.exp(-((x / sigma) ** 2) / 2) / sigma;
  const ifOn =
    mean(computed.map((sigma) => normal(offset, sigma))) +
    normal(offset, Math.max(rounding, roundoff));
  const dampings = logSpaced(LEAST_DAMPING, 1, STEP);
  // The sum cannot resolve the narrow peak of the roundoff, whose mass lies at the offset itself.
  const side = (sign: number): number =>
    (mean(dampings.map((x) => normal(offset - sign * x, Math.max(rounding, roundoff, STEP * x)))) +
      mean(dampings.map((x) => normal(offset - sign * x, Math.max(roundoff, STEP * x))))) /
    2;
  const [inside, on, outside] = [side(-1), Math.exp(LOG_PRIOR_ODDS) * ifOn, side(1)];
  const total = inside + on + outside;
  return { inside: inside / total, on: on / total, outside: outside / total };
}

function logSpaced(from: number, to: number, step: number): number[] {
  return Array.from(
    { length: 1 + Math.log(to / from) / step },
    (_, k) => from * Math.exp(k * step),
  );
}

function mean(values: readonly number[]): number {
  return values.reduce((a, b) => a + b) / values.length;
}
