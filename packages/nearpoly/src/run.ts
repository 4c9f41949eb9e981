// Every way of calling a job, derived from its definition.
import {
  asJson,
  invalidInput,
  isRecord,
  plainError,
  quoted,
  type Configuration,
  type PlainError,
  type Report,
  type Settings,
  type Watch,
  type WatchSettings,
} from "@nearpoly/core";
import { Engine } from "@nearpoly/core/engine";
import { fieldsOfArguments, readEntries, type Read } from "@nearpoly/formats";
import { BUILTINS } from "./builtins.js";

type Fields = Record<string, unknown>;

export interface BatchResult {
  id: unknown;
  error?: PlainError;
  [field: string]: unknown;
}

export function createEngine(configuration: Configuration = {}): Engine {
  return new Engine(configuration, BUILTINS);
}

function runJob(engine: Engine, name: unknown, { onProgress, ...given }: Fields): object {
  const { id, fields: schema } = engine.job(name).definition;
  const watch = engine.watch(id, { timeLimit: given.timeLimit, onProgress } as WatchSettings);
  return watch.over(() =>
    runEntries(engine, id, readEntries(`the ${id} job`, schema, given), watch),
  );
}

/** A matrix of transfer functions gives a matrix of results, within one time limit. */
export function runEntries(
  engine: Engine,
  id: string,
  reads: Read[][],
  watch: Watch,
  settings: Settings = {},
): object {
  const [only, ...others] = reads.flat();
  if (others.length === 0 && only.fields.entries === undefined)
    return withNotes(engine.run(id, { ...only.fields, ...settings }, watch.seconds), only.notes);
  let seconds = 0;
  const entries = reads.map((row) =>
    row.map((read) => {
      const { fields } = read;
      const result = engine.run(id, { ...fields, ...settings }, watch.seconds) as Fields;
      seconds += result.seconds as number;
      // Text shows only the entries, so the first has the notes on reading too.
      return (read === only ? withNotes(result, read.notes) : result) as Fields;
    }),
  );
  const verdicts = entries.flat().map(({ verdict }) => verdict);
  const verdict = verdicts.includes("found") ? "found" : verdicts[0];
  const isCutShort = entries.flat().some(({ stopped }) => stopped === "time-limit");
  const stopped = isCutShort ? "time-limit" : undefined;
  return withNotes(asJson({ verdict, entries, stopped, seconds }), only.notes);
}

/** With notes on how the input was read, before the job's own. */
export function withNotes(result: object, notes: readonly string[] = []): object {
  if (notes.length === 0) return result;
  return { ...result, notes: [...notes, ...((result as Partial<Report>).notes ?? [])] };
}

/** One line of a batch, parsed. It loads what the job needs, and never rejects. */
export async function runLine(
  engine: Engine,
  line: unknown,
  watching: Pick<WatchSettings, "onProgress"> = {},
): Promise<BatchResult> {
  const { id = null, job, ...fields } = isRecord(line) ? line : {};
  try {
    if (!isRecord(line)) throw invalidInput(`A job is an object, not ${quoted(line)}.`);
    return { id, ...(await engine.loading(() => runJob(engine, job, { ...watching, ...fields }))) };
  } catch (thrown) {
    return { id, error: plainError(thrown) };
  }
}

/** A function for each job, under its id. */
export function functionsOf(engine: Engine): Record<string, (...args: unknown[]) => object> {
  return Object.fromEntries(
    engine.jobs.map(({ definition: { id, fields } }) => [
      id,
      (...args: unknown[]) => runJob(engine, id, fieldsOfArguments(fields, args)),
    ]),
  );
}
