// With no hint: fits the degrees that could be the true one, under each model of the errors, and
// asks the judge.
import {
  decide,
  EXACT_DISTANCE,
  pooled,
  settled,
  type Decision,
  type ErrorModel,
} from "@nearpoly/evidence";
import { divisorDistance, type Noise } from "@nearpoly/polynomial";
import { CLEAR_GAP, fitContenders, fitNeighbours, gapAbove, LOW_DEGREE } from "./explore.js";
import { isSmall } from "./model.js";
import { Readings, type Account, type Degree } from "./readings.js";
import { repeatedStructures } from "./repeated.js";
import { landscapeOf, polished, trySuggestions, type Finding, type Search } from "./search.js";

/** Under each model, so many of the degrees with the widest gaps are weighed. */
const MOST_CONTENDERS = 4;
/** A model whose readings are all less likely than the leader by this log is dropped. */
const FAR_BEHIND = 15;

export class UnhintedSearch {
  private readonly readings: Readings;
  private readonly models: ErrorModel[];
  /** The degree, where the input is exact. Any other is then only a runner-up. */
  private readonly exact?: number;
  private readonly accounts: Account[] = [];
  private readonly weighed = new Map<string, Degree>();

  constructor(private readonly search: Search) {
    const { polynomials, known = {} } = search.problem;
    const models = search.errorModels(known);
    this.readings = new Readings(polynomials, models);
    this.models = this.readings.isThorough ? models : [pooled(models)];
    this.exact = models[0].isExact ? search.exactDegree() : undefined;
  }

  find(): Finding {
    for (const errors of this.models) this.examine(errors);
    const [{ landscape: first }] = this.accounts;
    if (this.exact === undefined ? this.readings.isThorough : isSmall(first.model)) {
      if (this.exact === undefined && !isClear(this.decision().chosen)) this.weighRepeated();
      this.weighNeighbours();
    }

    const { chosen, judgement } = this.decision((each, noise) => this.distanceOf(each, noise));
    const { structure, errors, landscape } = chosen;
    const nearest = structure.degree === 0 ? (first.fitAt(1) ?? first.fitAt(2)) : undefined;
    const { known = {} } = this.search.problem;
    return {
      fit: polished(this.search, landscape, structure.degree),
      noise: errors.noise,
      judgement: {
        ...judgement,
        visibleUpTo: nearest && this.readings.visibleUpTo(this.models, nearest, known),
      },
      // Distances under the weights of the digits mean nothing to the user.
      profile: (errors.rounding ? first : landscape).profile(),
      incomplete: first.incomplete,
    };
  }

  private examine(errors: ErrorModel): void {
    const landscape = landscapeOf(this.search, errors);
    if (this.accounts.length > 0) {
      const { chosen } = this.decision();
      const fit = chosen.landscape.fitAt(chosen.structure.degree);
      const isExplained = fit && fit.distance < EXACT_DISTANCE && !errors.rounding;
      if (isExplained || this.search.run.expired) return;
      if (fit) landscape.tryStart(fit);
    }
    const account = { errors, landscape };
    const isSettled = this.accounts.length > 0 && this.isSettled();
    this.accounts.push(account);
    if (!isSettled) trySuggestions(this.search, landscape, 1);
    if (this.exact) landscape.refine(this.exact, EXACT_DISTANCE);
    if (!isSettled && (this.exact === undefined || isSmall(landscape.model)))
      fitContenders(landscape);
    const widest = landscape
      .fitted()
      .sort((a, b) => gapAbove(landscape, b) - gapAbove(landscape, a))
      .filter((degree, rank) => rank === 0 || gapAbove(landscape, degree) > 1)
      .slice(0, MOST_CONTENDERS);
    for (const degree of [0, this.exact ?? 0, ...widest]) this.weigh(account, degree);
  }

  /** Whether the leader is clear, in a problem too large to go on searching for the unlikely. */
  private isSettled(): boolean {
    const { chosen } = this.decision();
    return chosen.landscape.highest > LOW_DEGREE && isClear(chosen);
  }

  private weighRepeated(): void {
    const { problem, run } = this.search;
    for (const [j, structure] of repeatedStructures(problem.polynomials).entries()) {
      for (const [k, account] of this.accounts.entries()) {
        const reading = this.readings.weighRepeated(account, structure, run);
        if (reading) this.weighed.set(`${k} repeated ${j}`, reading);
      }
    }
  }

  /** The degrees beside the leader are its likeliest rivals, and one of them may overtake it. */
  private weighNeighbours(seen: readonly number[] = []): void {
    const { chosen } = this.decision();
    const { structure, landscape, logProbability } = chosen;
    const { degree } = structure;
    if (seen.includes(degree)) return;
    const rivals = (isClear(chosen) ? [1] : [2, 1, 0, -1, -2]).map((step) => degree + step);
    const near = [...this.weighed.values()].filter(
      (each) =>
        each === chosen || (!isClear(chosen) && each.logProbability > logProbability - FAR_BEHIND),
    );
    const accounts = this.accounts.filter(({ errors }) =>
      near.some((each) => each.errors === errors),
    );
    for (const rival of fitNeighbours(landscape, degree, rivals)) {
      for (const account of accounts) {
        const fit = landscape.fitAt(rival);
        if (fit && account.landscape !== landscape) account.landscape.tryStart(fit);
        this.weigh(account, rival);
      }
    }
    this.weighNeighbours([...seen, degree]);
  }

  private weigh(account: Account, degree: number): void {
    const key = `${this.accounts.indexOf(account)} ${degree}`;
    const distance = degree && account.landscape.upper(degree);
    if (distance < (this.weighed.get(key)?.distance ?? Infinity))
      this.weighed.set(key, this.readings.weigh(account, degree));
  }

  private decision(distanceOf?: (reading: Degree, noise: Noise) => number): Decision<Degree> {
    const all = [...this.weighed.values()];
    const possible = this.exact === undefined ? all : settled(all, { degree: this.exact });
    return decide(possible, this.search.problem.known ?? {}, distanceOf);
  }

  /** Of the nearest fit of this degree, under any model. */
  private distanceOf({ structure: { degree } }: Degree, noise: Noise): number {
    const { polynomials } = this.search.problem;
    const fits = this.accounts.flatMap(({ landscape }) => landscape.fitAt(degree) ?? []);
    const distances = fits.map((fit) =>
      divisorDistance(polynomials, fit.divisor, fit.cofactors, noise),
    );
    return degree && Math.min(...distances);
  }
}

function isClear({ structure: { degree }, landscape }: Degree): boolean {
  return degree > 0 && gapAbove(landscape, degree) > CLEAR_GAP;
}
