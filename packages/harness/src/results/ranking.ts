// The solvers of one job, compared pair by pair on the problems that both were given.
import type { JobName } from "@nearpoly/core";
import { holm, medianRatio, rateDifference, SIGNIFICANCE, sum, type Difference } from "./paired.js";
import { ERROR_FLOOR, TIME_FLOOR } from "./outcome.js";
import { problemOf, type TrialResult } from "./result.js";
import { groupsOf } from "./statistics.js";

/** Its p is raised for the number of pairs, by Holm's method. */
export interface Gap extends Difference {
  withinChance: boolean;
}

/** The first is ranked above the second, or ties with it. */
export interface SolverPair {
  solvers: [first: string, second: string];
  /** Those that both were given. */
  problems: number;
  /** The first's rate less the second's, from −1 to 1. */
  success: Gap;
  /** The second's over the first's, on the problems that both got right. */
  errorRatio?: Gap;
  timeRatio?: Gap;
}

/**
 * Solvers are compared only in pairs, on the problems that both were given, and the noise levels of
 * one sample count as one observation. Rates differ by Agresti and Min's interval and McNemar's
 * exact test. Errors and times have the median ratio where both succeeded, with the sign test; its
 * interval needs six samples. Each p is raised by Holm's method, so an interval alone may look
 * decisive.
 */
export interface Ranking {
  job: JobName;
  /** The forward error, where the answers are known. */
  error: "forwardError" | "backwardError";
  /** Best first. A rank is 1, and one more for each solver that succeeds more often beyond chance. */
  solvers: { solver: string; rank: number }[];
  pairs: SolverPair[];
}

type Both = [TrialResult, TrialResult];
/** Each solver's results, by problem. */
type Table = Map<string, Map<string, TrialResult>>;

export function rankingsOf(results: readonly TrialResult[]): Ranking[] {
  return groupsOf(results, ({ job }) => job).map(rankingOf);
}

function rankingOf(results: TrialResult[]): Ranking {
  // A solver that declines every problem of a job has not entered it.
  const table: Table = new Map(
    groupsOf(results, ({ solver }) => solver)
      .filter((own) => own.some(({ outcome }) => outcome !== "unsupported"))
      .map((own) => [own[0].solver, new Map(own.map((result) => [problemOf(result), result]))]),
  );
  const isKnown = results.some(({ forwardError }) => forwardError !== undefined);
  const error = isKnown ? "forwardError" : "backwardError";
  const labels = byLead(table);
  const pairs = pairsOf(table, labels, error);
  const rankOf = (solver: string): number =>
    1 +
    pairs.filter(
      ({ solvers, success }) =>
        !success.withinChance && solvers[success.value > 0 ? 1 : 0] === solver,
    ).length;
  const solvers = labels.map((solver) => ({ solver, rank: rankOf(solver) }));
  solvers.sort((a, b) => a.rank - b.rank);
  const order = solvers.map(({ solver }) => solver);
  const isInOrder = order.every((solver, i) => solver === labels[i]);
  return {
    job: results[0].job,
    error,
    solvers,
    pairs: isInOrder ? pairs : pairsOf(table, order, error),
  };
}

function shared(table: Table, first: string, second: string): Both[] {
  return [...table.get(first)!].flatMap(([problem, result]): Both[] => {
    const other = table.get(second)!.get(problem);
    return other ? [[result, other]] : [];
  });
}

const leadOf = ([a, b]: Both): number =>
  Number(a.outcome === "success") - Number(b.outcome === "success");

/** By the sum of each one's leads in the rate of success. */
function byLead(table: Table): string[] {
  const labels = [...table.keys()];
  const rate = (both: Both[]): number => sum(both.map(leadOf)) / (both.length || 1);
  const leads = new Map(labels.map((a) => [a, sum(labels.map((b) => rate(shared(table, a, b))))]));
  return labels.sort((a, b) => leads.get(b)! - leads.get(a)!);
}

function pairsOf(table: Table, labels: string[], error: Ranking["error"]): SolverPair[] {
  const met = labels
    .flatMap((first, i) => labels.slice(i + 1).map((second) => shared(table, first, second)))
    .filter((both) => both.length > 0);
  const draws = met.map((both) => groupsOf(both, ([{ seed }]) => seed));
  const leads = (all: Both[][]): Difference =>
    rateDifference(all.map((draw) => ({ lead: sum(draw.map(leadOf)), problems: draw.length })));
  const success = judged(draws.map(leads), 0);
  const errors = judged(
    draws.map((all) => ratioOf(all, error, ERROR_FLOOR)),
    1,
  );
  const times = judged(
    draws.map((all) => ratioOf(all, "seconds", TIME_FLOOR)),
    1,
  );
  return met.map((both, k) => ({
    solvers: [both[0][0].solver, both[0][1].solver],
    problems: both.length,
    success: success[k]!,
    errorRatio: errors[k],
    timeRatio: times[k],
  }));
}

/** A draw counts with the geometric mean of its ratios. */
function ratioOf(
  draws: Both[][],
  field: Ranking["error"] | "seconds",
  floor: number,
): Difference | undefined {
  const isRight = (result: TrialResult): boolean =>
    result.outcome === "success" && result[field] !== undefined;
  const logOf = (result: TrialResult): number => Math.log(Math.max(result[field]!, floor));
  return medianRatio(
    draws.flatMap((draw) => {
      const logs = draw.filter((both) => both.every(isRight)).map(([a, b]) => logOf(b) - logOf(a));
      return logs.length > 0 ? sum(logs) / logs.length : [];
    }),
  );
}

/** A difference is claimed only if its test and its interval both rule out that the two are `alike`. */
function judged(differences: (Difference | undefined)[], alike: number): (Gap | undefined)[] {
  const present = differences.filter((each) => each !== undefined);
  const ps = holm(present.map(({ p }) => p));
  return differences.map((each) => {
    const p = ps[present.indexOf(each!)];
    const [low, high] = each?.interval ?? [alike, alike];
    return (
      each && { ...each, p, withinChance: p > SIGNIFICANCE || (low <= alike && alike <= high) }
    );
  });
}
