// What is asked of a job. It is tried on its own example.
import { isRecord, quoted, type JobDefinition, type Report } from "@nearpoly/core";
import { isInput, type Engine } from "@nearpoly/core/engine";
import { formatted, readFields, viewOf, writeInputs } from "@nearpoly/formats";
import { AMPLE_SECONDS, GRACE_SECONDS, textOf, TRIES } from "./checks.js";
import { ACCURACY, type Fault } from "./suites/suite.js";

type Result = Partial<Report>;

/** So short that it is over before the job begins. */
const NO_TIME = 1e-9;

/** By the claim that each tests. A check throws if the job fails it. */
export function jobChecksOf(engine: Engine, job: JobDefinition): Record<string, () => void> {
  const read = (): ReturnType<typeof readFields> =>
    readFields("its example", job.fields, job.example.given);
  const attempt = (timeLimit = AMPLE_SECONDS, { fields } = read()): Result =>
    engine.run(job.id, Object.assign(fields, { timeLimit }));
  const demand = (holds: unknown, fault: string): void => {
    if (!holds) throw new Error(fault);
  };
  const differenceIn = (result: Result): Fault => difference(result, job.example.result, "result");

  return {
    "describes itself"() {
      demand(job.summary, "It has no summary.");
      for (const [name, field] of Object.entries(job.fields)) {
        demand(field.description, `Its field ${name} has no description.`);
        // Defaults are not validated unless they are given.
        if (!isInput(field))
          readFields("its defaults", { [name]: field }, { [name]: field.default });
      }
    },
    "gives the result of its example"() {
      demand(
        Object.keys(job.example.result ?? {}).length > 0,
        "Its example has no result to check.",
      );
      const fault = differenceIn(attempt());
      demand(!fault, `On its example, ${fault}.`);
    },
    "returns what JSON can hold"() {
      JSON.stringify(attempt(), function (this: Record<string, unknown>, name, value) {
        const isPlain =
          Object(value) !== value || [Object, Array].includes(this[name]?.constructor as never);
        const isFinite = typeof value !== "number" || Number.isFinite(value);
        demand(
          isPlain && isFinite,
          `Its field ${name} holds NaN, an infinity or an instance of a class.`,
        );
        return value;
      });
    },
    "gives the same answer for the same seed"() {
      const [first, second] = [attempt(), attempt()].map((result) =>
        textOf({ ...result, seconds: 0, details: {} }),
      );
      demand(
        first === second,
        "Its answers differ: take randomness from run.random, and keep nothing between calls.",
      );
    },
    "leaves its input unchanged"() {
      const given = read();
      attempt(AMPLE_SECONDS, given);
      const [before, after] = [read(), given].map(({ fields }) =>
        textOf(writeInputs(job.fields, fields)),
      );
      demand(before === after, "It changed its input: work on a copy.");
    },
    "honours the time limit"() {
      const result = attempt(NO_TIME);
      const fault = result.stopped === "time-limit" ? undefined : differenceIn(result);
      demand(!fault, `When time is up, ${fault}, but it does not say "time-limit".`);
      // The best of a few tries counts: machines stall.
      const isPrompt = (): boolean => Number(attempt(NO_TIME).seconds) <= GRACE_SECONDS;
      demand(
        Array.from({ length: TRIES }).some(isPrompt),
        "It went on with no time left: check run.expired in every loop.",
      );
    },
    "shows its result"() {
      const given = read();
      const result = attempt(AMPLE_SECONDS, given);
      const view = viewOf(job.fields, given, "text");
      const figures = Object.values(job.plots ?? {}).map((draw) =>
        draw(given.fields as never, result),
      );
      demand(
        figures.every(({ panels }) => panels.length > 0),
        "One of its plots has no panel.",
      );
      const text = formatted(job.present(result, view), result, view) + textOf(figures);
      demand(!/\b(NaN|undefined)\b/.test(text), "Its text or a plot shows NaN or undefined.");
    },
  };
}

/** Where a result departs from the part of it that is known. */
function difference(found: unknown, known: unknown, path: string): Fault {
  const isShaped = Array.isArray(known)
    ? Object(found).length === known.length
    : isRecord(known) && isRecord(found);
  if (isShaped) {
    const parts = Object.entries(known as object);
    return parts
      .map(([key, part]) => difference(Object(found)[key], part, `${path}.${key}`))
      .find(Boolean);
  }
  const isNear =
    typeof found === "number" &&
    typeof known === "number" &&
    Math.abs(found - known) <= ACCURACY * Math.max(1, Math.abs(known));
  return isNear || found === known
    ? undefined
    : `${path} is ${quoted(found)}, not ${quoted(known)}`;
}
