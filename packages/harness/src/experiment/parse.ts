// From what users wrote to checked experiments and trials, or to a message that names the place.
import { invalidInput, isRecord, quoted } from "@nearpoly/core";
import { z } from "zod";
import { checkVersion, FORMAT_VERSION } from "../format.js";
import {
  experiment,
  isCommand,
  solver,
  trial,
  type Command,
  type ParsedExperiment,
  type Trial,
} from "./schema.js";

export function parseCommands(commands: unknown): Command[] {
  const each = solver.refine(isCommand, "expected a label and a command");
  const schema = z.object({ commands: z.array(each) });
  return parse(schema, withoutNulls({ commands }), "The configuration").commands as Command[];
}

/** `role` opens a sentence. */
export function parseExperiment(value: unknown, role: string = "The experiment"): ParsedExperiment {
  if (!isRecord(value))
    throw invalidInput(
      `${role} must be an object with solvers and problems, not ${quoted(value)}.`,
    );
  checkVersion(role, value.version ?? FORMAT_VERSION);
  return parse(experiment, withoutNulls(value), role);
}

export function parseTrial(value: unknown): Trial {
  return parse(trial, value, "The trial");
}

function parse<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  role: string,
): z.output<Schema> {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  // A misspelt field is also a missing one, and the spelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const place = issue.path.length > 0 ? ` in ${z.core.toDotPath(issue.path)}` : "";
  const cause = issue.message.replace(/^Invalid \w+: |^Too \w+: |, received \w+$/g, "");
  throw invalidInput(
    issue.code === "unrecognized_keys"
      ? `${role} has the unknown field ${quoted(issue.keys[0])}${place}.`
      : `${role} has ${issue.input === undefined ? "nothing" : quoted(issue.input)}${place}: ${cause}.`,
  );
}

/** In YAML, a key whose entries are all commented out has the value null. */
function withoutNulls(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, entry]) => entry !== null);
  return Object.fromEntries(entries.map(([key, entry]) => [key, withoutNulls(entry)]));
}
