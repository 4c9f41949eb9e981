/** The standard normal's 97.5th percentile, for a two-sided 95% interval. */
export const Z = 1.959964;

/** Wilson's score interval for a rate. Unlike p ± z√(p(1 − p)/n), it has width at 0 and at 1. */
export function wilsonInterval(successes: number, trials: number): [low: number, high: number] {
  const centre = (successes + Z ** 2 / 2) / (trials + Z ** 2);
  const spread = Math.sqrt((successes * (trials - successes)) / trials + Z ** 2 / 4);
  const half = (Z * spread) / (trials + Z ** 2);
  return [successes === 0 ? 0 : centre - half, successes === trials ? 1 : centre + half];
}

export function median(values: readonly number[]): number | undefined {
  if (values.length === 0) return undefined;
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The items with equal keys, in the order of their first appearance. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/**
 * Dolan and Moré, "Benchmarking optimization software with performance profiles", 2002. From each
 * problem's costs by solver, infinite for a failure: the share of the problems given to one solver
 * that it solves within a factor of the best. The steps of that curve, from factor 1 up.
 */
export function performanceProfile(
  problems: readonly ReadonlyMap<string, number>[],
  solver: string,
): { factor: number; share: number }[] {
  const own = problems.filter((costs) => costs.has(solver));
  const factors = own
    .map((costs) => costs.get(solver)! / Math.min(...costs.values()))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const steps = new Map([[1, 0]]);
  factors.forEach((factor, i) => steps.set(factor, (i + 1) / own.length));
  return Array.from(steps, ([factor, share]) => ({ factor, share }));
}
