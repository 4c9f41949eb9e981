// What the page's script knows of a trial.
type Place = "id" | "set" | "job" | "size" | "noise" | "sample" | "name" | "solver";
type Score = "outcome" | "forward" | "backward" | "time" | "reason" | "stack";

export type TrialRow = Record<Place | Score, string>;

export interface PackedTrials {
  fields: string[];
  /** Indices of texts. */
  rows: number[][];
  texts: string[];
  isWhole: boolean;
}

export function unpacked({ fields, rows, texts }: PackedTrials): TrialRow[] {
  return rows.map(
    (row) => Object.fromEntries(row.map((k, i) => [fields[i], texts[k]])) as TrialRow,
  );
}
