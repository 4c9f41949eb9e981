import { invalidInput, quoted } from "@nearpoly/core";
import type { Experiment } from "../experiment/schema.js";
import { corlessWattZhi } from "./corless-watt-zhi.js";
import { elias } from "./elias.js";
import { peers } from "./peers.js";
import { quick } from "./quick.js";
import { figure51, table61, table62, table63 } from "./su.js";
import { sensitivities } from "./su-sensitivity.js";

export const PRESETS: Readonly<Record<string, Experiment>> = {
  quick,
  peers,
  "su-section-4-3": sensitivities,
  "su-figure-5-1": figure51,
  "su-table-6-1": table61,
  "su-table-6-2": table62,
  "su-table-6-3": table63,
  elias,
  "corless-watt-zhi": corlessWattZhi,
};

/** A copy of a built-in experiment, to run or to change. */
export function preset(name: string): Experiment {
  if (Object.hasOwn(PRESETS, name)) return structuredClone(PRESETS[name]);
  const names = Object.keys(PRESETS).join(", ");
  throw invalidInput(`Unknown preset ${quoted(name)}: the valid ones are ${names}.`);
}
