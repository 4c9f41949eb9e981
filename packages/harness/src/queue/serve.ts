// The side of a queue that runs trials. They run on threads, which leaves this one free to renew
// its hold on them; when a worker dies, its hold lapses and another takes the trials over.
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { invalidInput, NearpolyError, quoted } from "@nearpoly/core";
import { parseTrial } from "../experiment/parse.js";
import { checkVersion } from "../format.js";
import { installedVersion } from "../installation.js";
import { absenceOf, locateAll } from "../outside/entrants.js";
import { Pool } from "../pool/pool.js";
import { runTrial } from "../pool/trials.js";
import type { TrialResult } from "../results/result.js";
import { loadSetup, setupOf, type SetupOptions } from "../setup.js";
import { connect, QUEUE_NAME, RETRY_DELAY, SILENCE } from "./connection.js";
import { LOST_WORKERS, type TrialJob, type TrialMessage, type WorkerReply } from "./jobs.js";

const DEFAULT_LEASE = 15;
/** A week. A lease is renewed by a timer, and much longer ones overflow. */
const LONGEST_LEASE = 7 * 24 * 3600;
/**
 * Milliseconds between looks for lapsed holds: half the shortest lease. It is the same for all,
 * since one worker's look keeps the others from looking for that long.
 */
const TAKEOVER_INTERVAL = 500;
/** Seconds that a request for a trial may block: well short of what counts as a silent server. */
const LONG_POLL = SILENCE / 1000 / 2;

export interface WorkerOptions extends SetupOptions {
  /**
   * `redis[s]://[user:password@]host[:port][/database]`. A query may give only `db`, `username`,
   * `password` and the IP `family`. Each database has workers of its own. Name a private
   * certificate authority in `NODE_EXTRA_CA_CERTS`.
   */
  queue: string;
  /** Threads; one for each core by default. */
  workers?: number;
  /** Seconds of silence after which this worker's trials go to another: 15 by default. */
  lease?: number;
  onResult?(result: TrialResult): void;
  /** A trial that it had to refuse, or trouble with the server, which it waits out. */
  onWarning?(message: string): void;
}

export interface QueueWorker {
  /** Host and port. */
  address: string;
  /** Its threads. */
  workers: number;
  /** Finishes the trials under way, and leaves. */
  close(): Promise<void>;
}

/**
 * Runs trials from the queue until it is closed. Of its configuration it uses only the plugins and
 * commands. If it lacks a solver or a family, or its fingerprint differs, the run stops with a
 * message, and no trial is marked failed. A trial counts as failed once four workers have died
 * holding it.
 *
 * It waits out trouble with the server. `compare` hands out again what a server has lost, ends ten
 * seconds after one is gone or frozen, and collects the finished trials from a full one before it
 * ends. Any number of runs can share a server; a run's jobs belong to its folder and machine.
 */
export async function startWorker(options: WorkerOptions): Promise<QueueWorker> {
  const { lease = DEFAULT_LEASE, onResult, onWarning } = options;
  if (!(Number.isFinite(lease) && lease >= 1))
    throw invalidInput(`The lease must be 1 second or more, not ${quoted(lease)}.`);
  const setup = setupOf(options);
  const { programs, absent } = await locateAll((await loadSetup(setup)).commands);
  for (const each of absent) onWarning?.(absenceOf(each));
  const pool = new Pool(setup, options.workers, programs);
  const release = installedVersion();
  const link = await connect(options.queue, "wait");
  try {
    await pool.use((thread) => thread.call("start", undefined));
  } catch (thrown) {
    link.close();
    await pool.close();
    throw thrown;
  }

  async function run(message: TrialMessage): Promise<WorkerReply> {
    try {
      checkVersion("The job", message?.version);
      if (message.nearpoly !== release)
        throw invalidInput(`It has nearpoly ${release}, and the run ${quoted(message.nearpoly)}.`);
      const result = await runTrial(pool, parseTrial(message.trial));
      onResult?.(result);
      return { result };
    } catch (thrown) {
      const { code, message: cause } = NearpolyError.from(thrown);
      const cure = code === "unknown-solver" ? " Give each worker the plugin, with --plugin." : "";
      onWarning?.(cause + cure);
      return { refusal: cause + cure, worker: hostname() };
    }
  }

  /** BullMQ would ask a server that is full or read-only again at once, thousands of times a second. */
  class PatientWorker extends link.bullmq.Worker<TrialMessage, WorkerReply> {
    protected override moveToActive(token: string, name?: string): Promise<TrialJob> {
      return super.moveToActive(token, name).catch(async (thrown) => {
        await sleep(RETRY_DELAY);
        throw thrown;
      });
    }
  }
  const worker = new PatientWorker(QUEUE_NAME, (job) => run(job.data), {
    connection: link.redis,
    concurrency: pool.size,
    lockDuration: Math.round(1000 * Math.min(lease, LONGEST_LEASE)),
    stalledInterval: TAKEOVER_INTERVAL,
    maxStalledCount: LOST_WORKERS,
    drainDelay: LONG_POLL,
    runRetryDelay: RETRY_DELAY,
  });
  worker.on("error", (error) => onWarning?.(`Redis at ${link.address}: ${link.explain(error)}.`));
  await worker.waitUntilReady();
  return {
    address: link.address,
    workers: pool.size,
    async close() {
      // Without a server there is nobody to hand results to, and nothing to wait for. One that
      // is frozen shows it only by a later break.
      link.stopRetrying();
      await worker.close(link.redis.status !== "ready");
      link.close();
      await pool.close();
    },
  };
}
