// A state-space conversion leaves a coefficient such as 4e-17 where a zero belongs. Against its own
// size that is no small change, so no relative measure would remove it; but it lies below the roundoff
// of the other coefficients, and its root far below every other root, or far above.
import type { Run } from "@nearpoly/core";
import {
  degreeOf,
  logEnvelope,
  timesPower,
  zeroRootCount,
  type Polynomial,
} from "@nearpoly/polynomial";

/** Roundoff, with room for what an eigenvalue computation adds to it. */
const DUST = 1e-11;

export const LOW_DUST = "Lowest coefficients as small as roundoff were taken as zero.";

/** How many roots at the origin the numerator and the denominator share. */
export function sharedAtOrigin(fraction: readonly Polynomial[]): number {
  const exact = fraction.map(zeroRootCount);
  // A polynomial that is dust but for its leading term takes its scale from the other one.
  const own = fraction.map((p) => dustCount(p, (next) => next));
  const scales = fraction.map((p, i) => logRootAfter(p, own[i]));
  const counts = fraction.map((p, i) =>
    Math.max(
      own[i],
      dustCount(p, (next) => next ?? scales[1 - i]),
      exact[i],
    ),
  );
  return Math.min(...counts);
}

/** With its roots that are at the origin but for dust put exactly there. */
export function withoutLowDust(p: Polynomial, plane: "s" | "z", run: Run): Polynomial {
  // Roots in z have the scale of the unit circle.
  const count = dustCount(p, (next) => (plane === "z" ? Math.min(0, next ?? 0) : next));
  if (count > zeroRootCount(p)) run.note(LOW_DUST);
  return timesPower(p.slice(count), count);
}

/** How many of the numerator's highest coefficients are negligible at the fastest other root. */
export function leadingDust(
  numerator: Polynomial,
  denominator: Polynomial,
  plane: "s" | "z",
): number {
  const fastestPole = logRootAfter(denominator.slice(zeroRootCount(denominator)).reversed(), 0);
  const known = [fastestPole ?? [], plane === "z" ? 0 : []].flat();
  const reversed = numerator.slice(zeroRootCount(numerator)).reversed();
  return dustCount(reversed, (next) =>
    next === undefined && known.length === 0 ? 0 : Math.min(next ?? Infinity, ...known),
  );
}

/** The log of about the modulus of the smallest root after the first `count`. */
function logRootAfter(p: Polynomial, count: number): number | undefined {
  if (count >= degreeOf(p)) return undefined;
  const logs = logEnvelope(p.slice(count));
  return logs[0] - logs[1];
}

/** The most of the lowest coefficients that are negligible at the scale that the next root gives. */
function dustCount(p: Polynomial, scaleOf: (logNextRoot?: number) => number | undefined): number {
  const logs = p.magnitudes().map(Math.log);
  const limit = DUST * p.maxAbs();
  let count = zeroRootCount(p);
  for (let j = count + 1; j <= degreeOf(p) && p.absAt(j - 1) <= limit; j++) {
    const scale = scaleOf(logRootAfter(p, j));
    if (scale === undefined || p.absAt(j) === 0) continue;
    const ceiling = Math.log(DUST) + logs[j] + j * scale;
    if (logs.subarray(0, j).every((log, k) => log + k * scale <= ceiling)) count = j;
  }
  return count;
}
