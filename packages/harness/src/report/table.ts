// A table as text. The terminal, the page and the exports show the same ones.
import type { Outcome } from "../results/outcome.js";

/** The trials that a row stands for: those that agree with every field given here. */
export interface Scope {
  solvers: string[];
  job?: string;
  set?: string;
  size?: string;
  noise?: string;
  outcome?: Outcome;
  /** Only the problems that some of the solvers got right, and others did not. */
  differing?: boolean;
}

export interface Table {
  title: string;
  note?: string;
  /** The first is the head. */
  rows: string[][];
  /** How many columns name the group that a row belongs to. */
  keyColumns: number;
  /** How many columns a paper has room for, if not all. */
  paperColumns?: number;
  /** One for each row below the head. */
  scopes?: Scope[];
}

export const NOTHING = "–";
/** These hold users' text, whatever it looks like. */
const TEXT_COLUMNS = /^(solver|of solver|first|second|source|cause|program|machine|fingerprint)$/;

/** For each column, whether it holds figures. */
export function figureColumns([head, ...rows]: readonly string[][]): boolean[] {
  return head.map(
    (name, i) => !TEXT_COLUMNS.test(name) && rows.every((row) => /^[-+<]?[\d–]/.test(row[i])),
  );
}
