import { printable } from "@nearpoly/formats";
import type { Command } from "commander";
import {
  addConfigurationFlags,
  loadOptionsOf,
  numberFlag,
  type ConfigurationFlags,
} from "../flags.js";

interface WorkerFlags extends ConfigurationFlags {
  queue: string;
  workers?: number;
  lease?: number;
}

export const WORKERS_HELP = "threads (default: one for each core)";
export const QUEUE_HELP = "the Redis server, as redis://host:6379";

export function addWorkerCommand(program: Command): void {
  const worker = program
    .command("worker")
    .description("run the trials of `compare --queue`, until interrupted")
    .requiredOption("--queue <url>", QUEUE_HELP)
    .option("--workers <count>", WORKERS_HELP, numberFlag)
    .option(
      "--lease <seconds>",
      "silence after which others take over its trials (default: 15)",
      numberFlag,
    )
    .action(runWorker);
  addConfigurationFlags(worker);
}

async function runWorker(flags: WorkerFlags): Promise<void> {
  const { startWorker } = await import("@nearpoly/harness/command");
  const { queue, workers, lease } = flags;
  let [count, lastWarning] = [0, ""];
  const worker = await startWorker({
    ...{ ...loadOptionsOf(flags), queue, workers, lease },
    onResult: () => count++,
    onWarning(message) {
      if (message !== lastWarning) console.error(`nearpoly: ${printable(message)}`);
      lastWarning = message;
    },
  });
  const interrupted = new Promise<void>((stop) => {
    // Without these listeners, a second signal ends the process at once.
    const onSignal = (): void => {
      process.off("SIGINT", onSignal).off("SIGTERM", onSignal);
      stop();
    };
    process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  });
  console.error(`Ready for trials from ${worker.address}, ${worker.workers} at a time.`);
  await interrupted;
  console.error("Finishing the trials under way. Interrupt again to leave at once.");
  await worker.close();
  console.error(`Ran ${count} trials.`);
}
