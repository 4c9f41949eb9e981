// A job's fields on the command line: inputs are arguments, and the others are flags.
import type { FieldSchema, JobDefinition } from "@nearpoly/core";
import { argumentsOf, isInput } from "@nearpoly/core/engine";
import { fieldsOfArguments, flagOf, flagsOf } from "@nearpoly/formats";
import type { Command } from "commander";
import { addFieldFlags, isFlag, optionOf } from "./flags.js";

type Fields = Record<string, unknown>;

export function addFields(command: Command, schema: FieldSchema): void {
  for (const [name, field] of argumentsOf(schema)) {
    if (field.type === "transferFunction") {
      command.argument("<numerator>", "the numerator, or the whole transfer function");
      command.argument("[denominator]", "the denominator");
    } else {
      const dots = field.type === "polynomials" ? "..." : "";
      command.argument(`<${flagOf(name, field)}${dots}>`, field.description);
    }
  }
  addFieldFlags(command, schema);
}

/** The job's own fields, from the texts of the arguments and from the flags. */
export function givenFields(schema: FieldSchema, texts: unknown[], flags: Fields): Fields {
  // Only the last argument can take several texts, and one alone holds all the polynomials.
  const list = argumentsOf(schema).findIndex(([, { type }]) => type === "polynomials");
  const isList = list >= 0 && texts.length > list + 1;
  const fields = fieldsOfArguments(
    schema,
    isList ? [...texts.slice(0, list), texts.slice(list)] : texts,
  );
  for (const [name, field] of Object.entries(schema).filter(isFlag)) {
    const value = flags[optionOf(name, field).attributeName()];
    if (!field.insteadOf) fields[name] = value;
    else if (value) [fields[name], fields[field.insteadOf]] = [fields[field.insteadOf], undefined];
  }
  return fields;
}

export function exampleLine({ id, fields, example }: JobDefinition): string {
  const inputs = Object.entries(example.given).filter(
    ([name]) => fields[name] && isInput(fields[name]),
  );
  const texts = inputs.flatMap(([, text]) => text).map((text) => JSON.stringify(text));
  return ["nearpoly", id, ...texts, ...flagsOf(fields, example.given)].join(" ");
}
