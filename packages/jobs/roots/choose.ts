// From the proposals to one structure: the judge's, the richest within a tolerance, or the one given.
import type { Judgement, KnownErrors } from "@nearpoly/core";
import {
  decide,
  freedReadingOf,
  weigh,
  readingOf,
  settled,
  subjectOf,
  visibleUpTo,
  type ErrorModel,
  type Subject,
} from "@nearpoly/evidence";
import { hasCollapsed } from "@nearpoly/fitting";
import { degreeOf, sizeOfChanges } from "@nearpoly/polynomial";
import { neighboursOf } from "./neighbours.js";
import type { Structure } from "./proposals.js";
import {
  fitted,
  isSame,
  tiesOf,
  weighFit,
  type Finding,
  type Fitted,
  type Input,
  type Pattern,
} from "./readings.js";

/** A fit still leads if it is less likely than the first by no more than this log. */
const CLOSE_BEHIND = 5;

export interface Choice {
  /** Undefined where all roots are simple. */
  fit?: Fitted;
  errors: ErrorModel;
  /** The level of the weighted errors. */
  sigma: number;
  judgement?: Judgement<Pattern>;
}

/** Every structure that was fitted and weighed, beginning with that of simple roots. */
export class Findings {
  private readonly subject: Subject;
  private readonly all: Finding[];
  private readonly tried: Structure[] = [];

  constructor(
    private readonly input: Input,
    private readonly models: readonly ErrorModel[],
  ) {
    this.subject = subjectOf([input.p], models);
    this.all = models.map((errors) => weighFit(this.subject, errors));
  }

  consider(proposals: Iterable<Structure>): this {
    for (let start of proposals) {
      if (start.roots.length === 0 || this.tried.some((other) => isSame(other, start))) continue;
      this.tried.push(start);
      for (const errors of this.models) {
        const fit = fitted(this.input, errors, start);
        if (!fit || (!errors.isExact && hasCollapsed(fit))) continue;
        if (this.all.some((each) => each.errors === errors && each.fit && isSame(each.fit, fit)))
          continue;
        this.all.push(weighFit(this.subject, errors, fit));
        start = fit;
      }
    }
    return this;
  }

  /** Tries the neighbours of the likeliest structure, for as long as one of them overtakes it. */
  climb(seen: readonly string[] = []): this {
    const best = this.leader();
    const key = `${best?.structure.multiplicities}`;
    if (!best?.fit || seen.includes(key) || this.input.run.expired) return this;
    return this.consider(neighboursOf(this.input, best.fit)).climb([...seen, key]);
  }

  private leader(): Finding | undefined {
    return this.all.filter(({ fit }) => fit).sort((a, b) => b.logProbability - a.logProbability)[0];
  }

  /** Simple roots are read again at each fit that leads, and keep their best reading. */
  challenge(): this {
    const best = this.leader();
    // A group that draws in to one point has no width at which its roots could be free.
    if (!best?.fit || best.fit.conditions === degreeOf(this.input.p) - 1) return this;
    for (const { fit, errors, logProbability } of this.all) {
      if (!fit || logProbability < best.logProbability - CLOSE_BEHIND) continue;
      const reading = freedReadingOf(this.subject, errors, tiesOf(this.subject, fit));
      const [freed, place] = [weigh({ multiplicities: [] }, reading), this.models.indexOf(errors)];
      if (freed.logProbability > this.all[place].logProbability)
        this.all[place] = { ...freed, distance: 0 };
    }
    return this;
  }

  /** Exact input has one possible structure. */
  likeliest(known: KnownErrors, exact?: Pattern): Choice {
    const { all, subject, models } = this;
    const { chosen, judgement } = decide(
      exact ? settled(all, exact) : all,
      known,
      ({ fit }, noise) => (fit ? sizeOfChanges(subject.polynomials, fit.changes, noise) : 0),
    );
    const [nearest] = chosen.fit
      ? []
      : all.flatMap(({ fit }) => fit ?? []).sort((a, b) => a.conditions - b.conditions);
    if (!nearest) return { ...chosen, judgement };
    const ties = tiesOf(subject, nearest);
    const readings = models.map((errors) => readingOf(subject, errors, ties));
    const visible = visibleUpTo(subject.polynomials, ties.fitted, readings, known);
    return { ...chosen, judgement: { ...judgement, visibleUpTo: visible } };
  }
}

/** The richest within the limit, and then the nearest. Its own misfit tells the level of the errors. */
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
