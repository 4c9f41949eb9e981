import {
  inject,
  invalidInput,
  NearpolyError,
  TOKENS,
  type KnownErrors,
  type Resolved,
  type Run,
  type Unreported,
} from "@nearpoly/core";
import {
  errorModelsOf,
  exactMultiplicities,
  knownErrorsOf,
  roundingNoiseOf,
  unlessCutShort,
  type ErrorModel,
} from "@nearpoly/evidence";
import { centringFactor } from "@nearpoly/fitting";
import { writePair } from "@nearpoly/formats";
import { Complex } from "@nearpoly/kernels";
import {
  degreeOf,
  patternOf,
  sizeOfChanges,
  zeroRootCount,
  type Polynomial,
} from "@nearpoly/polynomial";
import { Findings, richest, type Choice } from "./choose.js";
import type { Fields, RootsResult } from "./fields.js";
import { checkedPattern, startsFor } from "./given.js";
import type { Structure } from "./proposals.js";
import { inputOf, type Input } from "./readings.js";
import { offeredBy, proposals, tightest } from "./search.js";
import { rootsWithErrors } from "./uncertainty.js";

export class RootsJob {
  constructor(@inject(TOKENS.solver) private readonly solver: Resolved<"gcdSolver">) {}

  run(fields: Fields, run: Run): Unreported<RootsResult> {
    const zeros = zeroRootCount(fields.coefficients);
    const { input, choice } = this.choose(fields, zeros, run);
    const { fit, errors } = choice;
    const judgement = unlessCutShort(choice.judgement, run);
    if (errors.rounding && !fields.digits)
      run.note(
        `The coefficients look rounded to ${errors.rounding}, and the errors allow for that.`,
      );
    const roots = rootsWithErrors(input, choice);
    if (zeros > 0) roots.push({ value: new Complex(0), multiplicity: zeros, error: 0 });
    roots.sort((a, b) => a.value.re - b.value.re || a.value.im - b.value.im);
    const inFull = (pattern: number[]): number[] => {
      const multiple = patternOf([...pattern, zeros]);
      const simple = multiple.reduce((left, m) => left - m, degreeOf(fields.coefficients));
      return [...multiple, ...Array<number>(simple).fill(1)];
    };
    return {
      verdict: roots.some(({ multiplicity }) => multiplicity > 1) ? "found" : "none",
      roots: roots.map(({ value }) => writePair(value)),
      multiplicities: roots.map(({ multiplicity }) => multiplicity),
      errors: roots.map(({ error }) => error),
      distance: fit ? sizeOfChanges([input.p], fit.changes, errors.noise) : 0,
      noise: errors.noise,
      ...judgement,
      alternatives: judgement?.alternatives.map((each) => ({
        ...each,
        multiplicities: inFull(each.multiplicities),
      })),
      answeredBy: fit?.answeredBy,
    };
  }

  private choose(fields: Fields, zeros: number, run: Run): { input: Input; choice: Choice } {
    const { coefficients, tolerance, multiplicities, noise } = fields;
    const known = knownErrorsOf(fields, { tolerance, multiplicities });
    const given = coefficients.slice(zeros);
    const factor = centringFactor("The input", given);
    const input = inputOf(given.times(factor), run);
    if (!input.roots.isFinite()) throw invalidInput("The input has a root too large for a double.");
    const models = errorModelsOf([given], { ...known, noise }, [factor]);
    const { isAlone } = this.solver;
    const found = isAlone
      ? offeredBy(this.solver, input, { tolerance, noise, known })
      : proposals(this.solver, input, fields, roundingNoiseOf(models));
    if (!isAlone && (tolerance ?? multiplicities) === undefined)
      return { input, choice: judged(input, found, models, known, given) };

    const pattern = multiplicities && checkedPattern(multiplicities, degreeOf(coefficients), zeros);
    const starts = pattern ? startsFor(input, pattern, found) : [...found];
    // Even a tolerance of zero must leave room for the fit's own roundoff.
    const limit = Math.max(tolerance ?? Infinity, Number.EPSILON);
    // Far from the input, a fit may settle under one model of the errors and not under another.
    for (const errors of tolerance === undefined ? models : models.slice(0, 1)) {
      const choice = richest(input, starts, errors, limit);
      if (choice) return { input, choice };
    }
    if (pattern?.length && tolerance === undefined)
      throw new NearpolyError(
        "unsupported",
        "No polynomial with these multiplicities was found near the input.",
      );
    // With all roots simple, only the digits tell the errors.
    return {
      input,
      choice: { ...new Findings(input, models).likeliest({}), judgement: undefined },
    };
  }
}

function judged(
  input: Input,
  found: Iterable<Structure>,
  models: readonly ErrorModel[],
  known: KnownErrors,
  given: Polynomial,
): Choice {
  const findings = new Findings(input, models);
  if (!models[0].isExact) return findings.consider(found).climb().challenge().likeliest(known);
  const multiplicities = input.discs.areIsolated() ? [] : exactMultiplicities(given);
  const starts =
    multiplicities.length > 0 ? startsFor(input, multiplicities, found) : tightest(input);
  return findings.consider(starts).likeliest(known, { multiplicities });
}
