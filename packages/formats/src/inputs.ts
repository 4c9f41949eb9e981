// Each type of input that a job can take: from numbers or text to checked vectors, and back.
import {
  checkedPolynomial,
  checkNumbers,
  invalidInput,
  isRecord,
  type Field,
  type FieldSchema,
  type InputTypes,
  type Notation,
} from "@nearpoly/core";
import { argumentsOf, isInput } from "@nearpoly/core/engine";
import { Vector } from "@nearpoly/kernels";
import { realIfPossible, type Polynomial } from "@nearpoly/polynomial";
import {
  commonVariable,
  parsePolynomial,
  parsePolynomials,
  parseRoots,
  parseTaps,
  sourceOf,
} from "./parse.js";
import type { TextOptions } from "./reading.js";
import { writeTransfer, type Carried } from "./transfer.js";
import {
  readNumbers,
  readPolynomial,
  writeNumbers,
  writePairs,
  writePolynomial,
} from "./values.js";

type Fields = Record<string, unknown>;
type Read<Value> = Notation & { value: Value };

function polynomial(given: unknown, options: TextOptions, role = "The input"): Read<Polynomial> {
  const source = sourceOf(given, role);
  const parsed = source && parsePolynomial(source, options);
  const p = parsed?.polynomial ?? readPolynomial(role, given, options);
  return { value: checkedPolynomial(role, p), variable: parsed?.variable };
}

function polynomials(
  given: unknown,
  options: TextOptions,
  role = "Polynomial",
): Read<Polynomial[]> {
  const source = sourceOf(given, "The input");
  if (ArrayBuffer.isView(given)) readNumbers("The input", given);
  const all = source
    ? parsePolynomials(source, options).map(({ polynomial: p, variable }, i) => ({
        value: checkedPolynomial(`${role} ${i + 1}`, p),
        variable,
      }))
    : Array.isArray(given) && given.map((p, i) => polynomial(p, options, `${role} ${i + 1}`));
  const plural = `${role.toLowerCase()}s`;
  if (!all) throw invalidInput(`The ${plural} must be a list of two or more.`);
  if (all.length < 2) throw invalidInput(`At least two ${plural} are needed, not ${all.length}.`);
  return { value: all.map(({ value }) => value), variable: commonVariable(all) };
}

function list(parse: typeof parseRoots, usualRole: string) {
  return (given: unknown, options: TextOptions, role = usualRole): Read<Vector> => {
    const source = sourceOf(given, role);
    const values = source ? parse(source, options) : readNumbers(role, given);
    checkNumbers(role, values);
    return { value: realIfPossible(values) };
  };
}

const READERS: Record<
  Exclude<keyof InputTypes, "transferFunction">,
  (given: unknown, fields: Fields, role?: string) => Read<unknown>
> = {
  polynomial,
  polynomials,
  roots: list(parseRoots, "The list of roots"),
  taps: list(parseTaps, "The list of taps"),
};

/** The inputs among the fields of a batch line, but for a transfer function. */
export function readInputs(
  schema: FieldSchema,
  given: Fields,
): { inputs: Fields; notation: Notation } {
  const inputs: Fields = {};
  const notation: Notation = { ascending: given.ascending === true };
  for (const [usual, { type }] of argumentsOf(schema)) {
    if (type === "transferFunction") continue;
    const names = Object.keys(schema).filter((name) => (schema[name].insteadOf ?? name) === usual);
    const [name = usual, rival] = names.filter((name) => given[name] !== undefined);
    if (rival) throw invalidInput(`Give either ${name} or ${rival}, not both.`);
    if (given[name] === undefined)
      throw invalidInput(`The field ${names.join(" or ")} is missing.`);
    const { type: ownType, role } = schema[name];
    const { value, variable } = READERS[ownType as keyof typeof READERS](given[name], given, role);
    inputs[name] = value;
    notation.variable = variable ?? notation.variable;
  }
  return { inputs, notation };
}

/** The inputs that were read, with something else in place of each vector. */
export function mapInputs(
  schema: FieldSchema,
  fields: Fields,
  change: (values: Vector, type: Field["type"]) => unknown,
): Fields {
  const present = Object.entries(schema).filter(([name, field]) => isInput(field) && fields[name]);
  const changed = (value: unknown, type: Field["type"]): unknown => {
    if (value instanceof Vector) return change(value, type);
    if (Array.isArray(value)) return value.map((p) => change(p, type));
    return Object.fromEntries(
      Object.entries(value as Fields).map(([part, p]) => [
        part,
        p instanceof Vector ? change(p, type) : p,
      ]),
    );
  };
  return Object.fromEntries(present.map(([name, { type }]) => [name, changed(fields[name], type)]));
}

/** As the fields of a batch line. */
export function writeInputs(
  schema: FieldSchema,
  inputs: Fields,
  { variable }: Carried = {},
): Fields {
  const written = mapInputs(schema, inputs, (values, type) => {
    if (type === "roots") return writePairs(values);
    return type === "taps" ? writeNumbers(values) : writePolynomial(values, {});
  });
  const fraction = (name: string): Fields => {
    const { numerator: above, denominator: below } = inputs[name] as InputTypes["transferFunction"];
    const { numerator, denominator } = writeTransfer(above, below, { variable });
    return { numerator, denominator };
  };
  const fields = Object.entries(written).map(([name, value]) =>
    isRecord(value) ? fraction(name) : { [name]: value },
  );
  return Object.assign({}, ...fields);
}
