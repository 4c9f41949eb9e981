import type { Random } from "@nearpoly/kernels";
import type { Fit } from "./refine.js";

/** The power method has the leading digit after this many steps, and no more is wanted. */
const STEPS = 3;

/**
 * The largest ‖Δd‖ / ‖d‖ that a unit of distance can cause, leaving out mere changes of scale: the
 * square root of the largest eigenvalue of the divisor's block of (JᴴJ)⁻¹, over ‖d‖.
 */
export function conditionNumber({ divisor, linear }: Fit, random: Random): number | undefined {
  if (!linear) return undefined;
  const unit = divisor.over(divisor.norm());
  let x = random.vector(divisor.length);
  let eigenvalue = 0;
  for (let step = 0; step < STEPS; step++) {
    x.addScaled(unit.dot(x).negated(), unit);
    x = linear.solveNormal(x.over(x.norm()));
    eigenvalue = x.addScaled(unit.dot(x).negated(), unit).norm();
  }
  return Math.sqrt(eigenvalue) / divisor.norm();
}
