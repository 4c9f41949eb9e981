// How a job shows its result, as text and as a plot. Both are plain data, for others to write out.
import type { Ordering } from "./job.js";

export type Pair = [re: number, im: number];
/** Plain numbers for a real polynomial, pairs for a complex one. */
export type Coefficients = number[] | Pair[];

/** `name` is an identifier in code, and a person reads it with its words apart. */
export type Entry = { name: string } & (
  | { polynomial: Coefficients; variable?: string; delay?: number }
  | { list: Coefficients }
  | { number: number | Pair }
  | { rows: Coefficients[] }
  /** Only people see it, in the language of the view. */
  | { formula: string }
);

/** As a result gives it. With the variable z^-1, the lists are a filter's b and a. */
export interface WrittenTransfer {
  numerator: Coefficients;
  denominator: Coefficients;
  variable: "s" | "z" | "z^-1";
  /** In seconds. */
  sampleTime?: number;
  /** In seconds, or in samples for z. */
  delay?: number;
}

/** Another structure that the input may have. */
export interface RunnerUp {
  words: string;
  confidence: number;
  distance: number;
  /** Those that would choose it. */
  fields: Record<string, unknown>;
  /** Whose fields they are, if not this job's. */
  job?: string;
}

/** A result, ready for any format. */
export interface Presentation {
  /** The answer in one sentence. */
  headline: string;
  entries: Entry[];
  /** Code gets this too, in a form that pastes back. It takes the place of entries of the same names. */
  system?: WrittenTransfer;
  /** Rows that a person sees in place of the entries. */
  table?: string[][];
  /** Rows that only a person sees, below those. */
  remarks?: string[][];
  /** The result's `alternatives`, for a person. With these, its `confidence` is shown too. */
  runnersUp?: RunnerUp[];
}

/** How the user wrote the input, so that the answer can be written in the same way. */
export interface Notation extends Ordering {
  variable?: string;
  /** In powers of 1/z. */
  inDelays?: boolean;
}

/** Writes numbers for a person, to the digits asked for. */
export interface View extends Notation {
  language: "text" | "csv" | "matlab" | "python" | "latex";
  expression(p: Coefficients, variable?: string, delay?: number): string;
  list(values: Coefficients): string;
  number(value: number | Pair): string;
}

export type Line = "line" | "thin" | "band" | "dashed";
export type Marker = "dot" | "ring" | "halo" | "times" | "plus" | "triangle" | "square" | "diamond";

export interface Series {
  label: string;
  colour: string;
  key: Line | Marker;
  points: readonly Pair[];
  /** Written beside each point. */
  tags?: string[];
  /** Left out of the legend. */
  unlisted?: boolean;
}

export interface Axis {
  label: string;
  scale?: "log" | "whole-numbers";
  domain?: Pair;
}

/** Without axes it is the complex plane, and all such panels of a figure show the same part of it. */
export interface Panel {
  series: Series[];
  caption?: string;
  /** In the complex plane: the boundary of stability, which is drawn. */
  boundary?: "imaginary-axis" | "unit-circle";
  axes?: { x: Axis; y: Axis };
  /** In pixels, for a wide chart. These go one above the other, and other panels side by side. */
  height?: number;
}

export interface Figure {
  title: string;
  panels: Panel[];
}
