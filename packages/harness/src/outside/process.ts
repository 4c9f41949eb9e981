// One running copy of an outside solver. It gets one job at a time, and whatever breaks the
// protocol ends it: the next line could no longer be trusted to belong to the next job.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { isRecord, plainError, NearpolyError, quoted, type JsonObject } from "@nearpoly/core";
import type { BatchResult } from "@nearpoly/library";
import { onExit } from "signal-exit";
import { timerFor } from "../pool/thread.js";
import { lastWords, type Program } from "./program.js";

/** Characters. An answer of the highest degree has a few million. */
const LONGEST_LINE = 2 ** 26;
/** Characters of its stderr that are kept: a traceback. */
const KEPT_ERRORS = 4000;
/** Milliseconds for its last words to arrive, where a child of its own holds the pipes open. */
const LAST_WORDS_DELAY = 200;

/** Milliseconds that it has to end by itself when the run is over. */
const LEAVING_DELAY = 1000;

export class SolverProcess {
  isAlive = true;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly forget: () => void;
  private waiting?: { id: unknown; since: number; settle(result: BatchResult): void };
  private output = "";
  private errors = "";

  constructor({ command: [executable, ...rest], folder }: Program) {
    // In a group of its own, so that what it starts ends with it, and Ctrl-C is not taken for its crash.
    const detached = process.platform !== "win32";
    // Python would otherwise hold back its answers until its buffer is full.
    const env = { PYTHONUNBUFFERED: "1", ...process.env };
    const child = (this.child = spawn(executable, rest, { cwd: folder, detached, env }));
    this.forget = onExit(() => this.kill());
    child.stdin.on("error", () => {});
    child.stdout.setEncoding("utf8").on("data", (text: string) => this.read(text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errors = (this.errors + text).slice(-KEPT_ERRORS);
      if (process.env.NEARPOLY_DEBUG) process.stderr.write(text);
    });
    const ended = (status: number | null, signal: string | null): void => {
      const words = lastWords(this.errors);
      this.fail(`It ended with ${signal ?? `status ${status}`}${words ? `: ${words}` : "."}`);
    };
    child.on("error", ({ message }) => this.fail(`It could not be started: ${message}.`));
    child.on("exit", (...how) => setTimeout(ended, LAST_WORDS_DELAY, ...how).unref());
    child.on("close", ended);
  }

  /** Its answer, with the seconds from the job's line to its own; or else an error. */
  ask(job: JsonObject, seconds: number): Promise<BatchResult> {
    const line = `${JSON.stringify(job)}\n`;
    const timer = timerFor(seconds, () =>
      this.fail(`It gave no answer in ${seconds} s, and was ended.`, "time-limit"),
    );
    return new Promise<BatchResult>((settle) => {
      this.waiting = { id: job.id, since: performance.now(), settle };
      if (this.isAlive) this.child.stdin.write(line);
      else this.fail("It must stay running, and write nothing between its answers.");
    }).finally(() => clearTimeout(timer));
  }

  /** One that is idle gets the end of its input first, and a moment to tidy up. */
  async close(): Promise<void> {
    if (this.isAlive && !this.waiting) {
      this.child.stdin.end();
      await once(this.child, "exit", { signal: AbortSignal.timeout(LEAVING_DELAY) }).catch(
        () => {},
      );
    }
    this.kill();
  }

  private kill(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.forget();
    const { pid, stdin, stdout, stderr } = this.child;
    try {
      if (pid !== undefined) process.kill(-pid, "SIGKILL");
    } catch {
      this.child.kill("SIGKILL");
    }
    for (const pipe of [stdin, stdout, stderr]) pipe.destroy();
  }

  private read(text: string): void {
    const now = performance.now();
    this.output += text;
    if (this.output.length > LONGEST_LINE) return this.fail("It wrote a line without an end.");
    if (!text.includes("\n")) return;
    const lines = this.output.split("\n");
    this.output = lines.pop()!;
    for (const line of lines.map((each) => each.trim())) if (line) this.take(line, now);
  }

  private take(line: string, now: number): void {
    const answer = parsed(line);
    if (!isRecord(answer)) return this.fail(faultOf(line));
    if (!this.waiting || answer.id !== this.waiting.id)
      return this.fail("It answered without the id of its job.");
    this.settle({ ...answer, id: answer.id, seconds: (now - this.waiting.since) / 1000 });
    this.errors = "";
  }

  private fail(message: string, code: "solver-failed" | "time-limit" = "solver-failed"): void {
    const cause = { stack: this.errors };
    this.kill();
    this.settle({ id: null, error: plainError(new NearpolyError(code, message, { cause })) });
  }

  private settle(result: BatchResult): void {
    this.waiting?.settle(result);
    this.waiting = undefined;
  }
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function faultOf(line: string): string {
  if (!line.startsWith("{"))
    return `It wrote ${quoted(line)}, which is no JSON object: print all else to stderr.`;
  if (/\b(nan|inf|infinity)\b/i.test(line))
    return "Its answer has NaN or infinity, which JSON lacks.";
  return `It wrote ${quoted(line)}: each answer must be valid JSON, on one line.`;
}
