// How a reader refuses text, and holds it to the limits.
import { spend } from "@nearpoly/kernels";
import { LIMITS } from "./limits.js";

/** Its message is a clause, to follow "… cannot be read:". */
export class Unreadable extends Error {
  /** From 1, once it is known. */
  line?: number;

  /** The culprit finds the line. Left out, it is the first thing that the message quotes. */
  constructor(
    message: string,
    readonly culprit?: string | RegExp,
  ) {
    super(message);
  }
}

/** With the number of the line that has its culprit. `numbers` are those of a statement's lines. */
export function located(
  fault: Unreadable,
  lines: readonly string[],
  numbers?: readonly number[],
): Unreadable {
  const culprit =
    fault.culprit ?? /"((?:[^"\\…]|\\.)+)/.exec(fault.message)?.[1].replace(/\\(.)/g, "$1");
  const bare = (text: string): string => text.replace(/[\s"]/g, "");
  const tests =
    typeof culprit === "string"
      ? [
          (line: string) => line.split(/[\s,;|"[\]{}]+/).includes(culprit),
          (line: string) => bare(line).includes(bare(culprit.split("\n")[0])),
        ]
      : [(line: string) => culprit?.test(line)];
  const index = tests.map((test) => lines.findIndex(test)).find((found) => found >= 0);
  fault.line ??= numbers ? numbers[index ?? 0] : index === undefined ? undefined : index + 1;
  return fault;
}

export function checkDegree(degree: number): void {
  if (degree <= LIMITS.degree) return;
  throw new Unreadable(`its degree is above the limit of ${LIMITS.degree}`);
}

export function checkNesting(depth: number): void {
  if (depth <= LIMITS.nesting) return;
  throw new Unreadable(`it is nested more deeply than the limit of ${LIMITS.nesting}`);
}

export function checkCount(polynomials: number): void {
  if (polynomials <= LIMITS.polynomials) return;
  throw new Unreadable(`it holds more than the limit of ${LIMITS.polynomials} polynomials`);
}

export class Budget {
  private left: number = LIMITS.expansion;

  /** Call this before the work. */
  spend(operations: number): void {
    spend(operations, "reading the input");
    this.left -= operations;
    if (this.left >= 0) return;
    throw new Unreadable(`expanding it would pass the limit of ${LIMITS.expansion} operations`);
  }
}
