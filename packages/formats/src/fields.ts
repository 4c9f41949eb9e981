// From a call, as a batch line or as arguments, to the checked fields that its job gets.
import {
  checkFields,
  invalidInput,
  isRecord,
  quoted,
  type Field,
  type FieldSchema,
  type Notation,
} from "@nearpoly/core";
import { argumentsOf, COMMON_FIELDS, isInput, unmetDemand } from "@nearpoly/core/engine";
import { NamedText, readInputs } from "./inputs.js";
import { inWords } from "./write/words.js";

type Fields = Record<string, unknown>;

/** Those that a batch line may have for these fields. */
export function fieldNames(schema: FieldSchema, wanted?: (field: Field) => boolean): string[] {
  return Object.entries(schema)
    .filter(([, field]) => wanted?.(field) ?? true)
    .flatMap(([name, { type }]) =>
      type === "transferFunction" ? ["numerator", "denominator", name] : name,
    );
}

/** `what` names the call in messages. Beside its own fields it may have the `others`, which pass as they are. */
export function readFields(
  what: string,
  schema: FieldSchema,
  given: Fields,
  others: readonly string[] = COMMON_FIELDS,
): { fields: Fields; notation: Notation } {
  checkFields(what, given, [...fieldNames(schema), ...others], "invalid-input");
  const fields = { ...given };
  const ascending: Field = { type: "boolean", description: "" };
  for (const [name, field] of Object.entries({ ...schema, ascending })) {
    if (isInput(field)) continue;
    if (given[name] === undefined) fields[name] = field.default;
    const wanted = given[name] !== undefined && unmetDemand(field, given[name]);
    const subject = field.type === "boolean" ? `field ${name}` : inWords(name);
    if (wanted) throw invalidInput(`The ${subject} must be ${wanted}, not ${quoted(given[name])}.`);
  }
  const { inputs, notation } = readInputs(schema, fields);
  // A job that asks for the variable is told the one that the text was written in.
  if (schema.variable?.choices?.includes(notation.variable as string))
    fields.variable ??= notation.variable;
  return { fields: { ...fields, ...inputs }, notation };
}

/** From one argument for each input, and then the options. A transfer function may take two. */
export function fieldsOfArguments(schema: FieldSchema, args: readonly unknown[]): Fields {
  const rest = [...args];
  const inputs = argumentsOf(schema).map(([name, { type }]) => {
    const value = rest.shift();
    const isInputNext = rest[0] instanceof NamedText || Object(rest[0]).length !== undefined;
    if (type === "transferFunction" && isInputNext)
      return { numerator: value, denominator: rest.shift() };
    // As in { roots: […] }.
    const isOther =
      isRecord(value) && Object.keys(value).some((key) => schema[key]?.insteadOf === name);
    return isOther ? value : { [name]: value };
  });
  return Object.assign({}, rest[0], ...inputs);
}
