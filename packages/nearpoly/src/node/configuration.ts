import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { isRecord, NearpolyError, quoted, type Configuration } from "@nearpoly/core";
import { nameOfFile, readDataFile, readTextFile } from "@nearpoly/formats/files";
import { causeOf, loadPlugins, ORIGINS, type PluginSource } from "./plugins.js";

export { ORIGINS };

const NAMES = ["json", "yaml", "yml", "js", "mjs", "cjs"].map((end) => `nearpoly.config.${end}`);

export interface LoadOptions {
  /** A configuration file, or false for none. Left out, it is the nearpoly.config.* in `cwd`. */
  config?: string | false;
  cwd?: string;
  /** Beside those of the configuration, and looked up from `cwd`. */
  plugins?: readonly PluginSource[];
}

/** The configuration that these options name, with their own plugins too. */
export async function loadConfiguration({
  config,
  cwd,
  plugins = [],
}: LoadOptions): Promise<Configuration> {
  return withPlugins(config === false ? {} : await readConfiguration(config, cwd), plugins, cwd);
}

/** One that it has already is not added again. */
export async function withPlugins(
  configuration: Configuration,
  sources: readonly PluginSource[],
  folder?: string,
): Promise<Configuration> {
  const plugins = [...(configuration.plugins ?? [])];
  for (const plugin of await loadPlugins(sources, folder)) {
    if (!plugins.some(({ name }) => name === plugin.name)) plugins.push(plugin);
  }
  return { ...configuration, plugins };
}

/**
 * The given file, or else the nearpoly.config.* in `cwd`, with its plugins loaded. Parent folders
 * are not searched: a configuration can run code, so it should be one that the user can see.
 */
export async function readConfiguration(
  file?: string,
  cwd: string = process.cwd(),
): Promise<Configuration> {
  const path = file === undefined ? findConfiguration(cwd) : resolve(cwd, file);
  if (path === undefined) return {};
  const content = (await contentOf(path)) ?? {};
  if (!isRecord(content)) {
    throw invalid(`${nameOfFile(path)} must hold an object of settings, not ${quoted(content)}.`);
  }
  // In YAML, a key whose entries are all commented out has the value null.
  const { plugins = [], ...choices } = Object.fromEntries(
    Object.entries(content).filter(([, value]) => value !== null),
  );
  if (!Array.isArray(plugins))
    throw invalid(`${nameOfFile(path)} must give its plugins as a list.`);
  const loaded = await loadPlugins(plugins, dirname(path));
  for (const plugin of loaded) if (!ORIGINS.has(plugin)) ORIGINS.set(plugin, path);
  return { ...choices, plugins: loaded };
}

function invalid(message: string): NearpolyError {
  return new NearpolyError("invalid-configuration", message);
}

export function findConfiguration(folder: string): string | undefined {
  const found = NAMES.filter((name) => existsSync(join(folder, name)));
  if (found.length > 1) {
    throw invalid(`Both ${found[0]} and ${found[1]} are here: choose one with --config.`);
  }
  return found[0] && resolve(folder, found[0]);
}

async function contentOf(path: string): Promise<unknown> {
  try {
    return await (/\.[cm]?js$/i.test(path) ? runModule(path) : readDataFile(path));
  } catch (thrown) {
    throw invalid(
      thrown instanceof NearpolyError
        ? thrown.message
        : `${nameOfFile(path)} could not be run: ${causeOf(thrown)}.`,
    );
  }
}

async function runModule(path: string): Promise<unknown> {
  const text = await readTextFile(path);
  // Node imports only UTF-8. A module in UTF-16 runs from its text, and cannot import other files.
  const isWide = readFileSync(path).includes(0);
  const module = await import(
    isWide ? `data:text/javascript,${encodeURIComponent(text)}` : pathToFileURL(path).href
  );
  const content = "default" in module ? module.default : { ...module };
  return typeof content === "function" ? content() : content;
}
