// What needs Node: configuration files, and plugins by package name or path.
import { createNearpoly, type Nearpoly } from "../api.js";
import { loadConfiguration, readConfiguration, type LoadOptions } from "./configuration.js";
import { loadPlugins, type PluginSource } from "./plugins.js";

export { loadPlugins, readConfiguration, type LoadOptions, type PluginSource };

/** The jobs under a configuration file. */
export async function loadNearpoly(options: LoadOptions = {}): Promise<Nearpoly> {
  return createNearpoly(await loadConfiguration(options));
}
