// Libraries work to absolute tolerances, so the units of a row decide whether they see it, and entries
// as small as rounding mislead their pivots. Every unit here is a power of two, so scaling is exact.
import type { Bounds, LinearProgram } from "../interfaces/optimizer.js";

/** An entry below this share of its row's largest is dropped. */
export const NEGLIGIBLE = 1e-12;
/** Each pass of balancing about halves the logarithm of what is left to gain. */
const BALANCING_PASSES = 8;

export interface ScaledProgram {
  variables: (Required<Bounds> & { cost: number; integer: boolean })[];
  constraints: (Required<Bounds> & { terms: [variable: number, coefficient: number][] })[];
}

export type Row = ScaledProgram["constraints"][number];

export function costsOf({ variables }: ScaledProgram): Row["terms"] {
  return variables.map(({ cost }, j) => [j, cost]);
}

/** The same program with every default written out, repeated terms summed and zeros left out. */
export function writtenOut(program: LinearProgram): ScaledProgram {
  const variables = program.variables.map((variable) => {
    const { lower = -Infinity, upper = Infinity, cost = 0, integer = false } = variable;
    return integer
      ? { lower: Math.ceil(lower), upper: Math.floor(upper), cost, integer }
      : { lower, upper, cost, integer };
  });
  const sums = new Float64Array(variables.length);
  const constraints = program.constraints.map(({ terms, lower = -Infinity, upper = Infinity }) => {
    for (const [j, value] of terms) sums[j] += value;
    const summed: Row["terms"] = [];
    for (const [j] of terms) {
      if (sums[j] !== 0) summed.push([j, sums[j]]);
      sums[j] = 0;
    }
    return { terms: summed, lower, upper };
  });
  return { variables, constraints };
}

/**
 * A program with the same solutions: every bound written out, repeated terms summed, and the largest
 * entry of each row and the smallest cost near 1. Undefined if its bounds alone rule every point out.
 */
export function scaledProgram(program: LinearProgram): ScaledProgram | undefined {
  const { variables, constraints } = rescaled(writtenOut(program)).program;
  const impossible =
    [...variables, ...constraints].some(({ lower, upper }) => lower > upper) ||
    constraints.some(({ terms, lower, upper }) => terms.length === 0 && (lower > 0 || upper < 0));
  if (impossible) return undefined;
  return { variables, constraints: constraints.filter(({ terms }) => terms.length > 0) };
}

export interface Scaling {
  program: ScaledProgram;
  /** What turns its values, and its rows' multipliers, into those of the given program. */
  valueUnits: number[];
  dualUnits: number[];
}

/** With the variables in these units, and then the largest entry of each row and the least cost near 1. */
export function rescaled(
  { variables, constraints }: ScaledProgram,
  valueUnits: number[] = variables.map(() => 1),
): Scaling {
  const costUnit = unitOfLeast(variables.map(({ cost }, j) => cost * valueUnits[j]));
  const rowUnits = constraints.map(({ terms }) =>
    unitOf(terms.reduce((most, [j, value]) => Math.max(most, Math.abs(value * valueUnits[j])), 0)),
  );
  const program: ScaledProgram = {
    variables: variables.map(({ lower, upper, cost, integer }, j) => ({
      lower: lower / valueUnits[j],
      upper: upper / valueUnits[j],
      cost: (cost * valueUnits[j]) / costUnit,
      integer,
    })),
    constraints: constraints.map(({ terms, lower, upper }, i) => ({
      terms: terms
        .map(([j, value]): [number, number] => [j, (value * valueUnits[j]) / rowUnits[i]])
        .filter(([, value]) => Math.abs(value) > NEGLIGIBLE),
      lower: lower / rowUnits[i],
      upper: upper / rowUnits[i],
    })),
  };
  return { program, valueUnits, dualUnits: rowUnits.map((unit) => costUnit / unit) };
}

/** Fixed variables move to the bounds of their rows, so that their entries hide no smaller ones. */
export function withoutFixed({ variables, constraints }: ScaledProgram): ScaledProgram {
  const isFixed = variables.map(({ lower, upper }) => lower === upper);
  if (!isFixed.includes(true)) return { variables, constraints };
  return {
    variables: variables.map((variable, j) => (isFixed[j] ? { ...variable, cost: 0 } : variable)),
    constraints: constraints.map(({ terms, lower, upper }) => {
      const rest = terms.filter(([j]) => !isFixed[j]);
      if (rest.length === 0) return { terms: rest, lower: -Infinity, upper: Infinity };
      const fixed = terms.reduce(
        (sum, [j, a]) => (isFixed[j] ? sum + a * variables[j].lower : sum),
        0,
      );
      return { terms: rest, lower: lower - fixed, upper: upper - fixed };
    }),
  };
}

/**
 * Units for the variables that bring the entries together, by geometric means of rows and columns in
 * turn. That leaves a common factor, which brings the least bound near 1.
 */
export function balancedUnits(program: ScaledProgram): number[] {
  let units = program.variables.map(() => 1);
  for (let pass = 0; pass < BALANCING_PASSES; pass++) {
    const columns = units.map((): number[] => []);
    for (const terms of [costsOf(program), ...program.constraints.map((row) => row.terms)]) {
      const unit = unitOfMiddle(terms.map(([j, value]) => value * units[j]));
      for (const [j, value] of terms) columns[j].push(value / unit);
    }
    units = columns.map((column) => 1 / unitOfMiddle(column));
  }
  const { variables, constraints } = rescaled(program, units).program;
  const ranges = [...variables.filter(({ lower, upper }) => lower < upper), ...constraints];
  const common = unitOfLeast(ranges.flatMap(({ lower, upper }) => [lower, upper]));
  return units.map((unit) => unit * common);
}

/** The least and the largest size, of those that are neither zero nor infinite. */
export function extremesOf(numbers: readonly number[]): [least: number, largest: number] {
  const sizes = numbers.map(Math.abs).filter((size) => size > 0 && size < Infinity);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return [sizes.reduce((least, size) => Math.min(least, size), largest), largest];
}

/** The least, unless that would leave the largest too large for absolute tolerances. */
function unitOfLeast(numbers: readonly number[]): number {
  const [least, largest] = extremesOf(numbers);
  return unitOf(Math.max(least, Math.sqrt(NEGLIGIBLE) * largest));
}

function unitOfMiddle(numbers: readonly number[]): number {
  const [least, largest] = extremesOf(numbers);
  return unitOf(Math.sqrt(least) * Math.sqrt(largest));
}

function unitOf(size: number): number {
  return size > 0 ? 2 ** Math.round(Math.log2(size)) : 1;
}
