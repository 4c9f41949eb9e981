// One line on the terminal, for a job that takes long enough to make a user wonder.
import type { Progress } from "@nearpoly/core";

/** Seconds. A shorter job would only make the line flicker. */
const PATIENCE = 2;
const CLEAR_LINE = "\r\x1b[K";

let isShown = false;

/** It sets no handler of signals, and hides no cursor, so that Ctrl-C ends the command at once. */
export function showProgress({ job, seconds, task, done }: Progress): void {
  if (seconds < PATIENCE || !process.stderr.isTTY || process.env.TERM === "dumb") return;
  const share = done === undefined ? "" : `, ${Math.floor(100 * done)}%`;
  const line = `${job}: ${Math.floor(seconds)} s${task ? `, ${task}${share}` : ""}`;
  // A line that wrapped could not be cleared.
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || Infinity) - 1));
  isShown = true;
}

export function clearProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE);
  isShown = false;
}
