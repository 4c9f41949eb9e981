// The judge's rule where the spreads are unknown or cost too much. The caller says how near chance
// usually brings such input to the structure: for a large GCD the distance to the next degree, for
// roots 0.55 times their spacing, and for taps the fit to a decoy. With no structure, the
// misfit is then either what chance left, which is t times less than usual once in tᵏ, or the
// input's errors, if chance left less still. The free directions are the same with and without the
// structure, and drop out.
import type { KnownErrors } from "@nearpoly/core";
import { decide } from "./decision.js";
import type { ErrorModel } from "./errors.js";
import { logSum, weigh, type Weighed } from "./judge.js";
import { LOG_PRIOR_ODDS } from "./ties.js";
import { loudestNoise } from "./visibility.js";

/** Chance meets the conditions on a smooth design together, as if there were no more than these. */
const MOST_INDEPENDENT = 3;
/** More would tell the noise level more finely than the steps between the noise levels. */
const MOST_CONDITIONS = 40;

export interface Gap {
  conditions: number;
  distance: number;
  /** How near chance usually comes. */
  chance: number;
  /** Of each condition, as in a `Reading`. */
  dimension: number;
  /** The k above, where it is known. */
  independent?: number;
  logPrior?: number;
}

/** Its log probability is relative to that of no structure. */
export function weighByGap<Structure>(
  structure: Structure,
  errors: ErrorModel,
  { conditions, distance, chance, dimension, logPrior = LOG_PRIOR_ODDS, ...gap }: Gap,
): Weighed<Structure> {
  const count = Math.min(conditions * dimension, MOST_CONDITIONS);
  const { independent = Math.min(count, MOST_INDEPENDENT) } = gap;
  const each = distance / Math.sqrt(conditions);
  const under = (noiseLevels: ErrorModel["noiseLevels"]): Weighed<Structure> =>
    weigh(structure, {
      errors: { ...errors, noiseLevels, weights: [Float64Array.of(1)] },
      distance: each,
      spreads: new Float64Array(0),
      logPrior: 0,
      dimension: count,
    });
  const sigma = Math.max(each, errors.noiseLevels[0].sigma);
  // Only noise levels near the one seen matter: the likelihood is √(π / c) wide in log σ.
  const ofChance = { sigma, logPrior: Math.log(independent * Math.sqrt(Math.PI / count)) };
  const [tied, free] = [under(errors.noiseLevels), under([...errors.noiseLevels, ofChance])];
  const rarity = independent * Math.max(0, Math.log(chance / sigma / Math.sqrt(conditions)));
  const logProbability = logPrior + rarity + tied.logProbability - free.logProbability;
  return { ...tied, errors, distance, logProbability };
}

/** Whether a structure that was weighed by its gap is chosen over none. */
export function beatsNone(tied: Weighed<object>, known: KnownErrors): boolean {
  return decide([unopposed({ isTied: false }, [tied.errors]), tied], known).chosen === tied;
}

export function beatsChance(errors: ErrorModel, gap: Gap, known: KnownErrors): boolean {
  return beatsNone(weighByGap({ isTied: true }, errors, gap), known);
}

/** Up to what noise the gap would have been wide enough to convince. */
export function visibleByGap(
  errors: ErrorModel,
  gap: Omit<Gap, "distance">,
  known: KnownErrors,
): number {
  return loudestNoise((noiseLevel) => {
    const distance = (noiseLevel / errors.noiseUnit) * Math.sqrt(gap.conditions);
    return beatsChance(errors, { ...gap, distance }, known);
  });
}

/** It cannot tell the models apart, so it takes the first, with the noise levels of all. */
export function pooled(models: readonly ErrorModel[]): ErrorModel {
  const { noiseUnit } = models[0];
  const noiseLevels = models.flatMap((model) =>
    model.noiseLevels.map((each) => ({
      ...each,
      sigma: (each.sigma * model.noiseUnit) / noiseUnit,
    })),
  );
  return { ...models[0], noiseLevels };
}

/** No structure, where none was worth a reading. The input then has the least errors that it may have. */
export function unopposed<Structure>(
  structure: Structure,
  models: readonly ErrorModel[],
): Weighed<Structure> {
  const shareOf = ({ noiseLevels }: ErrorModel): number =>
    logSum(noiseLevels.map(({ logPrior }) => logPrior));
  const errors = models.reduce((a, b) => (shareOf(b) > shareOf(a) ? b : a));
  const sigma = errors.isExact ? 0 : errors.noiseLevels[0].sigma;
  return { structure, errors, distance: 0, logProbability: 0, sigma };
}
