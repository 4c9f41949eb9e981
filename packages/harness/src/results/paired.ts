// Two solvers on the same problems. The noise levels of one draw share its polynomials, so they are
// not independent: each function here takes one number, or one sum, for each draw.
import { median, wilsonInterval, Z } from "./statistics.js";

/** The chance of a false claim that is accepted, as the 95% intervals have it. */
export const SIGNIFICANCE = 0.05;
/** With more draws that differ, the normal distribution gives p to about three decimals. */
const MOST_FOR_EXACT = 500;

export interface Difference {
  value: number;
  /** At 95%. A median of fewer than six draws has none. */
  interval?: [low: number, high: number];
  /** Two-sided: the chance of so large a difference between two solvers that are alike. */
  p: number;
}

/**
 * Of the rates of success, from each draw's wins less its losses. The interval is that of Agresti and
 * Min, "Simple improved confidence intervals for comparing matched proportions", 2005, with draws for
 * pairs: half a draw is added to each of the four ways in which two solvers can fare.
 */
export function rateDifference(draws: readonly { lead: number; problems: number }[]): Difference {
  const total = sum(draws.map(({ problems }) => problems));
  const lead = sum(draws.map((draw) => draw.lead));
  const size = total / draws.length;
  const weighed = [
    ...draws.map((draw) => ({ ...draw, weight: 1 })),
    ...[size, -size, 0, 0].map((each) => ({ lead: each, problems: size, weight: 0.5 })),
  ];
  const padded = total + 2 * size;
  const centre = lead / padded;
  const squares = weighed.map((draw) => draw.weight * (draw.lead - centre * draw.problems) ** 2);
  const half = (Z * Math.sqrt(sum(squares))) / padded;
  return {
    value: lead / total,
    interval: [Math.max(centre - half, -1), Math.min(centre + half, 1)],
    p: signFlipTest(draws.map((draw) => draw.lead)),
  };
}

/**
 * Wilson's interval for one solver's rate, from each draw's outcomes. A draw counts as one trial,
 * since its outcomes may all agree; draws of unequal size count as fewer (Kish, "Survey Sampling", 1965).
 */
export function clusteredInterval(draws: readonly boolean[][]): [low: number, high: number] {
  const total = sum(draws.map(({ length }) => length));
  const worth = total ** 2 / sum(draws.map(({ length }) => length ** 2));
  return wilsonInterval((draws.flat().filter(Boolean).length / total) * worth, worth);
}

/** The median of ratios that are given by their logarithms, with the sign test and its interval. */
export function medianRatio(logs: readonly number[]): Difference | undefined {
  if (logs.length === 0) return undefined;
  const sorted = logs.toSorted((a, b) => a - b);
  const outside = countOutside(sorted.length);
  return {
    value: Math.exp(median(sorted)!),
    interval:
      outside < 0 ? undefined : [Math.exp(sorted[outside]), Math.exp(sorted.at(-1 - outside)!)],
    p: signFlipTest(logs.map(Math.sign)),
  };
}

/** How many of n values may lie below the median's interval: the last k with P(heads ≤ k) ≤ 2.5%. */
function countOutside(n: number): number {
  let [k, logTerm, below] = [0, -n * Math.LN2, 0];
  for (; (below += Math.exp(logTerm)) <= SIGNIFICANCE / 2; k++)
    logTerm += Math.log((n - k) / (k + 1));
  return k - 1;
}

/**
 * The chance that whole numbers add up to as much, either way, if a coin gives each its sign. For
 * leads of ±1 this is McNemar's exact test.
 */
export function signFlipTest(leads: readonly number[]): number {
  const sizes = leads.filter((lead) => lead !== 0).map(Math.abs);
  const seen = Math.abs(sum(leads));
  if (seen === 0) return 1;
  if (sizes.length > MOST_FOR_EXACT)
    return normalTails((seen - 1) / Math.sqrt(sum(sizes.map((size) => size ** 2))));
  // Entry k is the chance that the negative ones add up to k.
  const chances = new Float64Array((sum(sizes) - seen) / 2 + 1);
  chances[0] = 1;
  for (const size of sizes) {
    for (let k = chances.length - 1; k >= 0; k--)
      chances[k] = (chances[k] + (k < size ? 0 : chances[k - size])) / 2;
  }
  return Math.min(1, 2 * sum(chances));
}

/** P(|N| > z), within 2e-7: Abramowitz and Stegun, "Handbook of Mathematical Functions", 26.2.17. */
function normalTails(z: number): number {
  const t = 1 / (1 + 0.2316419 * z);
  const terms = [1.330274429, -1.821255978, 1.781477937, -0.356563782, 0.31938153];
  const series = terms.reduce((value, term) => (value + term) * t, 0);
  return Math.min(1, Math.sqrt(2 / Math.PI) * Math.exp(-(z ** 2) / 2) * series);
}

/** Holm, "A simple sequentially rejective multiple test procedure", 1979: each p, raised for their number. */
export function holm(ps: readonly number[]): number[] {
  const raised: number[] = [];
  let highest = 0;
  for (const [rank, k] of [...ps.keys()].sort((a, b) => ps[a] - ps[b]).entries())
    raised[k] = highest = Math.min(1, Math.max(highest, (ps.length - rank) * ps[k]));
  return raised;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}
