// The files that a piece of code is made of, found from their text: no language's loader is asked,
// and a file too many only costs a rerun. Digests hold no path, so a copy elsewhere has the same.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, parse, resolve, sep } from "node:path";

const MODULE = /\.[cm]?[jt]s$/i;
/** What a module imports, and the code that it names by a URL. */
const IMPORTED =
  /\b(?:from|import|require|URL(?=\(.[^"'`]+\.(?:[cm]?js|wasm|node)["'`]))\s*\(?\s*(["'`])([^"'`\n]+)\1/g;
/** Any other file that a command names may be a log, or its output. */
const SCRIPT = /\.([cm]?[jt]s|py|m|jl|r|sh|rb|pl|lua|mpl|wls?|sage|gp|jar)$/i;
/** Python and MATLAB read these without being told. */
const IMPLIED = ["__init__", "__main__", "private"];
/** Hexadecimal digits: 64 bits tell apart all the versions that anyone will write. */
const DIGEST_LENGTH = 16;

export function digestOf(value: unknown): string {
  const hash = createHash("sha256").update(Buffer.isBuffer(value) ? value : JSON.stringify(value));
  return hash.digest("hex").slice(0, DIGEST_LENGTH);
}

export function digestOfFiles(files: Iterable<string>): string {
  return digestOf(Array.from(files, (file) => digestOf(readFileSync(file))).sort());
}

/** Undefined for whatever is no path, such as an argument too long to be one. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** The file itself, or all that are in the folder. */
export function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !/^(\.|__pycache__$)/.test(name))
    .flatMap((name) => filesIn(join(path, name)));
}

/** These files, those that they use, and so on. */
export function withUsed(files: readonly string[]): Set<string> {
  const found = new Set(files);
  for (const file of found) {
    if (!MODULE.test(file)) continue;
    for (const other of importsOf(file, readFileSync(file, "utf8"))) found.add(other);
  }
  const scripts = files.filter((file) => SCRIPT.test(file) && !MODULE.test(file));
  return new Set([...found, ...scripts.flatMap(scriptsUsedBy)]);
}

/**
 * The other languages find code by name, on a search path. So every folder that the code names is
 * searched for every script of the same language that it names, until no more turn up.
 */
function scriptsUsedBy(first: string): string[] {
  const [found, folders, words] = [new Set([first]), new Set<string>(), new Set(IMPLIED)];
  for (const file of found) {
    const text = readFileSync(file, "utf8");
    for (const word of text.match(/\w+/g) ?? []) words.add(word);
    folders.add(dirname(file));
    for (const [, path] of text.matchAll(/["'](\w[\w./-]*|\.\.?\/[\w./-]*|\.\.)["']/g)) {
      const named = resolve(dirname(file), path);
      const stat = statOf(named);
      if (stat) folders.add(stat.isDirectory() ? named : dirname(named));
    }
    for (const folder of folders) {
      for (const path of namedIn(folder, words)) {
        if (statOf(path)?.isDirectory()) folders.add(realpathSync(path));
        else if (extname(path) === extname(first)) found.add(path);
      }
    }
  }
  return [...found];
}

/** What a folder holds under these names, but for an ending or MATLAB's + and @. */
export function namedIn(folder: string, words: ReadonlySet<string>): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => words.has(parse(name).name.replace(/^[+@]/, "")))
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

export function isScript(path: string): boolean {
  return SCRIPT.test(path) && statOf(path)?.isFile() === true;
}

/** An installed package counts by its manifest, which has its version. nearpoly counts apart. */
function importsOf(file: string, text: string): string[] {
  const require = createRequire(file);
  return [...text.matchAll(IMPORTED)].flatMap(([, , specifier]) => {
    if (/^(node:|nearpoly(\/|$))/.test(specifier)) return [];
    if (/^[./]/.test(specifier)) {
      const path = resolve(dirname(file), specifier);
      const tries = ["", ".js", ".json", `${sep}index.js`].map((end) => path + end);
      return tries.find((each) => statOf(each)?.isFile()) ?? [];
    }
    const name = /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
    const folder = (require.resolve.paths(name) ?? [])
      .map((modules) => join(modules, name))
      .find((each) => statOf(join(each, "package.json")));
    if (!folder) return [];
    // A linked package is edited in place, under one version.
    const isLinked = !realpathSync(folder).split(sep).includes("node_modules");
    return [join(folder, "package.json"), ...(isLinked ? entryOf(require, specifier) : [])];
  });
}

function entryOf(require: NodeJS.Require, specifier: string): string[] {
  try {
    return [require.resolve(specifier)];
  } catch {
    return [];
  }
}
