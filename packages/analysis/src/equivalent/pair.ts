// For any first-degree q, f ∘ g = (f ∘ q⁻¹) ∘ (q ∘ g): Su's equivalent compositions, (4.29)–(4.31).
import { Vector, type Complex } from "@nearpoly/kernels";
import { compose, type Components, type Polynomial } from "@nearpoly/polynomial";

/** q(y) = (y − centre) / radius. In Su's terms, q₁ = 1 / radius and qᵣ = −centre. */
export interface Frame {
  centre: Complex;
  radius: number;
}

/** q ∘ inner */
export function inFrame(inner: Polynomial, { centre, radius }: Frame): Polynomial {
  return inner.minus(Vector.of([centre])).over(radius);
}

export function equivalentPair({ outer, inner }: Components, frame: Frame): Components {
  return {
    outer: compose(outer, Vector.of([frame.centre, frame.radius])),
    inner: inFrame(inner, frame),
  };
}
