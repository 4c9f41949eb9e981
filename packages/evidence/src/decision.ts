// From the weighed readings to one answer, and what is said beside it.
import type { Alternative, Judgement, KnownErrors, Run } from "@nearpoly/core";
import type { Noise } from "@nearpoly/polynomial";
import { logSum, type Weighed } from "./judge.js";

/** A wrong claim that moves the input this far does twice the harm of one that does not move it. */
const HARMFUL_DISTANCE = 1e-4;
/** A runner-up with this much confidence is worth the user's attention. */
const CLOSE_CALL = 0.1;
/** The log of a probability that is 0 as a double. */
const IMPOSSIBLE = -1000;
/** More runners-up would only repeat the profile. */
const MOST_ALTERNATIVES = 3;

/** Of an answer that has no rival. */
export const CERTAIN: Judgement<never> = { confidence: 1, noiseLevel: 0, alternatives: [] };

export interface Decision<Each extends Weighed<unknown>> {
  /** The likeliest reading of the answer. */
  chosen: Each;
  judgement: Judgement<Each["structure"]>;
}

/**
 * A wrong claim does harm in proportion to how far it moves the input. So the answer is the structure
 * with the most probability for its harm, unless another has `given` it. `distanceOf` measures a runner-up
 * as the answer is measured.
 */
export function decide<Each extends Weighed<object>>(
  readings: readonly Each[],
  known: KnownErrors,
  distanceOf: (reading: Each, noise: Noise) => number = ({ distance }) => distance,
  given?: Each["structure"],
): Decision<Each> {
  const total = logSum(readings.map(({ logProbability }) => logProbability));
  const answers = new Map<string, { reading: Each; logs: number[] }>();
  for (const reading of readings.toSorted((a, b) => b.logProbability - a.logProbability)) {
    const key = JSON.stringify(reading.structure);
    if (!answers.has(key)) answers.set(key, { reading, logs: [] });
    answers.get(key)?.logs.push(reading.logProbability);
  }
  const ranked = [...answers.values()]
    .map(({ reading, logs }) => ({ reading, log: logSum(logs) }))
    .sort((a, b) => b.log - a.log);
  const merit = ({ reading, log }: (typeof ranked)[number]): number =>
    log - Math.log(oddsNeeded(reading.distance, known));
  const best =
    ranked.find(({ reading }) => isSame(reading.structure, given)) ??
    ranked.reduce((a, b) => (merit(b) > merit(a) ? b : a));
  const alternatives = ranked
    .filter((answer) => answer !== best)
    .slice(0, MOST_ALTERNATIVES)
    .map(({ reading, log }): Alternative<Each["structure"]> => {
      const distance = distanceOf(reading, best.reading.errors.noise);
      return { ...reading.structure, confidence: shareOf(log, total), distance };
    });
  const { sigma, errors } = best.reading;
  return {
    chosen: best.reading,
    judgement: {
      confidence: shareOf(best.log, total),
      noiseLevel: sigma * errors.noiseUnit,
      alternatives,
    },
  };
}

/** With exact input, only one structure is possible. */
export function settled<Each extends Weighed<object>>(
  readings: readonly Each[],
  truth: Each["structure"],
): Each[] {
  const isTrue = ({ structure }: Each): boolean => isSame(structure, truth);
  if (!readings.some(isTrue)) return [...readings];
  // Of the others, the nearest is the runner-up.
  return readings.map((each) => ({
    ...each,
    logProbability: isTrue(each) ? 0 : IMPOSSIBLE - each.distance,
  }));
}

/** The same judgement of divisors, once so many common roots at zero are put back. */
export function raisedBy(
  zeros: number,
  judgement: Judgement<{ degree: number }>,
): Judgement<{ degree: number }> {
  const alternatives = judgement.alternatives.map((each) => ({
    ...each,
    degree: each.degree + zeros,
  }));
  return { ...judgement, alternatives };
}

/** Of an answer whose parts were judged apart. Each runner-up differs from it in one part. */
export function jointly<Structure>(
  answer: Structure,
  ...parts: Partial<Judgement<Partial<Structure>>>[]
): Judgement<Structure> | undefined {
  if (parts.some(({ confidence }) => confidence === undefined)) return undefined;
  const productOf = (some: typeof parts): number =>
    some.reduce((product, { confidence = 1 }) => product * confidence, 1);
  const alternatives = parts.flatMap(({ alternatives = [] }, i) =>
    alternatives.map((other) => ({
      ...answer,
      ...other,
      confidence: other.confidence * productOf(parts.toSpliced(i, 1)),
    })),
  );
  return {
    confidence: productOf(parts),
    noiseLevel: Math.max(...parts.map(({ noiseLevel = 0 }) => noiseLevel)),
    alternatives: alternatives
      .sort((a, b) => b.confidence - a.confidence)
      .slice(0, MOST_ALTERNATIVES),
  };
}

/** A search that ran out of time has not seen the rivals, so its confidence would mean nothing. */
export function unlessCutShort<Said>(judgement: Said, run: Run): Said | undefined {
  return run.expired ? undefined : judgement;
}

/** The runner-up, where it is about as plausible as the answer. */
export function closeCall<Structure>(judgement?: Judgement<Structure>): Structure | undefined {
  return judgement?.alternatives.find(({ confidence }) => confidence >= CLOSE_CALL);
}

/** Against a structure that needs no move. A move within errors that the user has stated is harmless. */
function oddsNeeded(distance: number, { caution = 1, digits, noiseLevel }: KnownErrors): number {
  if (distance === 0) return 1;
  return caution * (digits || noiseLevel ? 1 : 1 + distance / HARMFUL_DISTANCE);
}

function isSame(structure: object, other?: object): boolean {
  return JSON.stringify(structure) === JSON.stringify(other);
}

function shareOf(log: number, total: number): number {
  return Math.min(1, Math.exp(log - total)) || 0;
}
