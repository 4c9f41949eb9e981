// What is known, for each degree, of the distance to a common divisor. A degree is first bounded
// from below by its subresultant, which is cheap, and refined only if a search still needs it.
import type { DegreeDistance, DegreeSuggestion, Run } from "@nearpoly/core";
import { convolve, SylvesterOperator, type Complex } from "@nearpoly/kernels";
import { degreeOf, type Factors } from "@nearpoly/polynomial";
import { fromCofactors, fromDivisor } from "./linear.js";
import { coefficientCount, FLOOR, type Model } from "./model.js";
import { refine, type Effort, type Fit } from "./refine.js";
import { cheapestRoots, factorFrom, nearlyCommonRoots, turnedRoots } from "./root-pairs.js";
import {
  guessCofactorSizes,
  GUESSES,
  rescaledEstimates,
  type SubresultantEstimate,
} from "./subresultant.js";

/** A search compares orders of magnitude, so its fits can be rough. */
const ROUGH: Effort = { maxSteps: 25, leastGain: 1e-2 };
/** The lower bound is often this loose, so a fit this near it is not worth another start. */
const NEAR_BOUND = 100;
/** How many other choices of a higher divisor's roots are tried, where the first fails. */
const MAX_TURNS = 6;
/** A search costs about this many of its largest probes. */
const PROBES_PER_SEARCH = 10;
/** Pairing roots takes the square of the degree in time and in memory. */
const MAX_COEFFICIENTS_FOR_ROOTS = 1200;
/** How many of the tightest root pairs an exhaustive search tries doing without. */
const PAIRS_SKIPPED = 6;
/** From how many of the cheapest points it starts a single root. */
const POINTS_TRIED = 16;

/** Floating-point operations left for dense work. Counting them, not seconds, keeps answers repeatable. */
export interface Budget {
  operations: number;
}

export class Landscape {
  readonly highest: number;
  /** True once a degree had to be passed over for lack of budget or time. */
  incomplete = false;
  private readonly estimates = new Map<number, SubresultantEstimate[]>();
  private readonly fits = new Map<number, Fit>();
  private readonly refined = new Set<number>();
  private readonly complex: boolean;
  private commonRoots?: Complex[];

  constructor(
    readonly model: Model,
    private readonly budget: Budget,
    private readonly run: Run,
  ) {
    this.highest = Math.min(...model.polynomials.map(degreeOf));
    this.complex = model.polynomials.some((p) => p.isComplex);
  }

  fitAt(degree: number): Fit | undefined {
    return this.fits.get(degree);
  }

  /** The least distance found. */
  upper(degree: number): number {
    return this.fits.get(degree)?.distance ?? Infinity;
  }

  /** A bound at one degree holds for all above it. A refined distance is taken to be the least. */
  lower(degree: number): number {
    if (this.refined.has(degree)) return this.upper(degree);
    let bound = 0;
    for (const [k, estimates] of this.estimates) {
      if (k <= degree) for (const { lowerBound } of estimates) bound = Math.max(bound, lowerBound);
    }
    return Math.min(bound, this.upper(degree));
  }

  /** The least degree above this one that has a bound of its own. */
  nextBounded(degree: number): number {
    return Math.min(...[...this.estimates.keys()].filter((k) => k > degree));
  }

  fitted(): number[] {
    return [...this.fits.keys()];
  }

  isRefined(degree: number): boolean {
    return this.refined.has(degree);
  }

  /**
   * Learns more about this degree, or about one below whose bound may settle it too. The probes
   * gallop down from the top, where the matrices are smallest. False when the budget is spent.
   */
  advance(degree: number, enough?: number): boolean {
    let probe = degree;
    if (!this.estimates.has(degree) && !this.fits.has(degree)) {
      const known = Math.max(0, ...[...this.estimates.keys()].filter((k) => k < degree));
      probe = Math.max(Math.ceil((known + degree) / 2), 2 * degree - this.highest);
    }
    if (!this.affords(probe)) return false;
    if (this.estimates.has(probe)) this.refine(probe, enough);
    else this.bound(probe);
    return true;
  }

  bound(degree: number): number {
    if (!this.estimates.has(degree)) this.estimates.set(degree, this.estimate(degree, GUESSES[0]));
    return Math.max(...(this.estimates.get(degree) ?? []).map(({ lowerBound }) => lowerBound));
  }

  /** Tries starts until one is near enough. With `enough` 0, it tries all that the budget allows. */
  refine(degree: number, enough: number = NEAR_BOUND * this.bound(degree)): void {
    for (const start of this.starts(degree, enough === 0)) {
      if (this.upper(degree) <= FLOOR) break;
      if (this.upper(degree) <= enough || (this.fits.has(degree) && !this.affords(degree))) break;
      this.budget.operations -= this.costAt(degree);
      this.tryStart(start());
    }
    this.refined.add(degree);
  }

