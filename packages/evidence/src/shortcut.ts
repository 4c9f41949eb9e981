// The judge's rule without its cubic cost, for large problems. Every condition is given the same
// spread, from the distance to the next structure up, which chance alone has set. The free directions are
// then the same with and without the structure, and drop out.
import type { ErrorModel } from "./errors.js";
import { logSum, weigh, type Weighed } from "./judge.js";
import { LOG_PRIOR_ODDS } from "./ties.js";

/** The last condition is the hardest to meet. Chance meets the others about this many times better. */
const DRIFT = 20;

export interface Gap {
  conditions: number;
  distance: number;
  /** How far the next structure lies, at least. */
  above: number;
  dimension: number;
}

/** Its log probability is relative to that of no structure. */
export function weighByGap<Structure>(
  structure: Structure,
  errors: ErrorModel,
  { conditions, distance, above, dimension }: Gap,
): Weighed<Structure> {
  const spread = above / Math.sqrt(conditions) / DRIFT ** (1 - 1 / conditions);
  const filled = (value: number): Float64Array => new Float64Array(conditions).fill(value);
  const shared = { errors: { ...errors, weights: [filled(1)] }, dimension };
  const free = weigh(structure, { ...shared, distance: 0, spreads: filled(spread), logPrior: 0 });
  if (conditions === 0) return { ...free, errors, logProbability: 0 };
  const spreads = new Float64Array(0);
  const tied = weigh(structure, { ...shared, distance, spreads, logPrior: LOG_PRIOR_ODDS });
  return { ...tied, errors, logProbability: tied.logProbability - free.logProbability };
}

/** It cannot tell the models apart, so it takes the first, with the levels of all. */
export function pooled(models: readonly ErrorModel[]): ErrorModel {
  const { levelUnit } = models[0];
  const levels = models.flatMap((model) =>
    model.levels.map((each) => ({ ...each, sigma: (each.sigma * model.levelUnit) / levelUnit })),
  );
  return { ...models[0], levels };
}

/** No structure, where none was worth a reading. The input then has the least errors that it may have. */
export function unopposed<Structure>(
  structure: Structure,
  models: readonly ErrorModel[],
): Weighed<Structure> {
  const shareOf = ({ levels }: ErrorModel): number =>
    logSum(levels.map(({ logPrior }) => logPrior));
  const errors = models.reduce((a, b) => (shareOf(b) > shareOf(a) ? b : a));
  const sigma = errors.isExact ? 0 : errors.levels[0].sigma;
  return { structure, errors, distance: 0, logProbability: 0, sigma };
}
