// Which stored results still answer the trials of a plan. A result is matched by what its trial is,
// and not by its id, which shifts when an experiment grows.
import { isDeepStrictEqual } from "node:util";
import { asJson } from "@nearpoly/core";
import { counted } from "@nearpoly/formats";
import type { Trial } from "../experiment/schema.js";
import type { Contests } from "../problems/contests.js";
import { problemOf, type TrialResult } from "./result.js";
import { groupsOf } from "./statistics.js";

/** What a run did with the results that its folder held. */
export interface Changes {
  kept: number;
  /** Of those, the ones that have no fingerprint to check. */
  unchecked: number;
  /** Trials that run again. */
  stale: { solver: string; cause: string; trials: number }[];
  /** Trials that had no result. */
  added: number;
  /** Results that the experiment no longer asks for. */
  dropped: number;
}

/** One that the user had redone never comes back. */
type Superseded = TrialResult & { redone?: boolean };

export interface Reuse {
  /** Under the plan's ids. */
  kept: TrialResult[];
  /** All that were ever set aside, each once. */
  superseded: Superseded[];
  changes: Changes;
}

const placeOf = (trial: Trial): string => problemOf(trial) + trial.solver;

/** `earlier` results were superseded once, and come back if they fit. `redo` holds labels. */
export function reuseOf(
  trials: readonly Trial[],
  stored: { current: readonly TrialResult[]; earlier: readonly Superseded[] },
  contests: Contests,
  redo: readonly string[] = [],
): Reuse {
  const byPlace = (results: readonly TrialResult[]): Map<string, TrialResult[]> =>
    new Map(groupsOf(results, placeOf).map((group) => [placeOf(group[0]), group]));
  // One without a fingerprint was set aside for a reason that nothing shows.
  const usable = stored.earlier.filter(({ fingerprint, redone }) => fingerprint && !redone);
  const [current, earlier] = [stored.current, usable.reverse()].map(byPlace);
  const kept = new Map<TrialResult, number>();
  const stale: { solver: string; cause: string }[] = [];
  for (const trial of trials) {
    const causeOf = (result: TrialResult): string | undefined =>
      redo.includes(trial.solver) ? "as asked" : staleness(result, trial, contests);
    const [now = [], before = []] = [current, earlier].map((all) => all.get(placeOf(trial)));
    const valid = [...now, ...before].find((result) => !causeOf(result));
    if (valid) kept.set(valid, trial.id);
    else if (now.length > 0) stale.push({ solver: trial.solver, cause: causeOf(now[0])! });
  }
  const aside = [...stored.earlier, ...stored.current.filter((result) => !kept.has(result))];
  const asked = new Set(trials.map(placeOf));
  return {
    kept: Array.from(kept, ([result, id]) => ({ ...result, id })),
    superseded: groupsOf(aside, (result) => ({ ...result, id: 0 })).map(([result]) =>
      redo.includes(result.solver) ? { ...result, redone: true } : result,
    ),
    changes: {
      kept: kept.size,
      unchecked: [...kept.keys()].filter(({ fingerprint }) => !fingerprint).length,
      stale: groupsOf(stale, (each) => each).map((all) => ({ ...all[0], trials: all.length })),
      added: trials.length - kept.size - stale.length,
      dropped: stored.current.filter((result) => !asked.has(placeOf(result))).length,
    },
  };
}

/** Why a result does not answer the trial in its place. What it does not record is not held against it. */
function staleness(result: TrialResult, trial: Trial, contests: Contests): string | undefined {
  // An option that a family has gained since was then at its default.
  const { options } = trial.family === undefined ? { options: {} } : contests.family(trial.family);
  const [then, now] = [result, asJson(trial)].map((each) => ({
    ...each,
    familyOptions: { ...options, ...each.familyOptions },
  }));
  const differs = (...fields: (keyof Trial)[]): boolean =>
    fields.some((field) => !isDeepStrictEqual(then[field], now[field]));
  if (differs("family", "familyOptions", "problem", "noise", "seed")) return "the problems changed";
  if (then.problemDigest && differs("problemDigest")) return "the problems changed";
  if (differs("settings", "tell", "configuration", "outside")) return "its settings changed";
  if (then.fingerprint && differs("fingerprint")) return "its code changed";
  if (differs("criterion")) return "the bounds on success changed";
  const wasInTime = result.outcome !== "timed-out" && (result.seconds ?? 0) <= trial.timeLimit;
  return differs("timeLimit") && !wasInTime ? "the time limit changed" : undefined;
}

/** For people. A first run has nothing to say. */
export function sentencesOf({ kept, unchecked, stale, added, dropped }: Changes): string[] {
  if (kept + stale.length + dropped === 0) return [];
  const again = stale.reduce((sum, { trials }) => sum + trials, 0);
  return [
    `Resuming: ${kept} of ${kept + again + added} trials are done and kept, ${again} are stale, and ${added} are new.`,
    ...stale.map(
      ({ solver, cause, trials }) => `Redoing ${counted(trials, "trial")} of ${solver}: ${cause}.`,
    ),
    dropped > 0 &&
      `Setting aside ${counted(dropped, "result")} that the experiment no longer asks for.`,
    unchecked > 0 &&
      `${unchecked} of those kept have no fingerprint. If a solver has changed since, add --redo and its label.`,
  ].filter((sentence) => sentence !== false);
}
