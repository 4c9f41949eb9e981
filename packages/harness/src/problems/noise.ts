// Absolute noise is Gaussian, scaled so that ‖Δ‖ / ‖data‖ is exactly the noise level: 0.01 is Su's 40 dB.
// Relative noise multiplies each number by 1 + noiseLevel × u, with u uniform in (−1, 1): Eliaš's
// componentwise perturbation. Either way a real polynomial stays real.
import type { FieldSchema } from "@nearpoly/core";
import { mapInputs } from "@nearpoly/formats";
import { Complex, type Random, type Vector } from "@nearpoly/kernels";
import { conjugatePartners, type Noise } from "@nearpoly/polynomial";

interface Given {
  schema: FieldSchema;
  inputs: Record<string, unknown>;
}

/** Computed conjugates agree to about half the digits, at worst. */
const SYMMETRY_TOLERANCE = 1e-7;

export function withNoise<Problem extends Given>(
  exact: Problem,
  noiseLevel: number,
  model: Noise,
  random: Random,
): Problem {
  if (noiseLevel === 0) return exact;
  const inputs = mapInputs(exact.schema, exact.inputs, (values, type) => {
    const isRoots = type === "roots";
    const draw = (): number => (model === "absolute" ? random.normal() : 2 * random.uniform() - 1);
    const drawn = values.map(() => new Complex(draw(), isRoots || values.isComplex ? draw() : 0));
    const partners = isRoots ? exactPartners(values) : undefined;
    const shifts = drawn.map((shift, i) => {
      if (!partners || partners[i] > i) return shift;
      return partners[i] === i ? shift.re : drawn.get(partners[i]).conjugate();
    });
    return model === "absolute"
      ? values.plus(shifts.times((noiseLevel * values.norm()) / shifts.norm()))
      : values.map((value, i) => value.times(shifts.get(i).times(noiseLevel).plus(1)));
  });
  return { ...exact, inputs };
}

/** As if every number had been printed with so many significant digits. */
export function rounded<Problem extends Given>(exact: Problem, digits: number): Problem {
  const round = (part: number): number => Number(part.toPrecision(digits));
  const inputs = mapInputs(exact.schema, exact.inputs, (values) =>
    values.map(({ re, im }) => new Complex(round(re), round(im))),
  );
  return { ...exact, inputs };
}

/** The largest relative error of that rounding. */
export function noiseOfRounding(digits: number): number {
  return Number(`5e-${digits}`);
}

/** The index of each root's conjugate, a real root being its own; undefined if one has none. */
function exactPartners(roots: Vector): Int32Array | undefined {
  const partners = conjugatePartners(roots);
  const gaps = roots.map((root, k) => root.minus(roots.get(partners[k]).conjugate()));
  return gaps.maxAbs() > SYMMETRY_TOLERANCE * roots.maxAbs() ? undefined : partners;
}
