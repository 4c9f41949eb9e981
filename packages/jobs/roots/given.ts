// Starts for multiplicities that the user gives.
import { invalidInput } from "@nearpoly/core";
import { Complex, Vector } from "@nearpoly/kernels";
import { meanOf, nearestPoints, patternOf } from "@nearpoly/polynomial";
import { mostCrowded } from "./crowding.js";
import { costOfMerging, type Structure } from "./proposals.js";
import { isSmall, SMALL_DEGREE, type Input } from "./readings.js";

/** The mean of a group of roots is real if its imaginary part is below this share. */
const REAL = 1e-9;
/** Each grouping costs a fit. */
const GROUPINGS = 6;

/** What is left for the roots other than zero. Simple roots may be listed or left out. */
export function checkedPattern(given: readonly number[], degree: number, zeros: number): number[] {
  const total = given.reduce((sum, m) => sum + m, 0);
  if (total > degree)
    throw invalidInput(`The multiplicities add up to ${total}, but the degree is ${degree}.`);
  const pattern = patternOf(given);
  if (pattern.reduce((sum, m) => sum + m, zeros === 1 ? 1 : 0) > degree)
    throw invalidInput("Zero is a simple root, and the multiplicities leave no room for it.");
  if (zeros < 2) return pattern;
  if (!pattern.includes(zeros))
    throw invalidInput(
      `Zero is a root of multiplicity ${zeros}, which the multiplicities leave out.`,
    );
  return pattern.toSpliced(pattern.indexOf(zeros), 1);
}

/** The proposals that have this pattern, and groupings of the roots made for it. */
export function startsFor(
  input: Input,
  pattern: readonly number[],
  proposals: Iterable<Structure>,
): Structure[] {
  if (pattern.length === 0) return [];
  const proposed = [...proposals].filter(
    ({ multiplicities }) => `${patternOf(multiplicities)}` === `${pattern}`,
  );
  if (proposed.length > 0 && !isSmall(input.p)) return proposed;
  const roots = mostCrowded(input, SMALL_DEGREE + pattern.reduce((sum, m) => sum + m));
  const groupings = Array.from({ length: GROUPINGS }, (_, rank) =>
    grouping({ ...input, roots }, pattern, rank),
  );
  return [...proposed, ...groupings.flatMap((each) => each ?? [])];
}

/** The highest multiplicity takes the group of this rank by cost, and each other the cheapest that is left. */
function grouping(
  { p, sizes, roots }: Input,
  pattern: readonly number[],
  rank: number,
): Structure | undefined {
  const centres: Complex[] = [];
  for (let free = roots; centres.length < pattern.length; rank = 0) {
    const [pool, m] = [free, pattern[centres.length]];
    const centre = pool
      .toArray()
      .map((z) => nearestPoints(pool, z, m).sort((a, b) => a - b))
      .map((members) => ({ members, centre: meanOf(pool, members) }))
      .map((group) => ({ ...group, cost: costOfMerging(p, sizes, group) }))
      .sort((a, b) => a.cost - b.cost)
      .filter(({ cost }, k, all) => cost !== all[k - 1]?.cost)[rank]?.centre;
    if (!centre) return undefined;
    // A real polynomial has a complex root as often as its conjugate, or else that root is real.
    const isPair = Math.abs(centre.im) > REAL * centre.abs() && pattern[centres.length + 1] === m;
    const symmetric = isPair ? [centre, centre.conjugate()] : [new Complex(centre.re)];
    for (const each of p.isComplex ? [centre] : symmetric) {
      const taken = nearestPoints(free, each, m);
      free = Vector.of(free.toArray().filter((_, k) => !taken.includes(k)));
      centres.push(each);
    }
  }
  return { roots: Vector.of(centres), multiplicities: [...pattern], answeredBy: "root-clusters" };
}
