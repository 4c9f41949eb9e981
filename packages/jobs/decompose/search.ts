// Tries every split of the degree, and chooses among them.
import { pairDistance, type DecompositionProblem } from "@nearpoly/core";
import {
  conditionsOf,
  explainedByNoise,
  isExactFit,
  significanceOf,
  type Split,
} from "@nearpoly/evidence";
import { noteFailure, trySplit, type Failure, type Inquiry, type Trial } from "./trials.js";

export type Whole = Omit<DecompositionProblem, keyof Split>;

export function bestSplit(inquiry: Inquiry, whole: Whole, splits: Split[]): Trial {
  return bestOf(trySplits(inquiry, whole, splits));
}

/** At least one trial. A failure ends the job only if every split that was tried failed. */
function trySplits(inquiry: Inquiry, whole: Whole, splits: Split[]): Trial[] {
  const trials: Trial[] = [];
  const failures: Failure[] = [];
  for (const [index, split] of splits.entries()) {
    if (trials.length > 0 && inquiry.run.expired) {
      inquiry.run.note(`Time ran out after ${index} of the ${splits.length} splits of the degree.`);
      break;
    }
    const trial = trySplit(inquiry, { ...whole, ...split });
    if ("error" in trial) {
      failures.push(trial);
      continue;
    }
    trials.push(trial);
    // The later splits have no more conditions, so none of them can beat an exact fit.
    const isLast = index === splits.length - 1;
    if (!isLast && trial.measured.verdict === "found" && isExactFit(trial.problem, trial.measured))
      break;
  }
  if (trials.length === 0) throw failures[0].error;
  for (const failure of failures) noteFailure(inquiry, failure);
  return trials;
}

/** The most significant of those found, or else the nearest. */
function bestOf(trials: Trial[]): Trial {
  const found = trials.filter(({ measured }) => measured.verdict === "found");
  if (found.length === 1) return found[0];
  const plausible = found.filter((trial) => !found.some((other) => exposes(other, trial)));
  const contenders = [plausible, found, trials].find((list) => list.length > 0) as Trial[];
  const merits = contenders.map(({ problem, measured }) =>
    found.length > 0 ? significanceOf(problem, measured) : -measured.distance,
  );
  return contenders[merits.indexOf(Math.max(...merits))];
}

/** Whether the first fit shows the noise to be too small to explain the distance of the second. */
function exposes(first: Trial, { problem, measured }: Trial): boolean {
  const { noise, distance } = first.measured;
  const comparable =
    noise === measured.noise ? measured.distance : pairDistance(problem, { ...measured, noise });
  return comparable > explainedByNoise(first.problem, distance, conditionsOf(problem));
}
