// The sizes that fits in double-double take: of the coefficients, and of the polynomial.
import { invalidInput, NearpolyError } from "@nearpoly/core";
import { degreeOf, logEnvelope, type Polynomial } from "@nearpoly/polynomial";

/** Double-double products overflow near e^690, and their low parts underflow near e^−670. */
const WIDEST_LOG_RANGE = 1200;

/** The power of two that centres the coefficients on 1, so that multiplying by it is exact. */
export function centringFactor(role: string, p: Polynomial): number {
  const logs = logEnvelope(p);
  const highest = logs.reduce((a, b) => Math.max(a, b));
  const lowest = logs.reduce((a, b) => Math.min(a, b));
  if (highest - lowest > WIDEST_LOG_RANGE)
    throw invalidInput(`${role} has coefficients that span more than 520 decades.`);
  return 2 ** Math.min(1023, -Math.round((highest + lowest) / 2 / Math.LN2));
}

/** The fits are dense: at this degree they take minutes, and some hundred megabytes. */
const HIGHEST_DEGREE = 4096;

export function checkDegree(role: string, p: Polynomial): void {
  if (degreeOf(p) <= HIGHEST_DEGREE) return;
  throw new NearpolyError(
    "unsupported",
    `${role} has degree ${degreeOf(p)}, and this job takes at most ${HIGHEST_DEGREE}.`,
  );
}
