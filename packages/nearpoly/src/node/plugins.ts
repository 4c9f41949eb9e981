import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { NearpolyError, placeOf, type Plugin } from "@nearpoly/core";

/** A package name, a path, the plugin itself, or a function that returns it. */
export type PluginSource = string | Plugin | (() => Plugin | Promise<Plugin>);

/** Milliseconds: ample for Node to start and to fail. */
const LOAD_TIME = 5000;

/** The file that each plugin came from. */
export const ORIGINS = new WeakMap<Plugin, string>();

/** Paths and package names are looked up from `baseDirectory`, not from where nearpoly is. */
export async function loadPlugins(
  sources: readonly PluginSource[],
  baseDirectory: string = process.cwd(),
): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const [index, source] of sources.entries()) {
    let url: string | undefined;
    try {
      if (typeof source === "string") url = await locate(source, resolve(baseDirectory));
      const found = url ? exportOf(await import(url)) : source;
      const plugin = typeof found === "function" ? await found() : found;
      if (!isPlugin(plugin)) {
        throw new Error("it is neither a plugin nor a function that returns one");
      }
      plugins.push(plugin);
      if (url?.startsWith("file:")) ORIGINS.set(plugin, fileURLToPath(url));
    } catch (thrown) {
      const name = typeof source === "string" ? JSON.stringify(source) : `number ${index + 1}`;
      const place = url && (placeOf(thrown) ?? (await syntaxPlaceOf(thrown, url)));
      throw new NearpolyError(
        "invalid-plugin",
        `Plugin ${name} could not be loaded: ${causeOf(thrown)}${place ? ` (${place})` : ""}.`,
        { cause: thrown },
      );
    }
  }
  return plugins;
}

/** A module that does not parse or link has not run. Node names the line only where nobody catches that. */
async function syntaxPlaceOf(thrown: unknown, url: string): Promise<string | undefined> {
  if (!(thrown instanceof SyntaxError)) return undefined;
  const { spawnSync } = await import("node:child_process");
  const flags = ["--input-type=module", "--eval", `import ${JSON.stringify(url)}`];
  const { stderr } = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: LOAD_TIME });
  return /[^\\/\n]+\.[cm]?js:\d+$/m.exec(stderr ?? "")?.[0];
}

/** The first line of what foreign code threw, to end a sentence of ours. */
export function causeOf(thrown: unknown): string {
  return String(Object(thrown).message ?? thrown)
    .split("\n")[0]
    .replace(/\.$/, "");
}

function isPlugin(value: unknown): value is Plugin {
  return typeof Object(value).register === "function";
}

/** The default export, also as TypeScript compiles it to CommonJS; or else the only export. */
function exportOf(module: Record<string, unknown>): unknown {
  if (isPlugin(module) || typeof module === "function") return module;
  const named = Object.keys(module).filter((name) => name !== "__esModule");
  const chosen = module.default ?? (named.length === 1 ? module[named[0]] : undefined);
  return chosen && chosen !== module ? exportOf(Object(chosen)) : undefined;
}

/** As `import` would find it from the folder, or else as `require` would, or else as a path. */
async function locate(specifier: string, folder: string): Promise<string> {
  const parent = pathToFileURL(join(folder, "/"));
  const isPath = specifier.startsWith(".") || isAbsolute(specifier);
  const required = (name: string): string =>
    pathToFileURL(createRequire(parent).resolve(name)).href;
  const imported = async (name: string, from: URL): Promise<string> =>
    (await import("import-meta-resolve")).moduleResolve(name, from).href;
  const path = resolve(folder, specifier);
  const asPackage = [() => imported(specifier, parent), () => required(specifier)];
  const asPath = [
    // A package's folder may name its entry in "exports" alone, which only its own name reaches.
    () => {
      const manifest = pathToFileURL(join(path, "package.json"));
      return imported(createRequire(manifest)("./package.json").name, manifest);
    },
    () => required(path),
  ];
  for (const attempt of isPath ? asPath : [...asPackage, ...asPath]) {
    try {
      return await attempt();
    } catch {
      continue;
    }
  }
  throw new Error(`there is no such ${isPath ? "file" : "package or file"} in ${folder}`);
}
