// What passes between the page and its workers. The page knows no job: it shows what it is sent.
import type { Field, Progress } from "@nearpoly/core";

/** The whole form, as the link holds it. A job's fields have their own names; see `OWN` for the rest. */
export type Query = Record<string, string>;

/** The page's own controls. No built-in job has a field of these names. */
export const OWN = {
  job: "job",
  solver: "solver",
  rival: "versus",
  spoil: "spoil",
  amount: "amount",
  /** The options that a runner-up has set. They go when the problem changes. */
  chosen: "chosen",
} as const;

/** What the slider's position means. At 0 the input is left alone. */
export function spoilingOf({ spoil, amount }: Query): { digits?: number; noiseLevel?: number } {
  const digits = 16 - Number(amount ?? 0);
  if (digits === 16) return {};
  return spoil === "noise" ? { noiseLevel: Number(`1e-${digits}`) } : { digits };
}

export interface Control extends Field {
  name: string;
  label: string;
}

export interface JobForm {
  id: string;
  summary: string;
  inputs: Control[];
  options: Control[];
  /** The default first. */
  solvers: { id: string; summary: string }[];
  examples: { title: string; query: Query }[];
}

export interface Question {
  query: Query;
  solver?: string;
  /** For the plots, in pixels. */
  room: number;
}

/** The answer for one polynomial, or for one entry of a matrix. */
export interface Block {
  heading?: string;
  headline: string;
  table: string[][];
  rows: string[][];
  /** The distance, the solver and why it stopped. */
  report: string;
  notes: string[];
  confidence?: { share: number; percent: string; basis: string };
  runnersUp: { words: string; percent: string; distance: string; query?: Query }[];
}

export interface Answer {
  blocks: Block[];
  time: string;
  /** The options that were set, in words. */
  options: string;
  /** The input, where the slider has changed it. */
  spoilt?: string;
  /** By language: the lines that do the same, and the result to paste. */
  lines: Record<string, string>;
  written: Record<string, string>;
}

export interface Picture {
  title: string;
  svg?: string;
}

/** A worker sends the forms as it starts. Pictures or an error end each question. */
export type Message =
  | { forms: JobForm[] }
  | { progress: Progress }
  | { answer: Answer }
  | { pictures: Picture[] }
  | { error: string };
