// Figures, names and rows, as a person reads them.

/** A distance or a ratio, of which only the size matters. */
export function roughly(value: number, digits: number = 3): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e5);
  return isPlain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** A lower bound may not be rounded up. */
export function atLeast(value: number): string {
  const nearest = Number(value.toPrecision(3));
  return roughly(nearest > value ? nearest - 10 ** (Math.floor(Math.log10(value)) - 2) : nearest);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** As in "3 distinct poles, 1 of them multiple". */
export function countedRoots(multiplicities: readonly number[], noun: string): string {
  const multiple = multiplicities.filter((count) => count > 1).length;
  if (multiplicities.length === 0) return `no ${noun}s`;
  if (multiple === 0) return counted(multiplicities.length, `simple ${noun}`);
  if (multiplicities.length === 1)
    return `1 distinct ${noun}, of multiplicity ${multiplicities[0]}`;
  return `${counted(multiplicities.length, `distinct ${noun}`)}, ${multiple} of them multiple`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** outerDegree as "outer degree". */
export function inWords(name: string): string {
  return name.replace(/(?<=[a-z])[A-Z\d]/g, " $&").toLowerCase();
}

/** Rows of cells as lines, with each column but a row's last padded to its widest cell. */
export function aligned(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.slice(0, -1).forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  }
  return rows
    .map((row) => row.map((cell, i) => (i < row.length - 1 ? cell.padEnd(widths[i]) : cell)))
    .map((row) => row.join("  ").trimEnd())
    .join("\n");
}

/** A label or a solver's message must not steer the terminal, or break a row. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}
