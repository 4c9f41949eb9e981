// What each column of a table holds, from its name, from its numbers, or from the user's layout.
import { Complex, Vector } from "@nearpoly/kernels";
import { laurent } from "../expression/laurent.js";
import { checkCount, checkDegree, Unreadable } from "../guards.js";
import type { Context, Reading } from "../reading.js";
import { roleOf, ROOTS, type Role } from "./header.js";
import { readList } from "./numbers.js";

export interface Column {
  /** Undefined in a table without a header. */
  name?: string;
  cells: string[];
}

export function emptyCell(): Unreadable {
  const gap = /^\s*(?:""|--?)[,;\s]*$|\d[^,;\t]*([,;\t])(?: *\1[,;\t ]*[-+.\d]| *$)/;
  return new Unreadable("a cell among the numbers is empty; write 0 for a zero", gap);
}

export function withoutEmptyEnds(cells: readonly string[]): string[] {
  const kept = cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
  if (kept.includes("")) throw emptyCell();
  return kept;
}

/** Row numbers that skip one, or run backwards, say something that is lost if they are passed over. */
export function checkCounting(cells: readonly string[], { wanted }: Context): void {
  if (wanted === "roots" || !cells.every((cell) => /^(-?\d+)?$/.test(cell)) || !cells.some(Boolean))
    return;
  const step = wanted === "polynomials" && cells.at(-1) === "0" ? -1 : 1;
  // Counted from 2, they may be the powers of a polynomial that lacks its lowest terms.
  const start = wanted === "polynomials" && step > 0 && cells[0] !== "1" ? 0 : Number(cells[0]);
  const stray = cells.findIndex((cell, i) => cell === "" || Number(cell) !== start + step * i);
  if (stray < 0) return;
  throw new Unreadable(
    `its index goes from ${cells[stray - 1] ?? "nothing"} to ${cells[stray] || "nothing"}; say with --layout power,coefficient that it places each value, or with --layout skip,coefficient that it does not`,
    new RegExp(`^\\W*?${cells[stray]}"?[,;\\s|]`),
  );
}

/** The role of a first column that counts: 0, 1, 2 … may be powers or only row numbers. */
function roleOfCounter({ name, cells }: Column, context: Context): Role | undefined {
  const counts = (start: number, step: number): boolean =>
    cells.every((cell, i) => cell !== "" && Number(cell) === start + step * i);
  if (context.wanted === "roots" && name === undefined) return undefined;
  // A short polynomial with a name of its own, such as num = 1, 0, counts only by chance.
  if (name !== undefined && cells.length < 4 && !/^[ijkmn]$/i.test(name)) return undefined;
  if (counts(cells.length - 1, -1)) return context.wanted === "roots" ? "skip" : "power";
  if (/^(tap|sample)/i.test(name ?? "") && counts(0, 1)) return "skip";
  if (counts(1, 1) && name !== undefined) return "skip";
  if (!counts(0, 1)) return undefined;
  if (context.wanted !== "polynomials" || context.ascending) return "skip";
  throw new Unreadable(
    "its first column counts 0, 1, 2, which may be powers or row numbers; say which with --layout power,coefficient or --layout skip,coefficient",
  );
}

/** By its name. One that could also be a polynomial's needs rising whole numbers under it too. */
function isIndex({ name, cells }: Column, role: Role | undefined, { several }: Context): boolean {
  const isRising = cells.every(
    (cell, i) => /^-?\d+$/.test(cell) && !(Number(cell) <= Number(cells[i - 1])),
  );
  const isNamed =
    /^(ind\w*|idx|#|no|nr|row|unnamed.*|taps?( \w+)?|sample|lag|delay|[ijkmn])?\.?$/i.test(
      name ?? "",
    );
  return (
    isNamed &&
    (role === "skip" || (name !== undefined && !role && isRising && cells.length > 2 && !several))
  );
}

