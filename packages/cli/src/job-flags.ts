// A job's fields on the command line: inputs are arguments, and the others are flags.
import type { Field, FieldSchema, JobDefinition } from "@nearpoly/core";
import { argumentsOf, isInput } from "@nearpoly/core/engine";
import { fieldsOfArguments, inWords } from "@nearpoly/formats";
import { Option, type Command } from "commander";
import { numberFlag, typed } from "./flags.js";

type Fields = Record<string, unknown>;

const flagOf = (name: string, { alias = name }: Field): string =>
  inWords(alias).replaceAll(" ", "-");
const isFlag = ([, field]: [string, Field]): boolean =>
  !isInput(field) || field.insteadOf !== undefined;
/** An input that replaces another is a switch too, which says what the argument is. */
const isSwitch = (field: Field): boolean => field.type === "boolean" || isInput(field);

function optionOf(name: string, field: Field): Option {
  const { type, description, choices, default: usual } = field;
  const negate = usual === true;
  const flag = `--${negate ? "no-" : ""}${flagOf(name, field)}`;
  if (isSwitch(field)) {
    // Commander would take any flag that starts with --no- for a negation.
    const help = negate ? `do not ${description}` : description;
    return Object.assign(new Option(flag, help), { negate });
  }
  const isNumeric = type === "number" || type === "integer";
  const help = usual === undefined ? description : `${description} (default: ${usual})`;
  const option = new Option(`${flag} <${isNumeric ? "number" : type}>`, help);
  if (choices) return option.choices(choices);
  if (type === "integers")
    return option.argParser((text) => (typed(text, ["list"]) as string[]).map(numberFlag));
  return option.argParser(isNumeric ? numberFlag : (text) => typed(text, [type]));
}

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
  for (const [name, field] of Object.entries(schema).filter(isFlag))
    command.addOption(optionOf(name, field));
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
  const words = Object.entries(example.given).flatMap(([name, value]) => {
    const field = fields[name];
    const flag = field && isFlag([name, field]) ? [optionOf(name, field).long] : [];
    const texts = [value].flat().filter((each) => typeof each !== "boolean");
    return [...flag, ...texts.map((text) => JSON.stringify(text))];
  });
  return ["nearpoly", id, ...words].join(" ");
}
