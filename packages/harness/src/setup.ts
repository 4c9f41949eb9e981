import { dirname, resolve } from "node:path";
import { NearpolyError, type Configuration, type Plugin } from "@nearpoly/core";
import { loadConfiguration, withPlugins } from "@nearpoly/library/configuration";
import { parseCommands } from "./experiment/parse.js";
import type { PlacedCommand } from "./outside/entrants.js";

/** Where the configuration and the plugins come from. Every thread loads them for itself. */
export interface SetupOptions {
  /** A configuration file, or false for none. Left out, it is the nearpoly.config.* in `cwd`. */
  config?: string | false;
  cwd?: string;
  /** Package names or paths, looked up from `cwd`. */
  plugins?: readonly string[];
}

export interface Setup extends SetupOptions {
  cwd: string;
  /** Those that an experiment file names, looked up from its folder. */
  experimentPlugins?: { sources: readonly string[]; folder: string };
}

/** A configuration without its plugins and commands: plain data, which can be stored and sent. */
export type Choices = Omit<Configuration, "plugins" | "commands">;

export interface Loaded {
  choices: Choices;
  plugins: readonly Plugin[];
  commands: PlacedCommand[];
}

/** Only what a thread needs, and can be sent, of a caller's options. */
export function setupOf({ config, cwd = process.cwd(), plugins = [] }: SetupOptions): Setup {
  if (plugins.some((source) => typeof source !== "string")) {
    throw new NearpolyError(
      "invalid-plugin",
      "Name each plugin by its path or package: every worker thread loads it for itself.",
    );
  }
  return { config, cwd, plugins };
}

export async function loadSetup(setup: Setup): Promise<Loaded> {
  const { sources = [], folder } = setup.experimentPlugins ?? {};
  const {
    plugins = [],
    commands = [],
    ...choices
  } = await withPlugins(await loadConfiguration(setup), sources, folder);
  const home = setup.config ? dirname(resolve(setup.cwd, setup.config)) : setup.cwd;
  const placed = parseCommands(commands).map((entry) => ({ ...entry, folder: home }));
  return { choices, plugins, commands: placed };
}

/** The same, with another name for each folder. */
export function withFolders(setup: Setup, rename: (folder: string) => string): Setup {
  const { cwd, experimentPlugins: own } = setup;
  return {
    ...setup,
    cwd: rename(cwd),
    experimentPlugins: own && { ...own, folder: rename(own.folder) },
  };
}
