// One presentation in each format. Text and LaTeX are for people; the others keep every digit.
import type { Entry, Presentation, Report, View } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { readNumbers } from "../values.js";
import { writeList, writeReal, type Language } from "./numbers.js";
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
  return view.expression(entry.polynomial, entry.variable, entry.delay);
}

function valuesOf(entry: Entry): Vector {
  if ("number" in entry) return Vector.of([entry.number]);
  return readNumbers("The result", "list" in entry ? entry.list : entry.polynomial);
}

function withDistance(entries: Entry[], { distance }: Result): Entry[] {
  return distance === undefined ? entries : [...entries, { name: "distance", number: distance }];
}

function reportRows(result: Result): string[][] {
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

/** A plugin's note may hold anything: a line break in it must not end the comment. */
function comments(mark: string, { headline }: Presentation, result: Result): string[] {
  const report = reportRows({ ...result, distance: undefined }).map((row) => row.join(": "));
  return [headline, ...report, ...(result.notes ?? [])].map(
    (line) => `${mark} ${line.replace(/\s+/g, " ")}`,
  );
}

function assignments(mark: string, line: (name: string, value: string) => string): Writer {
  return (presentation, result, { language }) => [
    ...comments(mark, presentation, result),
    ...withDistance(presentation.entries, result).map((entry) =>
      line(
        entry.name,
        "number" in entry
          ? writeReal(entry.number, { language })
          : writeList(valuesOf(entry), { language }),
      ),
    ),
  ];
}

/** A spreadsheet would run a cell that starts with one of these as a formula. */
function textCell(text: string): string {
  const inert = text.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const WRITERS: Record<Language, Writer> = {
  text({ headline, entries, table, remarks = [] }, result, view) {
    const answer = table?.length ? [aligned(table), ""] : [];
    const rows = table ? [] : entries.map((entry) => [inWords(entry.name), shown(entry, view)]);
    const notes = (result.notes ?? []).map((note) => ["note", note]);
    return [
      headline,
      "",
      ...answer,
      aligned([...rows, ...remarks, ...reportRows(result), ...notes]),
    ];
  },
  csv: ({ entries }, result) => [
    ...(["verdict", "solver", "stopped"] as const).flatMap((name) =>
      result[name] ? `${name},${textCell(result[name])}` : [],
    ),
    ...withDistance(entries, result).flatMap((entry) => {
      const { re, im } = valuesOf(entry);
      const row = (name: string, parts: Float64Array): string =>
        `${name},${writeList(new Vector(parts), { language: "csv" })}`;
      return im ? [row(`${entry.name} re`, re), row(`${entry.name} im`, im)] : row(entry.name, re);
    }),
  ],
  // Plain variables would hide MATLAB's own gcd, rank and roots.
  matlab: assignments("%", (name, value) => `result.${name} = ${value};`),
  python: assignments("#", (name, value) => `${name} = ${value}`),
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
