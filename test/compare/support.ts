import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
export const FIXTURES = fileURLToPath(new URL("fixtures", import.meta.url));
export const PLUGIN = join(FIXTURES, "plugin.js");

/** A new folder with these files, for the length of the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "nearpoly-compare-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export function experimentOf(solvers, fields = {}) {
  return {
    samples: 3,
    plugins: [PLUGIN],
    solvers,
    problems: [{ family: "root-at-one" }],
    ...fields,
  };
}

/** Starts the command. It is killed when the test ends. */
export function start(cwd, args, env = {}) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (text) => (output.stdout += text));
  child.stderr.on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  const kill = (signal = "SIGKILL") => (child.kill(signal), ended);
  onTestFinished(async () => void (await kill()));
  return { output, ended, kill };
}

export const until = (holds) => vi.waitUntil(holds, { timeout: 100_000, interval: 20 });

export function linesOf(folder) {
  const text = readFileSync(join(folder, "results.jsonl"), "utf8");
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

export function untimed(results) {
  return results.map((result) => ({ ...result, seconds: 0 })).sort((a, b) => a.id - b.id);
}

export const outcomesOf = ({ results }) => results.map(({ outcome }) => outcome);

export function contentsOf(folder) {
  return readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
}

/** The entry of an outside solver for `root-at-one`. */
export function outside(...words) {
  return { label: "theirs", command: [process.execPath, join(FIXTURES, "outside.mjs"), ...words] };
}
