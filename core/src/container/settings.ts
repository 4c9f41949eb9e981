import type { Noise } from "@nearpoly/polynomial";
import { NearpolyError, quoted, type ErrorCode } from "../errors.js";
import { checkFields } from "../input.js";
import { isRecord, resolveOptions } from "../options.js";
import type { WatchSettings } from "../watch.js";
import { nameOf, type Catalog } from "./catalog.js";
import { SHARED_FIELDS } from "./fields.js";
import { KIND_NAMES, type Kind, type Plugin } from "./plugin.js";

type Options = Readonly<Record<string, unknown>>;

/** What a configuration sets for every job, and a call can set for one. */
export interface SharedSettings {
  rankRevealer?: string;
  optimizer?: string;
  /** The largest distance that counts as found. */
  tolerance?: number;
  noise?: Noise;
  seed?: number;
  /** In seconds. */
  timeLimit?: number;
}

export interface Configuration extends SharedSettings {
  plugins?: readonly Plugin[];
  /** Outside solvers, which only comparisons read. */
  commands?: readonly object[];
  /** For the jobs that ask a solver of this kind. The default of each is "auto". */
  decomposer?: string;
  gcdSolver?: string;
  /** By kind, then by id, so that options stay with their solver when another is chosen. */
  options?: { readonly [K in Kind]?: Readonly<Record<string, Options>> };
}

/** For one call. Each overrides the configuration; options are merged one by one. */
export interface Settings extends SharedSettings, Pick<WatchSettings, "onProgress"> {
  /** An id. A solver other than the default answers alone, with no search of the job's own. */
  solver?: string;
  /** The solver's. */
  options?: Options;
  rankRevealerOptions?: Options;
  optimizerOptions?: Options;
}

const CONFIGURATION_FIELDS = [
  "plugins",
  "commands",
  "decomposer",
  "gcdSolver",
  "options",
  ...SHARED_FIELDS,
];

export function checkSharedSettings(settings: SharedSettings, code: ErrorCode): void {
  const demand = (
    name: keyof SharedSettings,
    wanted: string,
    holds: (value: never) => boolean,
  ): void => {
    if (settings[name] === undefined || holds(settings[name] as never)) return;
    throw new NearpolyError(code, `The ${name} must be ${wanted}, not ${quoted(settings[name])}.`);
  };
  demand("tolerance", "a number from 0", (value: number) => Number.isFinite(value) && value >= 0);
  demand(
    "timeLimit",
    "a positive number of seconds",
    (value: number) => Number.isFinite(value) && value > 0,
  );
  demand("seed", "a whole number", Number.isSafeInteger);
  demand(
    "noise",
    '"absolute" or "relative"',
    (value) => value === "absolute" || value === "relative",
  );
}

/** The checks that need no plugin. */
export function checkConfiguration(configuration: Configuration): void {
  const code = "invalid-configuration";
  checkFields("the configuration", configuration, CONFIGURATION_FIELDS, code);
  checkFields(
    "the configuration's options",
    configuration.options ?? {},
    Object.keys(KIND_NAMES),
    code,
  );
  checkSharedSettings(configuration, code);
  if (!Array.isArray(configuration.plugins ?? [])) {
    throw new NearpolyError(code, "The configuration's plugins must be a list.");
  }
}

/** Every solver and option that the configuration names must exist, used or not. */
export function checkChoices(configuration: Configuration, catalog: Catalog): void {
  for (const kind of Object.keys(KIND_NAMES) as Kind[]) {
    if (configuration[kind] !== undefined) catalog.find(kind, configuration[kind]);
    const byId = configuration.options?.[kind] ?? {};
    if (!isRecord(byId)) {
      throw new NearpolyError(
        "invalid-configuration",
        `The configuration's options.${kind} must map ids to options.`,
      );
    }
    for (const [id, given] of Object.entries(byId)) {
      const entry = catalog.find(kind, id);
      resolveOptions(nameOf(entry), entry.definition.options ?? {}, given);
    }
  }
}
