// A solver's options, described as plain data: `nearpoly solvers` can list them, and a plugin needs
// no schema library of the same version as ours.
import { NearpolyError, quoted } from "./errors.js";

export interface OptionSpec<Value = unknown> {
  type: "number" | "integer" | "boolean" | "choice" | "text" | "list";
  description: string;
  /** Undefined where the solver works the value out from the problem. */
  default: Value;
  min?: number;
  max?: number;
  choices?: readonly string[];
}

export type OptionSchema = Record<string, OptionSpec>;
export type OptionValues<Schema extends OptionSchema> = {
  [Name in keyof Schema]: Schema[Name]["default"];
};

type Range = Pick<OptionSpec, "min" | "max">;
type NumberOption<Default> = OptionSpec<Default extends number ? number : number | undefined>;

function numeric(type: "number" | "integer") {
  return <Default extends number | undefined>(
    description: string,
    fallback: Default,
    range: Range = {},
  ): NumberOption<Default> =>
    ({ type, description, default: fallback, ...range }) as NumberOption<Default>;
}

/** Builds an option from its description and its default. */
export const option = {
  number: numeric("number"),
  integer: numeric("integer"),
  boolean(description: string, fallback: boolean): OptionSpec<boolean> {
    return { type: "boolean", description, default: fallback };
  },
  text(description: string, fallback: string): OptionSpec<string> {
    return { type: "text", description, default: fallback };
  },
  list(description: string, fallback: readonly string[]): OptionSpec<readonly string[]> {
    return { type: "list", description, default: fallback };
  },
  /** The first choice is the default. */
  choice<const Choice extends string>(
    description: string,
    choices: readonly Choice[],
  ): OptionSpec<Choice> {
    return { type: "choice", description, default: choices[0], choices };
  },
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The given values over the defaults. `owner` names whose options they are, for messages. */
export function resolveOptions(
  owner: string,
  schema: OptionSchema,
  given: unknown,
): Record<string, unknown> {
  if (!isRecord(given)) {
    throw new NearpolyError(
      "invalid-option",
      `The options of ${owner} must be an object, not ${quoted(given)}.`,
    );
  }
  const values = Object.fromEntries(
    Object.entries(schema).map(([name, spec]) => [name, spec.default]),
  );
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(schema, name)) {
      const names = Object.keys(schema).join(", ");
      const valid = names ? `its options are ${names}` : "it takes none";
      throw new NearpolyError(
        "invalid-option",
        `Unknown option ${quoted(name)} for ${owner}: ${valid}.`,
      );
    }
    const wanted = unmetDemand(schema[name], value);
    if (wanted) {
      throw new NearpolyError(
        "invalid-option",
        `Option ${name} of ${owner} must be ${wanted}, not ${quoted(value)}.`,
      );
    }
    values[name] = value;
  }
  return values;
}

type Demand = Pick<OptionSpec, "min" | "max" | "choices"> & { type: string };

/** What the value should have been, or false if it is that. */
export function unmetDemand(spec: Demand, value: unknown): string | false {
  const { type, min = -Infinity, max = Infinity, choices = [] } = spec;
  switch (type) {
    case "boolean":
      return typeof value !== "boolean" && "true or false";
    case "text":
      return typeof value !== "string" && "text";
    case "choice":
      return !choices.includes(value as string) && `one of ${choices.join(", ")}`;
    case "list":
      return (
        !(Array.isArray(value) && value.every((item) => typeof item === "string")) &&
        "a list of names"
      );
    case "integers": {
      const each = (item: unknown): string | false =>
        unmetDemand({ ...spec, type: "integer" }, item);
      const wanted = Array.isArray(value) ? value.map(each).find(Boolean) : each(undefined);
      return !!wanted && `a list, with ${wanted} as each entry`;
    }
    default: {
      const isNumber = type === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value);
      if (isNumber && (value as number) >= min && (value as number) <= max) return false;
      const range =
        (min > -Infinity ? ` from ${min}` : "") + (max < Infinity ? ` up to ${max}` : "");
      return (type === "integer" ? "a whole number" : "a number") + range;
    }
  }
}
