// From the proposals to one structure: the judge's, the richest within a tolerance, or the one given.
import type { Judgement, KnownErrors } from "@nearpoly/core";
import {
  decide,
  EXACT_DISTANCE,
  freedReadingOf,
  unopposed,
  type Reading,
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
import { farRoots } from "./crowding.js";
import { neighboursOf } from "./neighbours.js";
import type { Structure } from "./proposals.js";
import {
  fitted,
  isSame,
  isSmall,
  tiesOf,
  weighFit,
  type Finding,
  type Fitted,
  type Input,
  type Pattern,
} from "./readings.js";

/** A fit still leads if it is less likely than the first by no more than this log. */
const CLOSE_BEHIND = 5;

const SIMPLE: Pattern = { multiplicities: [] };

type Placed = { errors: ErrorModel; fit: Fitted };

export interface Choice {
  /** Undefined where all roots are simple. */
  fit?: Fitted;
  errors: ErrorModel;
  /** The level of the weighted errors. */
  sigma: number;
  judgement?: Judgement<Pattern>;
}

/** Every structure that was fitted and weighed. */
export class Findings {
  private readonly multiple: (Finding & { fit: Fitted })[] = [];
  private readonly simple = new Map<ErrorModel, Finding>();
  private readonly tried: Structure[] = [];
  private knownSubject?: Subject;

  constructor(
    private readonly input: Input,
    private readonly models: readonly ErrorModel[],
  ) {
    if (isSmall(input.p)) for (const errors of models) this.readAsSimple(errors);
  }

  consider(proposals: Iterable<Structure>): this {
    const fresh: Placed[] = [];
    for (let start of proposals) {
      if (start.roots.length === 0 || this.tried.some((other) => isSame(other, start))) continue;
      this.tried.push(start);
      for (const errors of this.models) {
        const fit = fitted(this.input, errors, start);
        if (!fit || (!errors.isExact && hasCollapsed(fit))) continue;
        const known = [...this.multiple, ...fresh];
        if (known.some((each) => each.errors === errors && isSame(each.fit, fit))) continue;
        fresh.push({ errors, fit });
        if (fit.distance < EXACT_DISTANCE && !isSmall(this.input.p)) break;
        start = fit;
      }
    }
    if (fresh.length > 0) this.knownSubject ??= this.subjectFor(fresh);
    for (const { errors, fit } of fresh) {
      this.readAsSimple(errors);
      this.multiple.push({ ...weighFit(this.subject, errors, fit), fit });
    }
    this.multiple.sort((a, b) => b.logProbability - a.logProbability);
    return this;
  }

  /** Tries the neighbours of the likeliest structure, for as long as one of them overtakes it. */
  climb(seen: readonly string[] = []): this {
    const [best] = this.multiple;
    const key = `${best?.structure.multiplicities}`;
    if (!best || seen.includes(key) || this.input.run.expired || !isSmall(this.input.p))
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
      const reading = freedReadingOf(this.subject, errors, tiesOf(this.subject, fit));
      const freed = { ...weigh(SIMPLE, reading), distance: 0 };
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
    const ties = tiesOf(this.subject, nearest.fit);
    const readAt = (errors: ErrorModel, distance: number): Reading =>
      readingOf(this.subject, errors, { ...ties, distance });
    const visible = visibleUpTo(
      [this.input.p],
      { ...nearest.fit, ...ties, readAt },
      this.models,
      known,
    );
    return { ...chosen, judgement: { ...judgement, visibleUpTo: visible } };
  }

  private readAsSimple(errors: ErrorModel): Finding {
    const finding = this.simple.get(errors) ?? weighFit(this.subject, errors);
    this.simple.set(errors, finding);
    return finding;
  }

  private get subject(): Subject {
    return (this.knownSubject ??= subjectOf([this.input.p], this.models));
  }

  /** Of a large polynomial, whose structures are all fitted before any is weighed. */
  private subjectFor(fits: readonly Placed[]): Subject {
    const { input, models } = this;
    const loudest = Math.max(
      ...models.map(({ levels, levelUnit }) => levels[0].sigma * levelUnit),
      ...fits.map(
        ({ fit }) =>
          sizeOfChanges([input.p], fit.changes, "relative") *
          Math.sqrt(input.p.length / fit.conditions),
      ),
    );
    return subjectOf(
      [input.p],
      models,
      farRoots(
        input,
        fits.map(({ fit }) => fit),
        loudest,
      ),
    );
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
