// The results of one call. For a matrix of transfer functions: a block for each entry, or one piece of code.
import type { JobDefinition, Judgement, Presentation, Report, View } from "@nearpoly/core";
import type { Read } from "../fields.js";
import { assignmentsOf, comments, formatted } from "./result.js";
import { systemConstructor } from "./system.js";
import { viewOf } from "./view.js";

export interface Shown {
  /** Which entry of a matrix it is. A lone result has none. */
  heading?: string;
  presentation: Presentation;
  result: Partial<Report & Judgement<unknown> & { noise: string }>;
  view: View;
}

/** A row for each output, with the presentation of each entry. Most calls have only one. */
export function shownEntries(
  job: JobDefinition,
  reads: Read[][],
  whole: object,
  language: View["language"],
  digits?: number,
): Shown[][] {
  const isMatrix = reads.flat().length > 1;
  const { entries = [[whole]] } = isMatrix ? (whole as { entries: object[][] }) : {};
  return reads.map((row, i) =>
    row.map((read, j) => {
      const [result, view] = [entries[i][j], viewOf(job.fields, read, language, digits)];
      const heading = isMatrix ? `From input ${j + 1} to output ${i + 1}` : undefined;
      return { heading, presentation: job.present(result, view), result, view };
    }),
  );
}

export function formattedEntries(matrix: Shown[][]): string {
  const [first, second] = matrix.flat();
  if (!second) return formatted(first.presentation, first.result, first.view);
  const cells = matrix.flatMap((row, i) =>
    row.map((cell, j) => ({ ...cell, output: i + 1, input: j + 1 })),
  );
  const { language } = cells[0].view;
  if (language !== "matlab" && language !== "python") {
    const mark = language === "latex" ? "% " : "";
    const blocks = cells.map(
      (cell) => `${mark}${cell.heading}\n${formatted(cell.presentation, cell.result, cell.view)}`,
    );
    return blocks.join("\n\n");
  }
  const assigned = ({ presentation, result, view }: Shown): string[][] =>
    assignmentsOf(presentation, result, view);
  const dictionary = (cell: Shown): string =>
    `{${assigned(cell)
      .map(([name, value]) => `"${name}": ${value}`)
      .join(", ")}}`;
  const systems = matrix.map((row) => row.flatMap(({ presentation }) => presentation.system ?? []));
  const mark = language === "matlab" ? "%" : "#";
  return [
    ...cells.flatMap((cell) => [
      `${mark} ${cell.heading}`,
      ...comments(mark, cell.presentation, cell.result),
    ]),
    ...(language === "matlab"
      ? cells.flatMap((cell) =>
          assigned(cell).map(
            ([name, value]) => `result.entries{${cell.output},${cell.input}}.${name} = ${value};`,
          ),
        )
      : ["entries = [", ...matrix.map((row) => `  [${row.map(dictionary).join(",\n   ")}],`), "]"]),
    ...(systems[0].length > 0 ? [systemConstructor(systems, language, cells[0].view)] : []),
  ].join("\n");
}
