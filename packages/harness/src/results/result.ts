import type { Trial } from "../experiment/schema.js";
import type { Score } from "./outcome.js";

/** One line of results.jsonl. Lines come in no fixed order. */
export interface TrialResult extends Trial, Score {
  /** Of the format. Later releases read it, and earlier ones refuse a newer one. */
  version: number;
  /** The release that ran the trial. */
  nearpoly: string;
  /** The processor, the system and Node's version. */
  machine?: string;
}

/** The same for every solver that was given this problem. */
export function problemOf({ set, job, size, noiseLevel, digits, sample }: Trial): string {
  return JSON.stringify([set, job, size, noiseLevel, digits, sample]);
}
