// The sensitivities among the coefficients of f, g and h = f ∘ g (Su, section 4.1.1).
//
// Δh = G Δf exactly, and Δh = D Δg to first order, where D multiplies by d = f′ ∘ g. The worst
// change is along a singular vector: the largest to compose, the smallest to decompose.
import { NearpolyError } from "@nearpoly/core";
import { ToeplitzOperator } from "@nearpoly/kernels";
import { compose, degreeOf, derivative, type Components } from "@nearpoly/polynomial";
import { PowerMatrix } from "../equivalent/powers.js";
import { magnificationOf } from "../magnification.js";

export type Bounded = "outerToComposed" | "innerToComposed" | "composedToOuter";
export type OfCoefficients = Bounded | "composedToInner";

export interface CoefficientSensitivities {
  values: Record<OfCoefficients, number>;
  /** They hold for every outer polynomial of this degree. */
  upperBounds: Record<Bounded, number>;
  /** cond(G) */
  conditionNumber: number;
  /** The worse of the two matrices that were factored. Rounding errors grow with it. */
  factoredCondition: number;
}

export function coefficientSensitivities({ outer, inner }: Components): CoefficientSensitivities {
  const size = compose(outer, inner).norm();
  if (!(size > 0 && size < Infinity)) {
    throw new NearpolyError("unsupported", "The composition is beyond the range of a double.");
  }
  const powers = new PowerMatrix(inner, degreeOf(outer));
  const g = powers.magnification();
  const slope = compose(derivative(outer), inner).over(size);
  const d = magnificationOf(new ToeplitzOperator(slope, inner.length).toMatrix());
  const outerShare = outer.norm() / size;
  const conditionNumber = g.most / g.least;
  return {
    values: {
      outerToComposed: (g.most * outerShare) ** 2, // (4.4)
      innerToComposed: (d.most * inner.norm()) ** 2, // (4.12)
      composedToOuter: (g.least * outerShare) ** -2, // (4.6)
      composedToInner: (d.least * inner.norm()) ** -2, // (4.16)
    },
    upperBounds: {
      outerToComposed: conditionNumber ** 2, // (4.5)
      innerToComposed: inner.length * (inner.norm() * powers.differentiationNorm()) ** 2, // (4.13)
      composedToOuter: conditionNumber ** 2, // (4.7)
    },
    conditionNumber,
    factoredCondition: Math.max(d.most / d.least, powers.conditionNumber(powers.rule)),
  };
}
