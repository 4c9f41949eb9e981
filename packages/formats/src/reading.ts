// What the readers of every form share.
import type { Value } from "./expression/value.js";
import type { Budget, Unreadable } from "./guards.js";

/** Each settles a form that is ambiguous without it. */
export interface TextOptions {
  /** A list runs from the lowest power up. */
  ascending?: boolean;
  decimal?: "point" | "comma";
  /** Of a table: "list", "rows", "columns", "sections", or what each column holds, as in "power,coefficient". */
  layout?: string;
  /** One of several polynomials in a text: its name, or its number from 1. */
  select?: string | number;
}

/** The same, for flags and forms. */
export const TEXT_FIELDS = {
  ascending: {
    type: "boolean",
    description: "lists of coefficients, read and printed, run from the lowest power up",
  },
  decimal: { type: "choice", choices: ["point", "comma"], description: "the decimal mark" },
  layout: {
    type: "text",
    description: "of a table: list, rows, columns, sections, or such as power,coefficient or re,im",
  },
  select: {
    type: "text",
    description: "which of several polynomials or systems to read, by name or number",
  },
} as const;

/** What the readers have to tell, over all the inputs of one call. */
export interface Account {
  /** Where they had to round or to choose. */
  notes: Set<string>;
  /** How each file was read. */
  files: string[];
}

export interface ReadOptions extends TextOptions {
  /** With z^-1, lists are a filter's b and a. */
  variable?: string;
  account?: Account;
}

export interface Context extends ReadOptions {
  wanted: "polynomials" | "taps" | "roots";
  /** Whether the text is to hold more than one. */
  several: boolean;
  /** Whether it is to hold a whole transfer function. */
  isWhole?: boolean;
  budget: Budget;
  /** Whole, with its comments, which may say that a filter is digital. */
  text: string;
  /** The names assigned so far. One whose value is unknown has the reason. */
  scope: Map<string, Reading | Unreadable>;
  notes: Set<string>;
  /** For the account: what kind of text it is, and what was taken from it. */
  told: { form?: string; taken?: string };
}

export interface Reading {
  name?: string;
  value: Value;
  /** A later statement is made from it. */
  isUsed?: boolean;
}
