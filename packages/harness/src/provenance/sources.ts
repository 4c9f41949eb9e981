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
    if (!SCRIPT.test(file)) continue;
    const text = readFileSync(file, "utf8");
    const used = MODULE.test(file)
      ? importsOf(file, text)
      : scriptsNamed(text, dirname(file)).filter((other) => extname(other) === extname(file));
    for (const other of used) found.add(other);
  }
  return found;
}

/** The scripts in a folder whose names, without their endings, are words of this text. */
export function scriptsNamed(text: string, folder: string): string[] {
  const words = new Set(text.match(/\w+/g));
  return readdirSync(folder)
    .filter((name) => SCRIPT.test(name) && words.has(parse(name).name))
    .map((name) => join(folder, name))
    .filter((file) => statOf(file)?.isFile());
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