  tryStart(start: Factors, effort: Effort = ROUGH): Fit {
    const fit = refine(this.model, start, effort, this.run);
    const degree = degreeOf(start.divisor);
    if (fit.distance <= this.upper(degree)) this.fits.set(degree, fit);
    return fit;
  }

  trySuggestion({ degree, cofactors }: DegreeSuggestion, effort?: Effort): void {
    if (cofactors) this.tryStart(fromCofactors(this.model, cofactors), effort);
    else if (degree > 0 && this.affords(degree)) this.refine(degree);
  }

  /** Starts the next two degrees from this one's fit and the roots that its cofactors nearly share. */
  growFrom(degree: number): void {
    const fit = this.fits.get(degree);
    if (
      !fit ||
      degree === this.highest ||
      coefficientCount(fit.cofactors) > MAX_COEFFICIENTS_FOR_ROOTS
    )
      return;
    const roots = nearlyCommonRoots(fit.cofactors);
    for (let extra = 1; extra <= Math.min(2, roots.length); extra++) {
      const factor = factorFrom(roots, extra, this.complex);
      this.tryStart(fromDivisor(this.model, convolve(fit.divisor, factor)));
    }
  }

  profile(): DegreeDistance[] {
    const degrees = [...new Set([...this.estimates.keys(), ...this.fits.keys()])].sort(
      (a, b) => a - b,
    );
    return degrees.map((degree) =>
      this.fits.has(degree)
        ? { degree, distance: this.upper(degree) }
        : { degree, distance: this.lower(degree), estimated: true },
    );
  }

  /** Whether the budget would see a full search through. */
  isSearchable(): boolean {
    return PROBES_PER_SEARCH * this.costAt(1) <= this.budget.operations;
  }

  affords(degree: number): boolean {
    const affordable = !this.run.expired && this.costAt(degree) <= this.budget.operations;
    this.incomplete ||= !affordable;
    return affordable;
  }

  /** Two QR factorisations of the subresultant, or a run of Gauss–Newton steps, with their overhead. */
  private costAt(degree: number): number {
    const { rows, columns } = new SylvesterOperator(this.model.polynomials, degree);
    return (this.complex ? 16 : 4) * rows * (columns + 100) ** 2;
  }

  private estimate(degree: number, guess: (typeof GUESSES)[number]): SubresultantEstimate[] {
    this.budget.operations -= this.costAt(degree);
    return rescaledEstimates(this.model, guessCofactorSizes(this.model, degree, guess));
  }

  /** Likeliest first. Each is computed only when it is tried. */
  private *starts(degree: number, exhaustive: boolean): Generator<() => Factors> {
    const { model } = this;
    const fromRoots = (roots: readonly Complex[]): Factors =>
      fromDivisor(model, factorFrom(roots, degree, this.complex));
    const [parent] = [...this.fits.values()]
      .filter((fit) => degreeOf(fit.divisor) > degree && fit.distance < Infinity)
      .sort((a, b) => a.distance - b.distance);
    if (parent) {
      yield () => fromRoots(turnedRoots(parent.divisor, 0));
      if (!this.affords(degree)) return;
    }

    this.bound(degree);
    for (const { cofactors } of this.estimates.get(degree) ?? [])
      yield () => fromCofactors(model, cofactors);

    if (coefficientCount(model.polynomials) <= MAX_COEFFICIENTS_FOR_ROOTS) {
      const common = (): Complex[] => (this.commonRoots ??= nearlyCommonRoots(model.polynomials));
      const skips = exhaustive ? Math.min(PAIRS_SKIPPED, this.highest - degree) : 0;
      for (let skipped = 0; skipped <= skips; skipped++)
        yield () => fromRoots(common().slice(skipped));
      // One root, or one conjugate pair, has a local minimum beside nearly every root of the input.
      if (exhaustive && degree <= (this.complex ? 1 : 2)) {
        const points = cheapestRoots(model, degree === 1 && !this.complex);
        const usable = degree === 1 ? points : points.filter(({ im }) => im > 0);
        for (const point of usable.slice(0, POINTS_TRIED))
          yield () => fromRoots([point, point.conjugate()]);
      }
    }

    // A divisor of the parent lies at least as near as it does, if the right roots are left out.
    const turns = parent ? Math.min(degree, MAX_TURNS) : 0;
    for (let turn = 1; turn <= turns && this.upper(degree) > parent.distance; turn++) {
      yield () => fromRoots(turnedRoots(parent.divisor, turn / (turns + 1)));
    }

    if (model.noise === "absolute") return;
    for (const guess of GUESSES.slice(1))
      yield () => fromCofactors(model, this.estimate(degree, guess)[0].cofactors);
  }
}
