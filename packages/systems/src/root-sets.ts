// Distinct roots with their multiplicities, for comparisons: drawn at random, read from an answer,
// and measured against the right ones.
import { checkNumbers, invalidInput, quoted, type Accuracy, type Pair } from "@nearpoly/core";
import { counted, readNumbers, writePairs } from "@nearpoly/formats";
import { Complex, picked, Vector, type Random } from "@nearpoly/kernels";
import {
  divisorDistance,
  fitCofactors,
  fromRoots,
  matchRoots,
  patternOf,
  realIfPossible,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";
import { repeated } from "./factored.js";

export interface RootSet {
  roots: Vector;
  multiplicities: number[];
}

/** Two digits of every root, or coefficient: an engineer can use the answer, however it was refined. */
export const USABLE = { forwardError: 0.01 };

/** Complex roots keep this angle from both axes, so that they are clearly stable and clearly pairs. */
const AXIS_MARGIN = 0.15;
/** There is room for every root, so the bound is only against bad luck. */
const MOST_DRAWS = 1000;

/**
 * A real polynomial's stable roots, with moduli over one decade around 1. The first has the highest
 * multiplicity, and the others any up to that. They keep clear of each other, and of `taken`.
 */
export function randomRootSet(
  degree: number,
  highest: number,
  random: Random,
  taken: Vector = Vector.zeros(0),
): RootSet {
  if (!Number.isInteger(highest) || highest < 1 || highest > (degree || highest))
    throw invalidInput("The multiplicity must be a whole number from 1 up to the degree.");
  const gap = 2 / (degree + taken.length + 4);
  const [roots, multiplicities]: [Complex[], number[]] = [[], []];
  for (let left = degree; left > 0;) {
    const m = left === degree ? highest : 1 + random.integer(Math.min(highest, left));
    const draw = (): Complex => {
      const modulus = 10 ** (random.uniform() - 0.5);
      if (2 * m > left || random.uniform() < 0.5) return new Complex(-modulus);
      const angle = AXIS_MARGIN + (Math.PI / 2 - 2 * AXIS_MARGIN) * random.uniform();
      return Complex.polar(modulus, angle).negated();
    };
    const isCrowded = (z: Complex): boolean =>
      [...taken, ...roots].some((other) => other.minus(z).abs() < gap * z.abs());
    let z = draw();
    for (let draws = 1; draws < MOST_DRAWS && isCrowded(z); draws++) z = draw();
    for (const root of z.im === 0 ? [z] : [z, z.conjugate()]) {
      roots.push(root);
      multiplicities.push(m);
      left -= m;
    }
  }
  return { roots: Vector.of(roots), multiplicities };
}

/** Monic. */
export function productOf({ roots, multiplicities }: RootSet): Polynomial {
  return fromRoots(Vector.of(repeated(roots.toArray(), multiplicities)));
}

export function writeRootSet({ roots, multiplicities }: RootSet): [Pair[], number[]] {
  return [writePairs(roots), multiplicities];
}

/** From two fields of an answer. */
export function readRootSet(answer: object, rootsField: string, countsField: string): RootSet {
  const { [rootsField]: listed, [countsField]: multiplicities } = answer as Record<string, unknown>;
  const roots = realIfPossible(readNumbers(`The field ${rootsField}`, listed));
  if (roots.length > 0) checkNumbers(`The field ${rootsField}`, roots);
  if (
    Array.isArray(multiplicities) &&
    multiplicities.length === roots.length &&
    multiplicities.every((m) => Number.isInteger(m) && m >= 1)
  )
    return { roots, multiplicities };
  throw invalidInput(
    `The field ${countsField} must have a whole number from 1 for each of the ${rootsField}, not ${quoted(multiplicities)}.`,
  );
}

export function degreeOfSet({ multiplicities }: RootSet): number {
  return multiplicities.reduce((sum, m) => sum + m, 0);
}

/** From p to the nearest polynomial with these roots. */
export function distanceToSet(p: Polynomial, set: RootSet, noise: Noise): number | undefined {
  if (degreeOfSet(set) !== p.length - 1) return undefined;
  const product = productOf(set);
  return divisorDistance([p], product, fitCofactors([p], product, noise), noise);
}

/** The forward error is the largest of any root, relative to its modulus. `noun` is "root" or "pole". */
export function accuracyOfSet(found: RootSet, exact: RootSet, noun: string): Accuracy {
  const mismatch = { found: described(found, noun), expected: described(exact, noun) };
  if (mismatch.found !== mismatch.expected) return { rightDegree: false, mismatch };
  const errors = [...new Set(exact.multiplicities)].map((m) => {
    const [ours, theirs] = [exact, found].map(({ roots, multiplicities }) =>
      picked(
        roots,
        [...multiplicities.keys()].filter((k) => multiplicities[k] === m),
      ),
    );
    const misses = matchRoots(ours, theirs).minus(ours);
    return misses.map((miss, k) => miss.over(ours.absAt(k) || exact.roots.maxAbs() || 1)).maxAbs();
  });
  return { rightDegree: true, forwardError: Math.max(0, ...errors) };
}

/** As "multiplicities 3, 2 and 4 simple roots". */
function described({ multiplicities }: RootSet, noun: string): string {
  const multiple = patternOf(multiplicities);
  const simple = multiplicities.length - multiple.length;
  const parts = [
    multiple.length > 0 && `multiplicit${multiple.length > 1 ? "ies" : "y"} ${multiple.join(", ")}`,
    simple > 0 && counted(simple, `simple ${noun}`),
  ];
  return parts.filter(Boolean).join(" and ") || `no ${noun}`;
}
