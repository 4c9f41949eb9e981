import { availableParallelism } from "node:os";
import { checkWholeNumber, NearpolyError } from "@nearpoly/core";
import type { Program } from "../outside/program.js";
import { OutsideSolver } from "../outside/solver.js";
import type { Setup } from "../setup.js";
import { Thread, ThreadLost } from "./thread.js";

/** Seconds that a solver has to notice its time limit, and core to measure its answer. */
const GRACE = 2;

/** When to end a solver that has not heeded its time limit. */
export function deadlineOf(timeLimit: number): number {
  return 1.5 * timeLimit + GRACE;
}

/** Threads and outside solvers that start when needed, and are replaced when lost. */
export class Pool {
  readonly outside: readonly OutsideSolver[];
  private readonly threads = new Set<Thread>();
  private readonly idle: Thread[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private closed = false;

  constructor(
    private readonly setup: Setup,
    readonly size: number = availableParallelism(),
    programs: readonly Program[] = [],
  ) {
    this.outside = programs.map((program) => new OutsideSolver(program));
    checkWholeNumber("The number of workers", size, 1);
  }

  /** Gives the work a thread to itself. It rejects with `ThreadLost` if the work loses it. */
  async use<Result>(work: (thread: Thread) => Promise<Result>): Promise<Result> {
    if (this.busy < this.size) this.busy++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      const thread = this.idle.pop() ?? (await this.start());
      const wasUsed = thread.used;
      try {
        return await this.lend(thread, work);
      } catch (thrown) {
        // What earlier work left behind, such as a timer that throws, may have ended the thread.
        if (!(thrown instanceof ThreadLost) || thrown.timedOut || !wasUsed) throw thrown;
        return await this.lend(await this.start(), work);
      }
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.busy--;
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads, ...this.outside].map((each) => each.close()));
  }

  private async start(): Promise<Thread> {
    this.checkOpen();
    const thread = new Thread(this.setup);
    this.threads.add(thread);
    try {
      await thread.call("start", undefined);
    } catch (thrown) {
      throw NearpolyError.from(thrown, "internal", (cause) => `No worker could start. ${cause}.`);
    }
    return thread;
  }

  private async lend<Result>(
    thread: Thread,
    work: (thread: Thread) => Promise<Result>,
  ): Promise<Result> {
    thread.used = true;
    try {
      return await work(thread);
    } catch (thrown) {
      this.checkOpen();
      throw thrown;
    } finally {
      if (!thread.lost) this.idle.push(thread);
      else if (!this.closed && this.threads.delete(thread)) await thread.close();
    }
  }

  /** Work that closing cuts short has no result: it must not be blamed on a solver. */
  private checkOpen(): void {
    if (this.closed) throw new NearpolyError("internal", "The workers have been closed.");
  }
}
