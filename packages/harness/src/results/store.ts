// A run's folder while the run is under way. No result is ever deleted: one that no longer fits the
// experiment moves to superseded.jsonl.
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { hostname } from "node:os";
import { join, relative } from "node:path";
import { invalidInput, NearpolyError } from "@nearpoly/core";
import type { Prepared } from "../experiment/prepare.js";
import type { ParsedExperiment } from "../experiment/schema.js";
import { FORMAT_VERSION } from "../format.js";
import { withFolders } from "../setup.js";
import { FILES, readHeader, readResults, writeWhole, type Header } from "./folder.js";
import { lock } from "./lock.js";
import type { TrialResult } from "./result.js";
import { reuseOf, type Changes } from "./reuse.js";

const LOCK = "run.lock";

const lineOf = (result: TrialResult): string => `${JSON.stringify(result)}\n`;

export class Store {
  /** Tells this plan's jobs from others' on a queue, even from those of a copy of its folder. */
  readonly key: string;
  readonly done: Set<number>;
  readonly changes: Changes;
  private readonly file: number;
  private readonly unlock: () => void;
  private closed = false;

  /** Starts a run, or takes up one of this experiment. Any other is refused before a byte is written. */
  constructor(folder: string, prepared: Prepared, redo?: readonly string[]) {
    const { experiment, trials, contests, absent } = prepared;
    const pathOf = (name: keyof typeof FILES): string => join(folder, FILES[name]);
    try {
      fs.mkdirSync(folder, { recursive: true });
      checkFolder(folder, experiment);
      this.unlock = lock(join(folder, LOCK));
    } catch (thrown) {
      throw NearpolyError.from(thrown, "invalid-input", (cause) => `Cannot write a run: ${cause}.`);
    }
    try {
      const { key = randomUUID() } = checkFolder(folder, experiment) ?? {};
      const [current, earlier] = [pathOf("results"), pathOf("superseded")].map(readResults);
      const { kept, superseded, changes } = reuseOf(trials, { current, earlier }, contests, redo);
      const header: Header = {
        ...{ version: FORMAT_VERSION, key, trials: trials.length },
        ...{ configuration: prepared.loaded.choices, experiment, absent },
        setup: withFolders(prepared.setup, (path) => relative(folder, path)),
      };
      // Results are matched by their trials, so a kill between any two of these does no harm.
      writeWhole(pathOf("run"), [`${JSON.stringify(header, null, 1)}\n`]);
      if (superseded.length > 0) writeWhole(pathOf("superseded"), superseded.map(lineOf));
      writeWhole(pathOf("results"), kept.map(lineOf));

      const hash = createHash("sha256").update(
        [key, hostname(), fs.realpathSync(folder)].join("\n"),
      );
      for (const trial of trials) hash.update(JSON.stringify(trial));
      this.key = hash.digest("hex");
      this.changes = changes;
      this.done = new Set(kept.map(({ id }) => id));
      this.file = fs.openSync(pathOf("results"), "a");
    } catch (thrown) {
      this.unlock();
      throw thrown;
    }
  }

  add(result: TrialResult): void {
    if (this.closed || this.done.has(result.id)) return;
    fs.appendFileSync(this.file, lineOf(result));
    this.done.add(result.id);
  }

  close(): void {
    this.closed = true;
    fs.closeSync(this.file);
    this.unlock();
  }
}

function checkFolder(folder: string, experiment: ParsedExperiment): Header | undefined {
  const stored = readHeader(folder);
  const refuse = (holding: string): NearpolyError =>
    invalidInput(`The folder ${folder} holds ${holding}: choose another folder.`);
  if (!stored) {
    const taken = Object.values(FILES).find((name) => fs.existsSync(join(folder, name)));
    if (taken) throw refuse(`a ${taken} that belongs to no run`);
    return undefined;
  }
  const differing = differenceOf(stored.experiment, experiment);
  if (differing) throw refuse(`a different experiment, which differs in its ${differing}`);
  return stored;
}

/** An experiment may grow, shrink or be renamed. With all its problems gone, it is another. */
function differenceOf(stored: ParsedExperiment, fresh: ParsedExperiment): string | undefined {
  if (stored.seed !== fresh.seed) return "seed";
  const left = stored.problems.filter((set) =>
    fresh.problems.some(({ name }) => name === set.name),
  );
  if (left.length === 0) return "problems";
  return stored.name !== fresh.name && left.length < stored.problems.length ? "name" : undefined;
}
