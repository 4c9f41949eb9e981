// The sizes of coefficients that fits in double-double take.
import { invalidInput } from "@nearpoly/core";
import { degreeOf, type Polynomial } from "@nearpoly/polynomial";

/** Double-double products overflow near e^690, and their low parts underflow near e^−670. */
const WIDEST_LOG_RANGE = 1200;

/** The power of two that centres the coefficients on 1, so that multiplying by it is exact. Neither end is 0. */
export function centringFactor(role: string, p: Polynomial): number {
  // The envelope is concave, so it is least at one end.
  const highest = Math.log(p.maxAbs());
  const lowest = Math.log(Math.min(p.absAt(0), p.absAt(degreeOf(p))));
  if (highest - lowest > WIDEST_LOG_RANGE)
    throw invalidInput(`${role} has coefficients that span more than 520 decades.`);
  return 2 ** Math.min(1023, -Math.round((highest + lowest) / 2 / Math.LN2));
}
