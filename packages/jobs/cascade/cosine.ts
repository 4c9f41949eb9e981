// The transform that makes a linear-phase cascade an ordinary composition. Without its delay, a
// symmetric filter is h₀ + Σ hₖ (zᵏ + z⁻ᵏ), a polynomial in x = z + 1/z = 2 cos ω, because
// Cₖ = zᵏ + z⁻ᵏ obeys Cₖ₊₁ = x Cₖ − Cₖ₋₁. The delays of the linear-phase form line up the centres of
// all the powers of G, so the form reads H(x) = f(G(x)).
import { convolve, Vector } from "@nearpoly/kernels";
import { degreeOf, timesPower, type Polynomial } from "@nearpoly/polynomial";

/** Symmetric taps of odd length, as a polynomial in x. */
export function toCosinePolynomial(taps: Vector): Polynomial {
  const centre = (taps.length - 1) / 2;
  const p = taps.slice(centre, centre + 1).resized(centre + 1);
  let [previous, current] = [Vector.of([2]), Vector.of([0, 1])];
  for (let k = 1; k <= centre; k++) {
    p.addScaled(taps.get(centre + k), current);
    [previous, current] = [current, timesPower(current, 1).minus(previous)];
  }
  return p;
}

export function fromCosinePolynomial(p: Polynomial): Vector {
  let taps = p.slice(degreeOf(p));
  for (let k = degreeOf(p) - 1; k >= 0; k--) {
    taps = convolve(taps, Vector.of([1, 0, 1]));
    taps.addScaled(1, p.slice(k, k + 1), (taps.length - 1) / 2);
  }
  return taps;
}
