// One presentation in each format. Text and LaTeX are for people; the others keep every digit.
import type { Entry, Presentation, Report, View } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { readNumbers } from "../values.js";
import { writeList, writeNumber, type Language } from "./numbers.js";
import { systemAssignments, systemConstructor, type Code } from "./system.js";
import { aligned, counted, inWords, roughly } from "./words.js";

export const FORMATS = ["text", "json", "csv", "matlab", "python", "latex"] as const;
export type Format = (typeof FORMATS)[number];

type Result = Partial<Report & { verdict: string; distance: number; noise: string }>;
type Writer = (presentation: Presentation, result: Result, view: View) => string[];

const STOPS: Record<Report["stopped"], string> = {
  completed: "completed",
  converged: "converged",
  stalled: "stalled: no step made progress",
  "iteration-limit": "at its limit of iterations",
  "time-limit": "at the time limit",
  "nothing-to-search": "nothing to search",
};

function shown(entry: Entry, view: View): string {
  if ("number" in entry) return view.number(entry.number);
  if ("list" in entry) return view.list(entry.list);
  if ("rows" in entry) return `[${entry.rows.map(view.list).join(", ")}]`;
  if ("formula" in entry) return entry.formula;
  return view.expression(entry.polynomial, entry.variable, entry.delay);
}

/** Its numbers, in rows. A formula has none. */
function valuesOf(entry: Entry): Vector[] {
  if ("formula" in entry) return [];
  const rows =
    "rows" in entry
      ? entry.rows
      : "number" in entry
        ? [[entry.number]]
        : ["list" in entry ? entry.list : entry.polynomial];
  return rows.map((row) => readNumbers("The result", row));
}

function withDistance(entries: Entry[], { distance }: Result): Entry[] {
  return distance === undefined ? entries : [...entries, { name: "distance", number: distance }];
}

export function reportRows(result: Result): string[][] {
  const { verdict, noise, solver, answeredBy, stopped, iterations } = result;
  // Where the answer is the input itself, its distance says nothing.
  const distance = verdict === "none" && result.distance === 0 ? undefined : result.distance;
  const rows = [
    distance !== undefined && ["distance", roughly(distance) + (noise ? ` (${noise})` : "")],
    solver && ["solver", answeredBy ? `${solver}, answered by ${answeredBy}` : solver],
    stopped && [
      "stopped",
      STOPS[stopped] + (iterations ? ` (${counted(iterations, "iteration")})` : ""),
    ],
  ];
  return rows.filter((row) => Array.isArray(row));
}

/** What a person reads below the headline and the table: a name and a value in each row. */
export function textRows({ entries, table, remarks = [] }: Presentation, view: View): string[][] {
  const rows = table ? [] : entries.map((entry) => [inWords(entry.name), shown(entry, view)]);
  return [...rows, ...remarks];
}

/** A plugin's note may hold anything: a line break in it must not end the comment. */
export function comments(mark: string, { headline }: Presentation, result: Result): string[] {
  const report = reportRows({ ...result, distance: undefined }).map((row) => row.join(": "));
  return [headline, ...report, ...(result.notes ?? [])].map(
    (line) => `${mark} ${line.replace(/\s+/g, " ")}`,
  );
}

/** The names and values that a program gets. */
export function assignmentsOf(
  { entries, system }: Presentation,
  result: Result,
  view: View,
): string[][] {
  const language = view.language as Code;
  const own = system ? systemAssignments(system, language, view) : [];
  const others = withDistance(entries, result).flatMap((entry) => {
    if ("formula" in entry || own.some(([name]) => name === entry.name)) return [];
    const rows = valuesOf(entry);
    const lists = rows.map((row) => writeList(row, { language }));
    if ("rows" in entry)
      return [[entry.name, `[${lists.join(language === "matlab" ? "; " : ", ")}]`]];
    return [[entry.name, "number" in entry ? writeNumber(rows[0].get(0), { language }) : lists[0]]];
  });
  return [...own, ...others];
}

function code(mark: string, line: (name: string, value: string) => string): Writer {
  return (presentation, result, view) => [
    ...comments(mark, presentation, result),
    ...assignmentsOf(presentation, result, view).map(([name, value]) => line(name, value)),
    ...(presentation.system
      ? [systemConstructor([[presentation.system]], view.language as Code, view)]
      : []),
  ];
}

/** A spreadsheet would run a cell that starts with one of these as a formula. */
function textCell(text: string): string {
  const inert = text.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const WRITERS: Record<Language, Writer> = {
  text(presentation, result, view) {
    const { headline, table } = presentation;
    const answer = table?.length ? [aligned(table), ""] : [];
    const notes = (result.notes ?? []).map((note) => ["note", note]);
    return [
      ...(result.stopped === "time-limit"
        ? ["Time ran out, so this is only the best so far."]
        : []),
      headline,
      "",
      ...answer,
      aligned([...textRows(presentation, view), ...reportRows(result), ...notes]),
    ];
  },
  csv: ({ entries, system }, result) => [
    ...(["verdict", "solver", "stopped"] as const).flatMap((name) =>
      result[name] ? `${name},${textCell(result[name])}` : [],
    ),
    ...(["variable", "sampleTime", "delay"] as const).flatMap((name) =>
      system?.[name] ? `${name},${system[name]}` : [],
    ),
    ...withDistance(entries, result).flatMap((entry) =>
      valuesOf(entry).flatMap(({ re, im }) => {
        const row = (name: string, parts: Float64Array): string =>
          `${name},${writeList(new Vector(parts), { language: "csv" })}`;
        return im
          ? [row(`${entry.name} re`, re), row(`${entry.name} im`, im)]
          : row(entry.name, re);
      }),
    ),
  ],
  // Plain variables would hide MATLAB's own gcd, rank and roots.
  matlab: code("%", (name, value) => `result.${name} = ${value};`),
  python: code("#", (name, value) => `${name} = ${value}`),
  latex: (presentation, result, view) => [
    ...comments("%", presentation, result),
    "\\begin{align*}",
    withDistance(presentation.entries, result)
      .map((entry) => `\\mathrm{${entry.name}} &= ${shown(entry, view)}`)
      .join(" \\\\\n"),
    "\\end{align*}",
  ],
};

export function formatted(presentation: Presentation, result: object, view: View): string {
  return WRITERS[view.language](presentation, result, view).join("\n").trimEnd();
}
