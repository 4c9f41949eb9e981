// The clock over all of one call: reading, solving, analysing and drawing. At the time limit the solvers
// stop by themselves, with their best so far. This ends what is too long to get that far, such as one
// large factorisation, and reports progress on the way. The kernels give it a turn every few milliseconds.
import { watched } from "@nearpoly/kernels";
import { invalidInput, NearpolyError, quoted } from "./errors.js";
import type { Run } from "./run.js";

/**
 * Seconds to finish the step under way, and as many again to make an answer of what there is. With a
 * command's start-up, both stay within one second.
 */
const GRACE = 0.3;
/** Seconds between reports: often enough for a display, and too seldom to slow the work. */
const REPORT_EVERY = 0.25;
/** A task that has not been named for so many seconds is taken to be over. */
const NAME_LASTS = 2;

export interface Progress {
  job: string;
  seconds: number;
  /** What the time goes into, in words, where that is known. */
  task?: string;
  /** Of that task, from 0 to 1. A job may take many. */
  done?: number;
}

export interface WatchSettings {
  /** In seconds. */
  timeLimit?: number;
  /**
   * Called four times a second while the job runs. What it throws ends the job. It cannot run a job
   * itself.
   */
  onProgress?(progress: Progress): void;
}

let isReporting = false;

export class Watch {
  private readonly started = performance.now();
  /** When the limit was seen to have passed. A solver's own long step does not use up the grace. */
  private noticed?: number;
  private wasCut = false;
  private nextReport = REPORT_EVERY;
  private latest: Pick<Progress, "task" | "done"> = {};
  private namedAt = 0;
  private cancelled?: { reason: unknown };

  constructor(
    private readonly job: string,
    private readonly settings: WatchSettings,
  ) {
    const { onProgress } = settings;
    if (onProgress !== undefined && typeof onProgress !== "function")
      throw invalidInput(`onProgress must be a function, not ${quoted(onProgress)}.`);
    // The job that is reporting holds the kernels' scratch memory.
    if (isReporting) throw invalidInput("onProgress cannot run a job.");
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  over<Result>(work: () => Result): Result {
    try {
      return watched((task, done) => this.look(task, done), work);
    } catch (thrown) {
      throw this.cancelled ? this.cancelled.reason : thrown;
    }
  }

  /** Throws once the grace has gone. */
  look(task?: string, done?: number): void {
    const { job, seconds } = this;
    const { timeLimit = Infinity } = this.settings;
    if (task)
      [this.latest, this.namedAt] = [{ task, ...(done !== undefined && { done }) }, seconds];
    if (seconds >= timeLimit) this.noticed ??= seconds;
    if (seconds > (this.noticed ?? Infinity) + (this.wasCut ? 2 : 1) * GRACE) {
      this.wasCut = true;
      const during = this.latest.task ? `, while ${this.latest.task}` : "";
      throw new NearpolyError("time-limit", `The time limit of ${timeLimit} s ran out${during}.`);
    }
    if (seconds < this.nextReport) return;
    this.nextReport = seconds + REPORT_EVERY;
    if (seconds > this.namedAt + NAME_LASTS) this.latest = {};
    this.report({ job, seconds, ...this.latest });
  }

  private report(progress: Progress): void {
    isReporting = true;
    try {
      this.settings.onProgress?.(progress);
    } catch (reason) {
      this.cancelled = { reason };
      throw reason;
    } finally {
      isReporting = false;
    }
  }
}

/** The result of the work, or what there is instead if the time limit cuts it off. */
export function unlessCutOff<Result>(work: () => Result, instead: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (NearpolyError.from(thrown).code !== "time-limit") throw thrown;
    return instead();
  }
}

/** For what is added to an answer, which stands without it. */
export function ifInTime<Result>(name: string, run: Run, work: () => Result): Result | undefined {
  return unlessCutOff<Result | undefined>(
    work,
    () => void run.note(`The time limit left no time for the ${name}.`),
  );
}
