// The command's surroundings: where the user stands, and the stream that only results may reach.
import { dirname, resolve } from "node:path";
import { clearProgress } from "./progress.js";

/**
 * `npm start` moves to this package's folder, and leaves the user's in INIT_CWD. Every other npm
 * script sets that too, and hands it down to children that have since moved elsewhere on purpose.
 */
export function userDirectory(): string {
  const { INIT_CWD, npm_lifecycle_event, npm_package_name, npm_package_json = "" } = process.env;
  const isOurStart =
    npm_lifecycle_event === "start" &&
    npm_package_name === "nearpoly" &&
    dirname(npm_package_json) === process.cwd();
  return (isOurStart && INIT_CWD) || process.cwd();
}

/** A path as the user meant it, and as they typed it where that serves. */
export function userPath(path: string): string {
  const folder = userDirectory();
  return path === "-" || folder === process.cwd() ? path : resolve(folder, path);
}

const write = process.stdout.write.bind(process.stdout);

/** From here on only `print` reaches stdout: what a plugin logs goes to stderr. */
export function reserveStdout(): void {
  process.stdout.write = ((...args: [string]) => process.stderr.write(...args)) as typeof write;
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has had enough, such as `head`, is no failure.
    if (error.code === "EPIPE") process.exit(0);
    console.error(`nearpoly: The output cannot be written: ${error.message}.`);
    process.exit(1);
  });
}

/** Writes a line to stdout. It resolves once that is taken, so a slow reader holds the work back. */
export function print(text: string): Promise<void> {
  clearProgress();
  return new Promise((done) => write(`${text}\n`, (error) => error || done()));
}
