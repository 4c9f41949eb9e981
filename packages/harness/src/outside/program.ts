// An outside solver's program, as it is found on this machine.
import { execFile } from "node:child_process";
import { basename, delimiter, resolve } from "node:path";
import { promisify } from "node:util";
import { invalidInput, quoted } from "@nearpoly/core";
import type { Command } from "../experiment/schema.js";
import { installedFile } from "../installation.js";
import * as sources from "../provenance/sources.js";

/** Seconds. MATLAB and Julia can take half of this. */
const DEFAULT_START_LIMIT = 30;
/** An argument that starts so is one of our adapters. */
const ADAPTER = "nearpoly:";
/** A version's first line can be a whole banner. */
const LONGEST_VERSION = 120;

export interface Program {
  label: string;
  /** The path of the executable, then its arguments. */
  command: string[];
  /** Where it runs. */
  folder: string;
  startLimit: number;
  version?: string;
  digest: string;
  /** Whether its files are still those of the digest. */
  isUnchanged(): boolean;
}

/** It throws, with the cause alone, where the program is not installed. */
export async function locate(entry: Command, folder: string): Promise<Program> {
  const { label, startLimit = DEFAULT_START_LIMIT } = entry;
  const command = resolved(entry.command, folder);
  const said = entry.version && (await ask(resolved(entry.version, folder), folder, startLimit));
  const listed = (entry.files ?? []).map((file) => resolve(folder, file));
  const missing = listed.find((file) => !sources.statOf(file));
  if (missing) throw invalidInput(`there is no file ${missing}`);

  const isScript = (word: string): boolean => sources.isScript(resolve(folder, word));
  const [executable, ...rest] = command;
  const scripts = rest.filter(isScript).map((word) => resolve(folder, word));
  const others = rest.filter((word) => !isScript(word));
  // An executable that is named by its path is the user's own, unless it only runs a script.
  const isOwn = /[\\/]/.test(entry.command[0]) && scripts.length === 0;
  // A script counts by its name and its text, wherever it lies.
  const words = entry.command.map((word, i) =>
    i > 0 && isScript(command[i]) ? basename(word) : word,
  );
  const digestOfCode = (): string => {
    // As in `python3 -m solver`, where that may be a package.
    const names = new Set([...(others.join(" ").match(/\w+/g) ?? []), "__main__"]);
    const named = sources
      .namedIn(folder, names)
      .flatMap((path) => [path, ...sources.namedIn(path, names)])
      .filter(sources.isScript);
    const code = [...(isOwn ? [executable] : []), ...scripts, ...named];
    return sources.digestOfFiles([...sources.withUsed(code), ...listed.flatMap(sources.filesIn)]);
  };
  const code = digestOfCode();
  return {
    ...{ label, command, folder, startLimit },
    version: said?.split("\n")[0].trim().slice(0, LONGEST_VERSION),
    digest: sources.digestOf([words, said, code]),
    isUnchanged: () => digestOfCode() === code,
  };
}

function resolved([name, ...rest]: readonly string[], folder: string): string[] {
  const isPath = /[\\/]/.test(name);
  const folders = isPath ? [folder] : (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const isWindows = process.platform === "win32";
  const executable = folders
    .flatMap((each) => (isWindows ? [".exe", ""] : [""]).map((end) => resolve(each, name + end)))
    .find((path) => {
      const stat = sources.statOf(path);
      return stat?.isFile() && (isWindows || stat.mode & 0o111);
    });
  if (!executable)
    throw invalidInput(
      `there is no program ${quoted(name)} ${isPath ? `in ${folder}` : "on the PATH"}`,
    );
  const adapter = (word: string): string => installedFile(`adapters/${word.slice(ADAPTER.length)}`);
  return [executable, ...rest.map((word) => (word.startsWith(ADAPTER) ? adapter(word) : word))];
}

async function ask([name, ...rest]: string[], cwd: string, seconds: number): Promise<string> {
  try {
    const asking = promisify(execFile)(name, rest, { cwd, timeout: Math.ceil(1000 * seconds) });
    asking.child.stdin?.end();
    const { stdout, stderr } = await asking;
    return stdout.trim() || stderr.trim();
  } catch (thrown) {
    const { stderr = "", killed, code } = Object(thrown);
    const cause = killed ? `no answer in ${seconds} s` : (lastWords(stderr) ?? `status ${code}`);
    throw invalidInput(`asking for its version failed (${cause})`);
  }
}

/** Of what a program wrote to stderr, the line most likely to name the cause. */
export function lastWords(text: string): string | undefined {
  const lines = text.split("\n").filter((line) => line.trim() !== "");
  // Python ends with its error. Octave, Julia and Node begin with theirs.
  const isTraceback = lines.some((line) => line.startsWith("Traceback"));
  const first = isTraceback ? undefined : lines.find((line) => /^\w*error\b/i.test(line));
  return (first ?? lines.at(-1))?.trim();
}
