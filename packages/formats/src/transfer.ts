// A transfer function as one value: from text, lists or an object, to the fields that a job gets.
import {
  checkedPolynomial,
  checkFields,
  checkNumbers,
  invalidInput,
  isRecord,
  quoted,
  type Coefficients,
  type InputTypes,
  type Ordering,
  type WrittenTransfer,
} from "@nearpoly/core";
import { unmetDemand } from "@nearpoly/core/engine";
import { Vector } from "@nearpoly/kernels";
import { zeroRootCount, type Polynomial } from "@nearpoly/polynomial";
import { parseRatio, parseRatios, sourceOf, type ParsedRatio, type Source } from "./parse.js";
import type { TextOptions } from "./reading.js";
import { readNumbers, readPolynomial, writeNumbers, writePolynomial } from "./values.js";

type Call = TextOptions & Carried & Record<string, unknown>;

/** What a transfer function carries beside its two polynomials. A job that heeds them has these fields. */
export const CARRIED = {
  variable: {
    type: "choice",
    choices: ["s", "z", "z^-1"],
    description: "where the input does not say; with z^-1, lists are a filter's b and a",
  },
  sampleTime: { type: "number", min: 0, description: "in seconds; it makes the variable z" },
  delay: { type: "number", min: 0, description: "in seconds, or in samples for z" },
} as const;

export interface Carried {
  variable?: (typeof CARRIED.variable.choices)[number];
  sampleTime?: number;
  delay?: number;
}

/** One transfer function, with all that the input and the call say of it. */
export interface Transfer {
  value: InputTypes["transferFunction"];
  carried: Carried;
  /** The letter that it was written in. */
  letter?: string;
}

/** The letters of the shift operator. A negative power of any other is only a division. */
const DISCRETE = /^[zqZ]/;
const PARTS = ["numerator", "denominator"] as const;

/** A row for each output. `given` is the field itself, and `fields` may hold its parts in its place. */
export function readTransfers(given: unknown, fields: Call): Transfer[][] {
  const forms = [given, fields.numerator ?? fields.denominator, fields.entries];
  if (forms.filter((form) => form !== undefined).length > 1)
    throw invalidInput(
      "Give a transfer function as one text, or as a numerator and a denominator.",
    );
  if (forms.every((form) => form === undefined))
    throw invalidInput(
      "The transfer function is missing: give one text, or a numerator and a denominator.",
    );
  const text = sourceOf(given, "The transfer function");
  if (text) {
    const ratios = parseRatios(text, optionsOf(fields));
    return ratios.map((row) => row.map((ratio) => transferOf(ratio, fields)));
  }
  if (given !== undefined) return readTransfers(undefined, merged(given, fields));
  if (fields.entries === undefined) return [[fromParts(fields)]];

  const { entries, ...shared } = fields;
  const width = Array.isArray(entries) && entries[0]?.length;
  if (!width || !entries.every((row) => Array.isArray(row) && row.length === width))
    throw invalidInput("The entries must be a list of rows of one length, a row for each output.");
  return entries.map((row: unknown[]) =>
    row.map((entry) => {
      const [only, ...others] = readTransfers(entry, shared).flat();
      if (others.length > 0) throw invalidInput("An entry must be one transfer function.");
      return only;
    }),
  );
}

/** The call's fields, with those of an object that holds the function. A job's result is one. */
function merged(given: unknown, fields: Call): Call {
  const names = [...PARTS, "entries", ...Object.keys(CARRIED)];
  if (!isRecord(given)) throw invalidInput(`The transfer function has no denominator.`);
  if (!("seconds" in given)) checkFields("a transfer function", given, names, "invalid-input");
  for (const [name, field] of Object.entries(CARRIED)) {
    const wanted = given[name] !== undefined && unmetDemand(field, given[name]);
    if (wanted) throw invalidInput(`The ${name} must be ${wanted}, not ${quoted(given[name])}.`);
  }
  const { numerator, denominator, entries } = given;
  // The object's own variable says how its lists run.
  const carried = agreed(given, fields);
  const variable = (given as Carried).variable ?? carried.variable;
  return { ...fields, ...carried, variable, numerator, denominator, entries };
}

function fromParts(fields: Call): Transfer {
  const [numerator, denominator] = PARTS.map((name): Source | Vector => {
    const role = `The ${name}`;
    const part =
      sourceOf(fields[name], role) ?? readPolynomial(role, fields[name], optionsOf(fields));
    if (part instanceof Vector) checkNumbers(role, part);
    return part;
  });
  return transferOf(parseRatio([numerator, denominator], optionsOf(fields)), fields);
}

/** A filter's b and a run from z⁰ down, whatever the order of other lists. */
function optionsOf(fields: Call): TextOptions & Carried {
  return fields.variable === "z^-1" ? { ...fields, ascending: false } : fields;
}

function transferOf(ratio: ParsedRatio, fields: Carried): Transfer {
  const { numerator, variable: written } = ratio;
  const own = CARRIED.variable.choices.find((choice) => choice === written);
  const { variable, sampleTime, delay } = agreed({ ...ratio, variable: own }, fields);
  if (sampleTime && variable === "s")
    throw invalidInput("A transfer function in s has no sample time: its variable must be z.");
  return {
    value: {
      numerator,
      denominator: checkedPolynomial("The denominator", ratio.denominator),
      inDelays: ratio.inDelays && DISCRETE.test(written ?? "z") && fields.variable !== "z",
    },
    carried: {
      variable: variable ?? (sampleTime ? "z" : undefined),
      sampleTime: sampleTime || undefined,
      delay: delay || undefined,
    },
    letter: written?.replace("^-1", ""),
  };
}

/** What the input says, and what the call adds. Either way of writing z is the same variable. */
function agreed(own: Carried, asked: Carried): Carried {
  const merge = <Name extends keyof Carried>(name: Name): Carried[Name] => {
    const [a, b] = [own[name], asked[name]] as Carried[Name][];
    const differ = name === "variable" ? (a === "s") !== (b === "s") : a !== b;
    if (a === undefined || b === undefined || !differ) return b ?? a;
    throw invalidInput(`The transfer function has the ${name} ${a}, and the call says ${b}.`);
  };
  return { variable: merge("variable"), sampleTime: merge("sampleTime"), delay: merge("delay") };
}

/** As a result gives it. A filter's b and a keep their leading zeros, and lose their trailing ones. */
export function writeTransfer(
  numerator: Polynomial,
  denominator: Polynomial,
  { variable = "s", sampleTime, delay, ascending }: Carried & Ordering,
): WrittenTransfer {
  const length = Math.max(numerator.length, denominator.length);
  const write = (p: Polynomial): Coefficients =>
    variable === "z^-1"
      ? writeNumbers(
          p
            .resized(length)
            .slice(p.maxAbs() > 0 ? zeroRootCount(p) : length - 1)
            .reversed(),
        )
      : writePolynomial(p, { ascending });
  return {
    numerator: write(numerator),
    denominator: write(denominator),
    variable,
    ...(sampleTime && { sampleTime }),
    ...(delay && { delay }),
  };
}

/** Back in s or z. A filter's b and a are padded to one length, and then mean the same in z as in 1/z. */
export function fractionOf(
  { numerator, denominator, variable }: WrittenTransfer,
  order: Ordering,
): Polynomial[] {
  const lists = [
    readNumbers("The numerator", numerator),
    readNumbers("The denominator", denominator),
  ];
  const length = Math.max(...lists.map((list) => list.length));
  if (variable === "z^-1") return lists.map((list) => list.resized(length).reversed());
  return lists.map((list) => (order.ascending ? list : list.reversed()));
}
