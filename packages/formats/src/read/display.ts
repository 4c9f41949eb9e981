// Transfer functions as the control toolboxes of MATLAB, Octave, Python, Julia and Scilab show them.
import { quoted } from "@nearpoly/core";
import { secondsIn, withProperty } from "../code/properties.js";
import { gridOf, valueOfGrid } from "../code/systems.js";
import { constant } from "../expression/fraction.js";
import { hasVariable } from "../expression/names.js";
import { List, termOf, type Term, type Value } from "../expression/value.js";
import { checkCount, Unreadable } from "../guards.js";
import type { Context } from "../reading.js";
import { readExpression } from "./expression.js";
import { aroundBar, BAR } from "./stacked.js";

/** Every toolbox's heading for one input, which may name the output too. */
const HEADING =
  /^ {0,9}(?:Transfer function(?: '(\w+)')? from |Zero\/pole\/gain from |From )?input ?(.{0,80}?) ?to output ?(.{0,80}?) ?(?:\.\.\.|:)? *$/gim;
const PLAIN_HEADING = /^\s*Input "(.*)" to output "(.*)"$/;
/** Lines that say no more than that this is a system, and of which kind. */
const CAPTION =
  /^ {0,9}(?:(?:Continuous|Discrete)-time [^=]*|Static gain\.?|Transfer function[^=^]*|Zero\/pole\/gain:|<TransferFunction>.*|TransferFunction\{.*|\[(?:1x1 )?rational\].*)$/;
const REMARK =
  /^ {0,20}(?:Model Properties|(?:In|Out)puts \(\d+\):.*|(?:tf|zpk) with properties:|(?:(?:In|Out)put(?:Name|Unit|Group)|Name|Notes|UserData|SamplingGrid|DisplayFormat):(?!.*dtype).*)$/gm;
/** What MATLAB says below a model that it has estimated. */
const ESTIMATION =
  /^ {0,9}(?:Parameterization:|Status:|(?:Number of (?:poles|free coefficients)|Fit to estimation data|FPE):.*|Use "tfdata".*|Estimated using .*|Created by direct .*) *$/gm;
const TIME =
  /^ {0,9}(Sampl(?:e|ing) time|(?:Input|Output) delay)(?: \((\w+)\))? ?: ?(\S+?) ?\(?(\p{L}*)\)?\s*$/iu;
const OUTPUT = /^\s*([^\s:][^:]{0,60}):(?=\s)/;
/** MATLAB writes a delay of some samples before the fraction, in brackets of its own. */
const SAMPLES = /^\s*[zq]\^\(-(\d+)\) \*/;

/** Before the text is cut into statements: one form of heading, and no equals sign but after a name. */
export function plainDisplays(text: string): string {
  const named = new Set<string>();
  const isDisplay = /^ *(?:<TransferFunction>|-+ *$)|to output/m.test(text);
  const plain = text
    .replace(REMARK, "")
    .replace(ESTIMATION, "")
    .replace(/^ {0,9}(Sampl(?:e|ing) time) ?=/gim, "$1:")
    .replace(/^ {0,9}Transfer function:(?= *\S)/gm, "");
  if (!isDisplay) return plain;
  return plain
    .replace(/^ {0,9}dt = /gm, "Sample time: ")
    .replace(/^( *)#(?=\d+:)/gm, "$1 ")
    .replace(HEADING, (_, name, ...ends) => {
      const [input, output] = ends.slice(0, 2).map((end) => end.replace(/\W/g, ""));
      const label = name && !named.has(name) ? `${name} = ` : "";
      named.add(name);
      return `${label}Input "${input}" to output "${output}"`;
    });
}

/** A statement's lines, apart from what a toolbox says around them. */
export interface Captioned {
  lines: string[];
  captions: string[];
  properties: [name: string, value: Value][];
}

export function withoutCaptions(given: readonly string[], context: Context): Captioned {
  const result: Captioned = { lines: [], captions: [], properties: [] };
  for (const line of given) {
    const time = TIME.exec(line);
    if (!time && !CAPTION.test(line)) {
      result.lines.push(line);
      continue;
    }
    result.captions.push(line);
    if (!time || !context.isWhole) continue;
    const [, name, before, number, after] = time;
    const word = (number + after).toLowerCase();
    if (word === "unspecified" || word === "true") result.properties.push([name, true]);
    else if (word !== "none") {
      if (!Number.isFinite(Number(number)))
        throw new Unreadable(`${quoted(line.trim())} gives no time`);
      result.properties.push([
        name,
        constant(Number(number) * secondsIn(before ?? (after || "s"))),
      ]);
    }
  }
  return result;
}

/** Undefined unless the lines show a transfer function, or a matrix of them. */
export function readDisplay(
  { lines, captions, properties }: Captioned,
  outer: Context,
): Value | undefined {
  // What is printed has its own letters, whatever they were assigned before.
  const context = { ...outer, scope: new Map() };
  const isCaptioned = captions.length > 0;
  const rows = PLAIN_HEADING.test(lines[0] ?? "")
    ? byHeadings(lines)
    : (sideBySide(lines) ?? (isOneEntry(lines, captions) ? [[lines]] : undefined));
  if (!rows) return undefined;
  checkCount(rows.flat().length);
  const entries = rows.map(
    (row) =>
      new List(
        "nested",
        row.map((entry) => entryOf(entry, context)),
      ),
  );
  let grid = gridOf(new List("rows", entries));
  if (captions.some((line) => /^ *Discrete-time/.test(line))) grid = withProperty(grid, "Ts", true);
  for (const [name, value] of properties) grid = withProperty(grid, name, value);
  const isDiscrete = isCaptioned && captions.some((line) => /Discrete|Sampl/.test(line));
  const isFilter = isDiscrete && lines.some((line) => /[zq]\^-\d/.test(line));
  const isSystem = isCaptioned || rows.flat().length > 1;
  return valueOfGrid(grid.map((row) => row.map((entry) => ({ ...entry, isSystem, isFilter }))));
}

function isOneEntry(lines: readonly string[], captions: readonly string[]): boolean {
  const parts = aroundBar(lines);
  if (captions.length === 0) {
    // A rule under a table's header has bare numbers below it.
    const isInVariable = /(?<![\p{L}\d.])\p{L}(?!\p{L})|\d\p{L}(?![\p{L}\d+-])/u.test(
      parts?.below ?? "",
    );
    return isInVariable && !/\p{L}{3}/u.test(parts!.above) && !/[-+] *$/.test(parts!.before);
  }
  if (parts) return !/\p{L}{3}/u.test(parts.above);
  const isGain = /^\s*[-+\d.e]+\s*$/.test(lines[0] ?? "") && lines.length === 1;
  return (
    isGain ||
    (lines.length > 0 && lines.every((line) => !/[,;[]|\p{L}{4}/u.test(line) && hasVariable(line)))
  );
}

function entryOf(lines: readonly string[], context: Context): Term {
  const parts = aroundBar(lines);
  const whole = parts
    ? `${parts.before.replace(OUTPUT, "")} ((${parts.above})/(${parts.below})) ${parts.after}`
    : lines.join(" ").replace(OUTPUT, "");
  const samples = SAMPLES.exec(whole)?.[1];
  const term = termOf(readExpression(whole.replace(SAMPLES, ""), context));
  return samples ? { ...term, variable: term.variable ?? "z", delay: Number(samples) } : term;
}

/** The lines of each entry, in a row for each output. */
function byHeadings(lines: readonly string[]): string[][][] {
  const blocks: { input: string; output: string; lines: string[] }[] = [];
  for (const line of lines) {
    const [, input, output] = PLAIN_HEADING.exec(line) ?? [];
    if (input === undefined) blocks[blocks.length - 1].lines.push(line);
    else blocks.push({ input, output, lines: [] });
  }
  checkCount(blocks.length);
  const entries = blocks.flatMap((block) =>
    byOutputs(block.lines).map((entry) => ({ ...block, ...entry })),
  );
  const [inputs, outputs] = (["input", "output"] as const).map((side) => {
    const names = [...new Set(entries.map((entry) => entry[side]))];
    const stray = names.find(
      (name, i) => /^[uy]?\d+$/.test(name) && Number(name.replace(/\D/, "")) !== i + 1,
    );
    if (stray) throw new Unreadable(`the ${side} before ${stray} is missing`);
    return names;
  });
  checkCount(inputs.length * outputs.length);
  return outputs.map((output) =>
    inputs.map((input) => {
      const found = entries.filter((entry) => entry.input === input && entry.output === output);
      if (found.length === 1 && found[0].lines.length > 0) return found[0].lines;
      throw new Unreadable(
        `the entry from input ${input} to output ${output} is ${found.length > 1 ? "given twice" : "missing"}`,
      );
    }),
  );
}

/** Under one heading, each output's name stands before its bar, or before an entry without one. */
function byOutputs(given: readonly string[]): { output?: string; lines: string[] }[] {
  const nameOf = (line: string): string | undefined => OUTPUT.exec(line)?.[1];
  const names = given.flatMap((line) => nameOf(line) ?? []);
  if (names.length < 2)
    return [{ ...(names.length > 0 && { output: names[0] }), lines: [...given] }];
  checkCount(names.length);
  const lines: string[] = [];
  for (const line of given) {
    if (/^\s*[-+] /.test(line) && lines.length > 0) lines[lines.length - 1] += line;
    else lines.push(line);
  }
  const entries = lines.flatMap((line, i) => {
    const output = nameOf(line);
    return output
      ? { output, lines: BAR.test(line) ? lines.slice(Math.max(0, i - 1), i + 2) : [line] }
      : [];
  });
  if (entries.flatMap((entry) => entry.lines).length === lines.length) return entries;
  throw new Unreadable(
    "its lines cannot be shared out among its outputs; give the entries as lists",
  );
}

/** Scilab shows a matrix as rows of fractions, each three lines high. */
function sideBySide(lines: readonly string[]): string[][][] | undefined {
  const isBars = (line: string, i: number): boolean => /^[ -]+$/.test(line) === (i % 3 === 1);
  if (
    lines.length % 3 !== 0 ||
    !lines.every(isBars) ||
    lines.some((line) => /\p{L}{2}|[,;]/u.test(line))
  )
    return undefined;
  const cells = lines.map((line) => line.trim().split(/ {2,}/));
  const isMatrix = cells.flat().length > 3 && cells.every((row) => row.length === cells[1].length);
  if (!isMatrix || /- -/.test(lines[1]) || !hasVariable(lines.join(" "))) return undefined;
  return Array.from({ length: lines.length / 3 }, (_, i) =>
    cells[1].map((_, j) => cells.slice(3 * i, 3 * i + 3).map((row) => row[j])),
  );
}
