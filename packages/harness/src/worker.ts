// The entry point of every worker thread, bundled as dist/worker.js.
import { Console } from "node:console";
import { plainError } from "@nearpoly/core";
import { Piscina } from "piscina";
import { createSteps, type Steps } from "./pool/steps.js";
import type { Reply } from "./pool/thread.js";

// What a plugin prints must not land among the results.
globalThis.console = new Console(process.stderr);

let steps: Promise<Steps> | undefined;

export default async function handle(task: { step: keyof Steps; input: never }): Promise<Reply> {
  try {
    steps ??= createSteps(Piscina.workerData);
    return { value: await (await steps)[task.step](task.input) };
  } catch (thrown) {
    return { error: plainError(thrown) };
  }
}
