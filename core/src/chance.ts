/** Noise beyond 5% (26 dB) is believed only when the user gives it as a tolerance. */
const LARGEST_UNSTATED_NOISE = 0.05;
const LARGEST_CHANCE = 0.01;

/**
 * The largest distance that counts as "found" when no tolerance is given. A structure that puts c
 * conditions on the data lies within δ of arbitrary data with a chance of about δᶜ. This is only a
 * ceiling, the same for every solver; the default solvers ask for much more.
 */
export function chanceDistance(conditions: number): number {
  return Math.min(LARGEST_UNSTATED_NOISE, LARGEST_CHANCE ** (1 / conditions));
}
