import { spend, Vector } from "@nearpoly/kernels";
import type { Polynomial } from "./arithmetic.js";

/** Entry j is Σ zʲ over the roots, for j = 0, …, highest. */
export function powerSums(roots: Vector, highest: number): Vector {
  const sums = new Vector(new Float64Array(highest + 1), new Float64Array(highest + 1));
  const imaginary = sums.im as Float64Array;
  for (const root of roots.toArray()) {
    spend(4 * highest);
    for (let j = 0, re = 1, im = 0; j <= highest; j++) {
      sums.re[j] += re;
      imaginary[j] += im;
      const next = re * root.re - im * root.im;
      im = re * root.im + im * root.re;
      re = next;
    }
  }
  return sums;
}

/**
 * The monic polynomial of degree n whose roots have the power sums s₁, …, sₙ (entry 0 is not read),
 * by Newton's identities: k cₖ = −Σ sᵢ cₖ₋ᵢ over i = 1, …, k, where cₖ multiplies xⁿ⁻ᵏ.
 */
export function fromPowerSums(sums: Vector): Polynomial {
  const descending = Vector.zeros(sums.length);
  const pending = Vector.zeros(sums.length);
  for (let k = 0; k < sums.length; k++) {
    descending.set(k, k === 0 ? 1 : pending.get(k).over(-k));
    pending.addScaled(descending.get(k), sums.slice(1, sums.length - k), k + 1);
  }
  return descending.reversed();
}
