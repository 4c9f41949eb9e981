// A transfer function, or a matrix of them, as code that pastes back as the same system.
import type { Ordering, View, WrittenTransfer } from "@nearpoly/core";
import { fractionOf } from "../transfer.js";
import { readNumbers } from "../values.js";
import { writeList, writeReal } from "./numbers.js";

export type Code = "matlab" | "python";

/** Its own fields, each as a name and a value. */
export function systemAssignments(
  system: WrittenTransfer,
  language: Code,
  { ascending }: Ordering,
): string[][] {
  const { numerator, denominator, variable = "s", sampleTime, delay } = system;
  const numbers = Object.entries({ sampleTime, delay }).filter(([, value]) => value);
  return [
    ...Object.entries({ numerator, denominator }).map(([name, p]) => [
      name,
      writeList(readNumbers("The result", p), { language }),
    ]),
    ["variable", language === "matlab" ? `'${variable}'` : `"${variable}"`],
    ...numbers.map(([name, value]) => [name, writeReal(value!, { language })]),
    ...(ascending && variable !== "z^-1"
      ? [["ascending", language === "matlab" ? "true" : "True"]]
      : []),
  ];
}

/** The line that builds it. Neither needs the language's control library to be there. */
export function systemConstructor(
  matrix: WrittenTransfer[][],
  language: Code,
  order: Ordering,
): string {
  const parts = systemArguments(matrix, language, order);
  return language === "python"
    ? `system = (${parts})  # for control.tf(*system)`
    : `if exist('tf'), G = tf(${parts}); end`;
}

/** What `tf` takes. */
export function systemArguments(
  matrix: WrittenTransfer[][],
  language: Code,
  order: Ordering,
): string {
  const [first, ...others] = matrix.flat();
  const { variable = "s", sampleTime } = first;
  const laid = (cell: (system: WrittenTransfer) => string, brackets: string = "{}"): string => {
    if (others.length === 0) return cell(first);
    const rows = matrix.map((row) => row.map(cell).join(", "));
    return language === "python"
      ? `[[${rows.join("], [")}]]`
      : brackets[0] + rows.join("; ") + brackets[1];
  };
  const parts = [0, 1].map((i) =>
    laid((system) => writeList(fractionOf(system, order)[i].reversed(), { language })),
  );
  const unspecified = language === "python" ? "True" : "-1";
  if (variable !== "s") parts.push(sampleTime ? writeReal(sampleTime, { language }) : unspecified);
  if (language === "python") return parts.join(", ");

  if (variable === "z^-1") parts.push("'Variable', 'z^-1'");
  if (matrix.flat().some(({ delay }) => delay))
    parts.push(
      "'IODelay'",
      laid(({ delay = 0 }) => writeReal(delay, { language }), "[]"),
    );
  return parts.join(", ");
}

/** For a person. */
export function carriedRows(
  { variable, sampleTime, delay }: WrittenTransfer,
  view: View,
): string[][] {
  return [
    ...(sampleTime ? [["sample time", `${view.number(sampleTime)} s`]] : []),
    ...(delay ? [["delay", `${view.number(delay)} ${variable === "s" ? "s" : "samples"}`]] : []),
  ];
}
