// One worker thread. Each has a piscina pool to itself, so that the steps of a trial reach the same
// thread, and the clock of a step never runs while it waits for a thread or for modules to load.
import { NearpolyError, type PlainError } from "@nearpoly/core";
import { Piscina } from "piscina";
import { installedFile } from "../installation.js";
import type { Setup } from "../setup.js";
import type { Steps } from "./steps.js";

/** A step's value, or the error that it threw. Only plain data crosses between threads. */
export type Reply = { value: unknown } | { error: PlainError };

/** A longer delay overflows Node's timers, which then fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function timerFor(seconds: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(1000 * seconds, LONGEST_DELAY));
}

/** The thread is gone: it was ended for running too long, or it ended by itself. */
export class ThreadLost extends Error {
  constructor(
    readonly timedOut: boolean,
    message: string,
  ) {
    super(message);
  }
}

export class Thread {
  /** Whether it has done any work since it started. */
  used = false;
  lost = false;
  private readonly piscina: Piscina;

  constructor(setup: Setup) {
    this.piscina = new Piscina({
      filename: installedFile("worker.js"),
      workerData: setup,
      minThreads: 1,
      maxThreads: 1,
      // A thread inherits Node's flags, and cannot load a file under this one.
      ...(process.execArgv.some((flag) => flag.startsWith("--input-type")) && { execArgv: [] }),
    });
    this.piscina.on("error", () => (this.lost = true));
  }

  async call<Name extends keyof Steps>(
    step: Name,
    input: Parameters<Steps[Name]>[0],
    seconds: number = Infinity,
  ): Promise<Awaited<ReturnType<Steps[Name]>>> {
    if (this.lost) throw new ThreadLost(false, "Its worker ended");
    const watchdog = new AbortController();
    const timer = timerFor(seconds, () => watchdog.abort());
    let reply: Reply;
    try {
      reply = await this.piscina.run({ step, input }, { signal: watchdog.signal });
    } catch (thrown) {
      this.lost = true;
      const { aborted } = watchdog.signal;
      const cause = NearpolyError.from(thrown).message;
      throw new ThreadLost(
        aborted,
        aborted ? `It was ended after ${seconds} s` : `Its worker ended (${cause})`,
      );
    } finally {
      clearTimeout(timer);
    }
    if ("error" in reply)
      throw new NearpolyError(reply.error.code, reply.error.message, { cause: reply.error });
    return reply.value as Awaited<ReturnType<Steps[Name]>>;
  }

  async close(): Promise<void> {
    this.lost = true;
    await this.piscina.destroy();
  }
}
