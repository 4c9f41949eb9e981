// The distinct roots of one half of a transfer function, from the `roots` job.
import type { JobServices, Judgement, KnownErrors, Pair, Report } from "@nearpoly/core";
import { Complex } from "@nearpoly/kernels";
import { degreeOf, type Noise, type Polynomial, type Root } from "@nearpoly/polynomial";

type Pattern = { multiplicities: number[] };

export interface Factored extends Partial<Judgement<Pattern>>, Pick<Report, "answeredBy"> {
  roots: Root[];
  distance: number;
  noise?: Noise;
}

type RootsAnswer = Omit<Factored, "roots"> & Pattern & { roots: Pair[]; errors: number[] };

/** Given multiplicities take the place of the judge, and so of what is known of the errors. */
export function factored(
  services: JobServices,
  coefficients: Polynomial,
  { digits, noiseLevel, exact, caution }: KnownErrors,
  multiplicities?: readonly number[],
): Factored {
  if (degreeOf(coefficients) === 0 && !multiplicities)
    return { roots: [], distance: 0, confidence: 1, noiseLevel: 0, alternatives: [] };
  const hints = multiplicities ? { multiplicities } : { digits, noiseLevel, exact, caution };
  const answer = services.job<RootsAnswer>("roots", { coefficients, ...hints });
  const roots = answer.roots.map((pair, i) => ({
    value: new Complex(...pair),
    multiplicity: answer.multiplicities[i],
    error: answer.errors[i],
  }));
  return { ...answer, roots };
}

/** Each as often as its multiplicity. */
export function repeated<Item>(items: readonly Item[], multiplicities: readonly number[]): Item[] {
  return items.flatMap((item, i) => Array<Item>(multiplicities[i]).fill(item));
}

/** As a job takes them: simple roots need no mention. */
export function shortPattern(multiplicities: readonly number[]): number[] {
  const multiple = multiplicities.filter((m) => m > 1);
  return multiple.length > 0 ? multiple : [1];
}

export function patternInWords(multiplicities: readonly number[], noun: string): string {
  const pattern = shortPattern(multiplicities);
  if (pattern[0] === 1) return `simple ${noun}s`;
  return `${pattern.length > 1 ? `${noun}s` : `a ${noun}`} of multiplicity ${pattern}`;
}
