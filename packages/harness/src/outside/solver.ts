// An outside solver: as many copies of its program as there are trials under way.
//
// The protocol has no greeting, so only an answer shows that a program has started. Each copy
// therefore gets one job of each kind off the clock, which also leaves out its compiler's time.
import { isRecord, NearpolyError, quoted, type JsonObject } from "@nearpoly/core";
import type { BatchResult } from "@nearpoly/library";
import { SolverProcess } from "./process.js";
import type { Program } from "./program.js";

export class OutsideSolver {
  /** Each copy, with the kinds of job that it has met. */
  private readonly copies = new Map<SolverProcess, Set<unknown>>();
  private readonly idle: SolverProcess[] = [];
  /** Of each kind, the job that it answered soonest. The trial's own might make it hang twice. */
  private readonly quickest = new Map<unknown, { job: JsonObject; seconds: number }>();
  private closed = false;

  constructor(readonly program: Program) {}

  async solve(job: JsonObject, timeLimit: number): Promise<BatchResult> {
    const copy = this.take();
    const met = this.copies.get(copy)!;
    const quickest = this.quickest.get(job.job);
    if (!met.has(job.job)) {
      const first = await copy.ask(quickest?.job ?? job, this.program.startLimit + timeLimit);
      if (first.seconds === undefined) return quickest ? first : withAdvice(first);
      met.add(job.job);
    }
    const answer = await copy.ask(job, timeLimit);
    const seconds = answer.seconds as number | undefined;
    if (seconds === undefined) return answer;
    if (seconds < (quickest?.seconds ?? Infinity)) this.quickest.set(job.job, { job, seconds });
    this.idle.push(copy);
    return asResult(answer, job);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all(Array.from(this.copies.keys(), (copy) => copy.close()));
  }

  private take(): SolverProcess {
    if (this.closed) throw new NearpolyError("internal", "The workers have been closed.");
    for (const copy of this.copies.keys()) if (!copy.isAlive) this.copies.delete(copy);
    for (let copy; (copy = this.idle.pop());) if (copy.isAlive) return copy;
    if (!this.program.isUnchanged()) {
      throw new NearpolyError(
        "invalid-configuration",
        `The files of ${quoted(this.program.label)} have changed since they were read: start again.`,
      );
    }
    const copy = new SolverProcess(this.program);
    this.copies.set(copy, new Set());
    return copy;
  }
}

/** A program that has never answered may not be slow at all. */
function withAdvice({ id, error }: BatchResult): BatchResult {
  if (error?.code !== "time-limit") return { id, error };
  const advice =
    "That includes its startLimit, as it has not answered yet. Does it read line by line, and flush each answer?";
  return { id, error: { ...error, message: `${error.message} ${advice}` } };
}

/** Its structure, with a report that says only what we know or can take from anyone. */
function asResult(answer: BatchResult, { id, tolerance }: JsonObject): BatchResult {
  const { error, stopped, iterations, details } = answer;
  if (error) {
    const { code, message = error } = Object(error);
    return {
      id,
      error: {
        code: code === "unsupported" || code === "time-limit" ? code : "solver-failed",
        message: typeof message === "string" ? message : quoted(message),
      },
    };
  }
  return {
    ...Object.fromEntries(Object.entries(answer).filter(([, value]) => value !== null)),
    ...{
      id,
      error: undefined,
      answeredBy: undefined,
      fallback: undefined,
      settings: { tolerance },
    },
    stopped: typeof stopped === "string" ? stopped : undefined,
    iterations: typeof iterations === "number" ? iterations : undefined,
    details: isRecord(details) ? details : undefined,
  };
}
