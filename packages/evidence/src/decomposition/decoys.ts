// Would a polynomial like this one, but with no structure, be fitted as well? Where roots are stable
// or clustered it often would. Its decoys are the same polynomial with each root z shaken by about
// its spacing s, which changes h by s h / (x − z) to first order. No decoy needs to be fitted: the
// fit absorbs whatever part of a change lies along its own tangents, and leaves the rest.
//
// So one QR factorisation of [tangents, shakes, residual] gives the residuals of all decoys, in the
// c directions that the fit cannot reach. Along their principal axes they have sizes σ₁ ≥ … ≥ σ_c,
// which fall steeply where roots are clustered. Two accounts of the real residual r then compete:
//
//   noise    rⱼ has the same size along every axis.
//   chance   rⱼ has the size t σⱼ. A lucky t below 1 has a chance of about t², or t if c = 1.
//
// The evidence is the log of their likelihood ratio, at the t that suits chance best. A fit earns it
// by lying far nearer than the decoys do, or by a residual that is white where theirs are smooth.
import { Matrix, svd, triangularFactor, Vector } from "@nearpoly/kernels";
import {
  compose,
  deflate,
  degreeOf,
  derivative,
  envelope,
  powersOf,
  rootsOf,
  timesPower,
  type Noise,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The cost is cubic, and above this degree it would dwarf that of the fit. */
const LARGEST_DEGREE = 200;
/** If most roots have a twin within this share of the spacing, that is structure, and decoys lose it. */
const DOUBLE_ROOT = 0.1;
/** The values of log t that are tried: from a coarser shake than ours down to rounding. */
const LOG_LUCK = { most: 3, least: -36, step: 0.5 };
/** The power of t in the chance of luck. It is not c, as a regular pattern shrinks all axes at once. */
const LUCK_POWER = 2;
/**
 * Noise that scrambles roots leaves them spaced so that a shake looks like more noise, and the two
 * accounts tie. This much for each condition settles the tie for noise. It lies between the figures of
 * noisy compositions of stable components and of chance fits to stable and clustered roots.
 */
const SCRAMBLING = 0.75;

type Fit = { outer: Polynomial; inner: Polynomial; noise: Noise };

/** The log of the odds that the fit leaves noise of its model. Infinity where decoys say nothing. */
export function evidenceAgainstDecoys(h: Polynomial, fit: Fit): number {
  if (degreeOf(h) > LARGEST_DEGREE) return Infinity;
  // Any constant term can be fitted, so it is left out.
  const weights = envelope(h.slice(1)).map((size) =>
    fit.noise === "relative" ? 1 / size : 1 / h.maxAbs(),
  );
  const weighed = (p: Polynomial): Vector => p.resized(h.length).slice(1).weighted(weights);
  const tangents = tangentsOf(fit)
    .map(weighed)
    .map((tangent) => tangent.over(tangent.maxAbs()));
  const shakes = shakesOf(h).map(weighed);
  const residual = weighed(h.minus(compose(fit.outer, fit.inner)));
  const columns = [...tangents, ...shakes, residual];
  if (!columns.every((column) => column.isFinite())) return Infinity;

  const r = triangularFactor(Matrix.fromColumns(columns));
  const [absorbed, conditions] = [tangents.length, residual.length - tangents.length];
  const axes = svd(r.block(absorbed, absorbed, conditions, shakes.length).adjoint());
  const misfit = axes.vectors.applyAdjoint(r.column(r.columns - 1).slice(absorbed));
  return logOddsOfNoise(misfit, axes.values) + SCRAMBLING * conditions;
}

/** How f(g) moves with each coefficient of f, gᵏ, and with each free one of g, f′(g) xᵏ. */
function tangentsOf({ outer, inner }: Fit): Polynomial[] {
  const slope = compose(derivative(outer), inner);
  return [
    ...powersOf(inner, degreeOf(outer)).slice(1),
    ...Array.from({ length: degreeOf(inner) - 1 }, (_, k) => timesPower(slope, k + 1)),
  ];
}

/** The spacing is what the nearer half of the roots would have on a line, or less in a tight group. */
function shakesOf(h: Polynomial): Polynomial[] {
  const roots = rootsOf(h);
  const half = Math.ceil(roots.length / 2);
  const places = roots.toArray().map((root) => {
    const distances = roots.map((other) => other.minus(root)).magnitudes();
    const gaps = distances.slice().sort();
    const twin = roots.get(distances.indexOf(gaps[1]));
    return { root, twin, wide: gaps[half] / half, narrow: 2 * gaps[1] };
  });
  const doubled = places.filter(({ wide, narrow }) => narrow < DOUBLE_ROOT * wide);
  return places.flatMap(({ root, twin, wide, narrow }) => {
    const quotient = deflate(h, root);
    if (doubled.length <= half) return [quotient.times(Math.min(wide, narrow))];
    // Parting a double root by ±s is of second order: it changes h by s² h / (x − z)².
    return [quotient.times(wide), deflate(quotient, twin).times(wide ** 2)];
  });
}

/** Both accounts are Gaussian, and the size of the noise is that which the misfit shows. */
function logOddsOfNoise(misfit: Vector, sizes: Float64Array): number {
  const parts = misfit.magnitudes();
  const noise = Math.hypot(misfit.norm() / Math.sqrt(parts.length), Number.EPSILON / 2);
  let least = Infinity;
  for (let logLuck = LOG_LUCK.most; logLuck >= LOG_LUCK.least; logLuck -= LOG_LUCK.step) {
    let odds = Math.min(LUCK_POWER, parts.length) * Math.max(0, -logLuck);
    parts.forEach((part, j) => {
      const size = Math.hypot(Math.exp(logLuck) * sizes[j], Number.EPSILON / 2);
      odds += Math.log(size / noise) + ((part / size) ** 2 - 1) / 2;
    });
    least = Math.min(least, odds);
  }
  return least;
}
