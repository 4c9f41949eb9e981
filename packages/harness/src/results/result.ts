import type { Trial } from "../experiment/schema.js";
import type { Score } from "./outcome.js";

/** One line of results.jsonl. */
export interface TrialResult extends Trial, Score {
  version: number;
  /** The release that ran the trial. */
  nearpoly: string;
  /** Of the solver's code and options. Results of format version 1 have none, and no machine. */
  fingerprint?: string;
  /** The processor, the system and Node's version. */
  machine?: string;
}
