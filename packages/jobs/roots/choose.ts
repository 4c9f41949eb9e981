// From the proposals to one structure: the judge's, the richest within a tolerance, or the one given.
import type { Judgement, KnownErrors } from "@nearpoly/core";
import {
  decide,
  EXACT_DISTANCE,
  freedReadingOf,
  unopposed,
  type Reading,
  readingOf,
  settled,
  visibleUpTo,
  type ErrorModel,
} from "@nearpoly/evidence";
import { hasCollapsed } from "@nearpoly/fitting";
import { degreeOf, patternOf, sizeOfChanges } from "@nearpoly/polynomial";
import { neighboursOf } from "./neighbours.js";
import type { Structure } from "./proposals.js";
import {
  fitted,
  isSame,
  isSmall,
  tiesOf,
  type Finding,
  type Fitted,
  type Input,
  type Pattern,
} from "./readings.js";
import { scalesFor, SIMPLE, type Scales } from "./scales.js";

/** A fit still leads if it is less likely than the first by no more than this log. */
const CLOSE_BEHIND = 5;

export interface Choice {
  /** Undefined where all roots are simple. */
  fit?: Fitted;
  errors: ErrorModel;
  /** The size of the weighted errors. */
  sigma: number;
  judgement?: Judgement<Pattern>;
}

/** Every structure that was fitted and weighed. */
export class Findings {
  private readonly multiple: (Finding & { fit: Fitted })[] = [];
  private readonly simple = new Map<ErrorModel, Finding>();
  private readonly tried: Structure[] = [];
  private readonly scales: Scales;

  constructor(
    private readonly input: Input,
    private readonly models: readonly ErrorModel[],
  ) {
    this.scales = scalesFor(input, models);
    if (isSmall(input.p)) for (const errors of models) this.readAsSimple(errors);
  }

  consider(proposals: Iterable<Structure>): this {
    for (let start of proposals) {
      if (start.roots.length === 0 || this.tried.some((other) => isSame(other, start))) continue;
      this.tried.push(start);
      for (const errors of this.models) {
        const fit = fitted(this.input, errors, start);
        if (!fit || (!errors.isExact && hasCollapsed(fit))) continue;
        if (this.multiple.some((each) => each.errors === errors && isSame(each.fit, fit))) continue;
        this.readAsSimple(errors);
        const structure = { multiplicities: patternOf(fit.multiplicities) };
        this.multiple.push({ ...this.scales.at(fit, errors, readingOf), structure, fit });
        this.multiple.sort((a, b) => b.logProbability - a.logProbability);
        if (this.isPlain(fit)) break;
        start = fit;
      }
    }
    return this;
  }

  /** Tries the neighbours of the likeliest structure, for as long as one of them overtakes it. */
  climb(seen: readonly string[] = []): this {
    const [best] = this.multiple;
    const key = `${best?.structure.multiplicities}`;
    if (!best || seen.includes(key) || this.input.run.expired || this.isPlain(best.fit))
      return this;
    return this.consider(neighboursOf(this.input, best.fit)).climb([...seen, key]);
  }

  /** Simple roots are read again at each fit that leads, and keep their best reading. */
  challenge(): this {
    const [best] = this.multiple;
    // A group that draws in to one point has no width at which its roots could be free.
    if (!best || best.fit.conditions === degreeOf(this.input.p) - 1) return this;
    // Nor was a structure drawn in from a ring, if it holds to twice the digits of a double.
    if (best.fit.distance < Number.EPSILON ** 2) return this;
    for (const { fit, errors, logProbability } of this.multiple) {
      if (logProbability < best.logProbability - CLOSE_BEHIND) break;
      const freed = { ...this.scales.at(fit, errors, freedReadingOf), distance: 0 };
      if (freed.logProbability > this.readAsSimple(errors).logProbability)
        this.simple.set(errors, freed);
    }
    return this;
  }

  /** Exact input has one possible structure. */
  likeliest(known: KnownErrors, exact?: Pattern): Choice {
    const simple = this.simple.size > 0 ? this.simple.values() : [unopposed(SIMPLE, this.models)];
    const all: Finding[] = [...simple, ...this.multiple];
    const { chosen, judgement } = decide(
      exact ? settled(all, exact) : all,
      known,
      ({ fit }, noise) => (fit ? sizeOfChanges([this.input.p], fit.changes, noise) : 0),
    );
    const [nearest] = this.multiple.toSorted((a, b) => a.fit.conditions - b.fit.conditions);
    if (chosen.fit || !nearest) return { ...chosen, judgement };
    const ties = tiesOf(this.input.p, nearest.fit);
    const readAt = (errors: ErrorModel, distance: number): Reading =>
      readingOf(this.scales.subject(), errors, { ...ties, distance });
    const visible = visibleUpTo(
      [this.input.p],
      { ...nearest.fit, ...ties, readAt },
      this.models,
      known,
    );
    return { ...chosen, judgement: { ...judgement, visibleUpTo: visible } };
  }

  private readAsSimple(errors: ErrorModel): Finding {
    const finding = this.simple.get(errors) ?? this.scales.simple(errors);
    this.simple.set(errors, finding);
    return finding;
  }

  /** A large polynomial that meets a structure to roundoff is not searched for rivals. */
  private isPlain(fit: Fitted): boolean {
    return fit.distance < EXACT_DISTANCE && !isSmall(this.input.p);
  }
}

/** The richest within the limit, and then the nearest. Its own misfit tells the size of the errors. */
export function richest(
  input: Input,
  proposals: readonly Structure[],
  errors: ErrorModel,
  limit: number,
): Choice | undefined {
  const [fit] = proposals
    .flatMap((each) => fitted(input, errors, each) ?? [])
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => b.conditions - a.conditions || a.distance - b.distance);
  return fit && { fit, errors, sigma: fit.distance / Math.sqrt(fit.conditions) };
}