function rolesOf(columns: readonly Column[], context: Context): Role[] {
  const { layout, several, select } = context;
  if (layout !== undefined && layout !== "columns" && layout !== "rows" && layout !== "list") {
    const roles = layout.split(",") as Role[];
    if (roles.length === columns.length) return roles;
    throw new Unreadable(`it has ${columns.length} columns, and the layout names ${roles.length}`);
  }
  const longest = Math.max(...columns.map(({ cells }) => cells.length));
  // A single number, such as a degree, says nothing about each row.
  const roles = columns.map(({ name, cells }) =>
    name === undefined || (cells.length === 1 && longest > 1) ? undefined : roleOf(name),
  );
  if (columns.length === 1 && roles[0] === "power")
    throw new Unreadable("it has powers, but no coefficients");
  if (columns.length === 1) return ["coefficient"];
  if (!layout && !roles.includes("power")) roles[0] ??= roleOfCounter(columns[0], context);
  if (!layout && !roles.includes("power") && isIndex(columns[0], roles[0], context)) {
    checkCounting(columns[0].cells, context);
    roles[0] = "skip";
  }
  const isNameless = columns.every(({ name }) => name === undefined);
  if (isNameless && !layout && select === undefined && !(several && longest > columns.length)) {
    if (roles[0] === undefined || columns.length > 2) {
      const choices =
        columns.length === 2 && !several
          ? "--layout re,im or power,coefficient"
          : "--layout rows, columns or list";
      throw new Unreadable(
        `it has ${columns.length} columns without names; say what they hold with ${choices}, or choose one with --select`,
      );
    }
  }
  // Beside a column that says it holds the coefficients, one such as "uncertainty" is no rival.
  const isNamed =
    !several &&
    select === undefined &&
    columns.every(({ cells }) => cells.length === longest) &&
    (roles.includes("coefficient") || roles.includes("re"));
  return roles.map((role) => role ?? (isNamed ? "skip" : "coefficient"));
}

export function readColumns(columns: readonly Column[], context: Context): Reading[] {
  checkCount(columns.length);
  const roles = rolesOf(columns, context);
  const all = (role: Role): Column[] => columns.filter((_, j) => roles[j] === role);
  const [[powers], [counts], real, imaginary] = (
    ["power", "multiplicity", "re", "im"] as const
  ).map(all);
  if (imaginary.length > 0 && real.length === 0) real.push(...all("coefficient"));
  if (imaginary.length > 0 && imaginary.length !== real.length) {
    throw new Unreadable("its columns of real and imaginary parts do not pair up");
  }
  const chosen = columns.filter((column, j) => roles[j] === "coefficient" || real.includes(column));
  return chosen.map((column) => {
    const cells = withoutEmptyEnds(column.cells);
    const start = column.cells.findIndex(Boolean);
    // Beside a longer polynomial a shorter one leaves cells empty. Alone, a value is missing.
    if (chosen.length === 1 && column.cells.includes("")) throw emptyCell();
    const beside = (other: Column, blank: string): Vector =>
      readList(
        cells.map((_, i) => other.cells[start + i] || blank),
        context,
        false,
      );
    let list = readList(cells, context, false);
    const partner = imaginary[real.indexOf(column)];
    if (partner?.cells.some((cell, i) => cell !== "" && !column.cells[i])) {
      throw new Unreadable("an imaginary part has no real part beside it; write 0 for a zero");
    }
    if (partner) list = list.addScaled(new Complex(0, 1), beside(partner, "0"));
    const areRoots =
      context.wanted === "roots" || ROOTS.test(column.name ?? "") || counts !== undefined;
    if (counts) list = repeated(list, beside(counts, "1"));
    const isKeyed = powers && !areRoots;
    const reading = isKeyed
      ? byPowers(list, wholeNumbers(beside(powers, "?"), "power"), context)
      : { value: list };
    const name = partner ? column.name?.replace(/ re$/, "") : column.name;
    // Only roots have multiplicities.
    return {
      name: counts && !ROOTS.test(name ?? "") && context.wanted !== "roots" ? "roots" : name,
      ...reading,
    };
  });
}

function wholeNumbers({ re, im }: Vector, role: Role): Float64Array {
  if (im || !re.every(Number.isInteger)) throw new Unreadable(`a ${role} is not a whole number`);
  return re;
}

export function repeated(list: Vector, multiplicities: Vector): Vector {
  const counts = wholeNumbers(multiplicities, "multiplicity");
  if (counts.length !== list.length)
    throw new Unreadable("it does not have one multiplicity for each root");
  if (counts.some((count) => count < 1)) throw new Unreadable("a multiplicity is less than 1");
  checkDegree(counts.reduce((sum, count) => sum + count, 0));
  return Vector.of(list.toArray().flatMap((value, i) => Array<Complex>(counts[i]).fill(value)));
}

/** A filter's taps are numbered by their delay, which is a power of 1/z. */
export function byPowers(values: Vector, given: ArrayLike<number>, context: Context): Reading {
  const isDelay = context.wanted === "taps" && Array.from(given).every((power) => power >= 0);
  const powers = Array.from(given, (power) => (isDelay ? -power : power));
  if (new Set(powers).size < powers.length) throw new Unreadable("a power is given twice");
  const lowest = powers.reduce((a, b) => Math.min(a, b));
  const span = powers.reduce((a, b) => Math.max(a, b)) - lowest;
  checkDegree(span);
  context.budget.spend(8 * span);
  const coefficients = Vector.zeros(span + 1);
  powers.forEach((power, i) => coefficients.set(power - lowest, values.get(i)));
  return isDelay
    ? { value: coefficients.reversed() }
    : { value: { numerator: laurent(coefficients, lowest) } };
}
