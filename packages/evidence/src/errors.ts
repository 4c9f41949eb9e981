// When is a structure, such as a multiple root or a common factor, really there? An ill-conditioned
// polynomial lies close to many that it does not have, so a small distance proves nothing. The
// change that a structure needs must be explained by an error that the input is known to carry, or
// look like noise; and no simpler reading of the input may fit far better.
import type { Complex } from "@nearpoly/kernels";
import {
  distanceWeights,
  envelope,
  roundingOf,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The relative error, root mean square, of a number that was rounded once to a double. */
export const ROUNDOFF = Number.EPSILON / 4;

/** What the errors in the coefficients are taken to be. */
export interface ErrorModel {
  /** The size of each coefficient's error, in units of `level`, for each polynomial. */
  sizes: Float64Array[];
  /** The level that the input is known to carry, however exact it is otherwise. */
  level: number;
  /** Set when the sizes come from the digits of the input. */
  rounding?: string;
  /** So few digits that one condition is met by chance too often. */
  isCoarse?: boolean;
}

/** Errors in proportion to the envelope or, for absolute noise, to the norm. */
export function floatingModel(polynomials: readonly Polynomial[], noise?: Noise): ErrorModel {
  const sizes =
    noise === "absolute"
      ? polynomials.map((p) => new Float64Array(p.length).fill(p.norm()))
      : polynomials.map(envelope);
  return { sizes, level: ROUNDOFF };
}

/** Errors spread evenly over one unit of the last place, if the input was plainly rounded. */
export function roundedModel(polynomials: readonly Polynomial[]): ErrorModel | undefined {
  // A short polynomial may show its digits only beside the other, or be exact beside it, as whole
  // numbers are.
  const joint = roundingOf(polynomials);
  const own = polynomials
    .map((p) => roundingOf([p]))
    .map((each) => (each?.isCoarse ? undefined : each));
  const shown = joint ?? own.find((each) => each);
  if (!shown) return undefined;
  const sizes = polynomials.map((p, i) => {
    const units =
      own[i]?.units[0] ?? (p.re.every(Number.isInteger) && !p.im ? undefined : joint?.units[i]);
    return envelope(p).map((size, k) =>
      Math.hypot((units?.[k] ?? 0) / Math.sqrt(12), (units ? ROUNDOFF : BESIDE_ROUNDED) * size),
    );
  });
  return { sizes, level: 1, rounding: shown.description, isCoarse: shown.isCoarse };
}

/** An exact polynomial beside a rounded one: exact enough, without weights too stiff to solve. */
const BESIDE_ROUNDED = 1e-12;

/** The same errors, once each polynomial is multiplied by its factor. */
export function scaledModel(model: ErrorModel, factors: readonly number[]): ErrorModel {
  return { ...model, sizes: model.sizes.map((sizes, i) => sizes.map((size) => size * factors[i])) };
}

/** The weights under which a fit's misfit is the distance that a tolerance bounds. */
export function toleranceModel(p: Polynomial, noise: Noise): ErrorModel {
  return { sizes: [distanceWeights([p], noise)[0].map((weight) => 1 / weight)], level: ROUNDOFF };
}

/** How well a structure fits. */
export interface Misfit {
  /** The 2-norm of the changes that it needs, each over its coefficient's size. */
  misfit: number;
  /** How many conditions it puts on the coefficients. */
  conditions: number;
}

/** Noise of level σ leaves a misfit of about σ √conditions. */
export function levelOf({ misfit, conditions }: Misfit): number {
  return misfit / Math.sqrt(conditions);
}

/** Coefficients multiplied out in doubles carry up to this many roundoffs, times √degree. */
const ARITHMETIC_ROUNDOFFS = 8;
/** The misfit of rounded input exceeds √conditions by this much once in some hundred times. */
const UNLUCKY = 2;

/** Whether the errors that the input is known to carry account for the misfit. */
export function isExplained(fit: Misfit, model: ErrorModel): boolean {
  if (model.isCoarse && fit.conditions < 2) return false;
  if (model.rounding) return fit.misfit <= Math.sqrt(fit.conditions) + UNLUCKY;
  const count = model.sizes.reduce((most, { length }) => Math.max(most, length), 0);
  return levelOf(fit) <= ARITHMETIC_ROUNDOFFS * Math.sqrt(count) * model.level;
}

/** What happens less often than this is taken not to have happened. */
const TOO_UNLIKELY = 1e-3;

/**
 * Whether a structure with fewer conditions fits too well for the noise that a richer one assumes.
 * Noise of level σ leaves a level below t σ on c conditions with a chance of about tᶜ.
 */
export function refutes(simpler: Misfit, richer: Misfit): boolean {
  // Terms that cancel as a product is multiplied out spoil some roots far more than others.
  const isFarRicher = richer.conditions > simpler.conditions + 2;
  if (isFarRicher && levelOf(richer) <= CANCELLED_ROUNDOFF) return false;
  const ratio = (SCATTER * Math.max(levelOf(simpler), ROUNDOFF)) / levelOf(richer);
  return ratio ** Math.min(simpler.conditions, MOST_TELLING) < TOO_UNLIKELY;
}

/** No error model is right to better than this factor, so many conditions tell no more than few. */
const SCATTER = 5;
const MOST_TELLING = 3;
/** The most that such cancellation makes of roundoff. */
const CANCELLED_ROUNDOFF = 1e-11;

/**
 * Whether a root is a short decimal to many more digits than it shows, or, `asPair`, a root of a quadratic of
 * short decimals. Then someone typed it, and the input is exact: (x − 1)(x − 1.001) has the same
 * four-digit coefficients as the rounded (x − 1.0005)².
 */
export function isTyped(root: Complex, error: number, asPair: boolean): boolean {
  const size = root.abs();
  const slack = TYPED_SLACK * Math.max(error, ROUNDOFF * size);
  const isPairShort = asPair && isShort(size * size, 2 * size * slack);
  return isShort(root.re, slack) && (isShort(root.im, slack) || isPairShort);
}

/** Roots whose errors exceed this share of their distance apart cannot show that they were typed. */
export const RESOLVED = 0.01;
/** In error estimates. */
const TYPED_SLACK = 8;
/** The chance that an arbitrary number passes for short. It is asked of two roots or more. */
const SHORT_BY_CHANCE = 0.02;

function isShort(value: number, slack: number): boolean {
  const unit = 10 ** Math.ceil(Math.log10((2 * slack) / SHORT_BY_CHANCE));
  return Math.abs(value - unit * Math.round(value / unit)) <= slack;
}

export function inverses(sizes: Float64Array): Float64Array {
  return sizes.map((size) => 1 / size);
}
