import { NearpolyError } from "@nearpoly/core";
import type { BatchResult } from "@nearpoly/library";
import { deadlineOf, Pool } from "./pool/pool.js";
import { ThreadLost } from "./pool/thread.js";
import { setupOf, type SetupOptions } from "./setup.js";

/** Jobs read ahead for each thread: enough to work on behind a slow one, in bounded memory. */
const LOOK_AHEAD = 32;

export interface BatchOptions extends SetupOptions {
  /** Threads; one for each core by default. */
  workers?: number;
}

/**
 * Runs batch jobs on threads, and yields their results in order, each as soon as it is ready. A
 * `NearpolyError` among the jobs stands for a line that could not be read, and becomes its result.
 */
export async function* runBatch(
  jobs: AsyncIterable<unknown> | Iterable<unknown>,
  options: BatchOptions = {},
): AsyncGenerator<BatchResult> {
  const pool = new Pool(setupOf(options), options.workers);
  const source = (async function* () {
    yield* jobs;
  })();
  const running: Promise<BatchResult>[] = [];
  try {
    const { timeLimit } = await pool.use((thread) => thread.call("start", undefined));
    let reading: Promise<IteratorResult<unknown> | { thrown: unknown }> | undefined;
    let ended: IteratorReturnResult<unknown> | { thrown: unknown } | undefined;
    while (!ended || running.length > 0) {
      const mayRead = !ended && running.length < LOOK_AHEAD * pool.size;
      if (mayRead) reading ??= source.next().catch((thrown) => ({ thrown }));
      const next = await Promise.race([
        ...running.slice(0, 1).map(async (result) => ({ result: await result })),
        ...(reading ? [reading] : []),
      ]);
      if ("result" in next) {
        void running.shift();
        yield next.result;
        continue;
      }
      reading = undefined;
      if ("thrown" in next || next.done) ended = next;
      else running.push(runOne(pool, next.value, timeLimit));
    }
    if ("thrown" in ended) throw ended.thrown;
  } finally {
    // Not awaited: the source may be waiting for a line that never comes.
    source.return().catch(() => {});
    await pool.close();
  }
}

async function runOne(pool: Pool, job: unknown, configuredLimit?: number): Promise<BatchResult> {
  const { id = null, timeLimit = configuredLimit } = Object(job);
  try {
    if (job instanceof NearpolyError) throw job;
    const seconds = timeLimit > 0 ? deadlineOf(timeLimit) : Infinity;
    return await pool.use((thread) => thread.call("run", job, seconds));
  } catch (thrown) {
    const { code, message } =
      thrown instanceof ThreadLost
        ? NearpolyError.from(thrown, "solver-failed", (cause) => `The solver failed. ${cause}.`)
        : NearpolyError.from(thrown);
    return { id, error: { code, message } };
  }
}
