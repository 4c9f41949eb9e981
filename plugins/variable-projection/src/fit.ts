// Variable projection (Golub and Pereyra, "The differentiation of pseudo-inverses and nonlinear
// least squares problems whose variables separate", 1973). Given g, the best f is a linear least-
// squares fit in the powers of g, so only g is searched for, by Levenberg–Marquardt steps.
//
// A change δg moves f(g) by f′(g) δg. In the QR factorisation of the weighted columns
//
//   [ g, …, gᴹ | x f′(g), …, xᴺ f′(g) | h ],
//
// the middle block R₂₂ of R is what those moves can do that no change of f can, and the entries c
// beside it are the residual's share in them. The step solves min ‖R₂₂ δ − c‖² + λ² ‖δ / scales‖².
// With λ in proportion to the distance, g moves only in directions that the data can tell from the
// misfit, and convergence on exact data stays quadratic.
import type { Stopped } from "@nearpoly/core";
import { minimise, ridgeSolution, type Damping, type Policy, type Step } from "@nearpoly/fitting";
import { Matrix, solveUpper, triangularFactor, Vector } from "@nearpoly/kernels";
import {
  leadingOf,
  monic,
  powersOf,
  scaleVariable,
  type Components,
  type Polynomial,
} from "@nearpoly/polynomial";
import { stepCost, type Target } from "./target.js";

/** λ over the distance: at first, and where a step is too short to matter. */
const DAMPING: Damping = { first: 1, least: 0, retry: 1, most: 1e4, up: 4, down: 3 };
/** A start is dropped when this many more steps like its last would not overtake the best fit. */
const PATIENCE = 4;

export interface Fit extends Components {
  powers: Polynomial[];
  /** Infinite where the powers overflow. */
  distance: number;
  stopped?: Stopped;
}

export interface Limits extends Pick<Policy, "maxSteps" | "leastGain" | "goal"> {
  /** The distance to beat. */
  rival?: number;
}

/** The best outer polynomial for this inner one. Powers that reach no fitted row get zero. */
export function project(target: Target, inner: Polynomial): Fit {
  const powers = powersOf(inner, target.outerDegree);
  const lowest = lowestPower(target);
  const count = powers.length - lowest;
  const r = triangularFactor(weightedColumns(target, powers.slice(lowest), [], target.h));
  const distance = r.get(count, count).abs();
  // With its corner set to 1, R maps (f, −1) to (0, −1): no block of it need be copied.
  r.set(count, count, 1);
  const image = Vector.zeros(count + 1);
  image.set(count, -1);
  const fitted = solveUpper(r, image).slice(0, count);
  const outer = target.h.slice(0, 1).resized(powers.length);
  outer.setSlice(lowest, fitted);
  target.effort.operations += stepCost(target);
  return {
    outer,
    inner,
    powers,
    distance: distance >= 0 && outer.isFinite() ? distance : Infinity,
  };
}

/** Levenberg–Marquardt steps from this fit, each to a shorter distance. */
export function polish(target: Target, start: Fit, limits: Limits): Fit {
  const { maxSteps, leastGain, goal = Number.EPSILON, rival = Infinity } = limits;
  const stepFrom = (fit: Fit): Step<Fit> => {
    const { distance } = fit;
    const { free, block, share } = localModel(target, fit);
    return {
      predicted: distance * (1 - (share.norm() / distance) ** 2 / 2),
      to(damping) {
        const lambda = damping * distance;
        const change = ridgeSolution(block, share, (j) => lambda / target.scales[free[j]]);
        return project(target, moved(fit.inner, free, change));
      },
    };
  };
  const isHopeless: Policy["isHopeless"] = (distance, gain, steps) =>
    steps > 1 && distance * (1 - PATIENCE * gain) > rival;
  const policy = { maxSteps, leastGain, goal, damping: DAMPING, isHopeless };
  const { point, stopped } = minimise(start, stepFrom, policy, target.effort.run);
  return { ...point, stopped };
}

/** What the rows say of a small change in the free coefficients of g: R₂₂ δ ≈ c. */
export interface LocalModel {
  free: number[];
  block: Matrix;
  share: Vector;
}

export function localModel(target: Target, fit: Fit): LocalModel {
  const free = freePowers(target, fit.inner);
  const r = triangularFactor(linearised(target, fit, free, target.h));
  const [first, last] = [r.columns - free.length - 1, r.columns - 1];
  target.effort.iterations++;
  target.effort.operations += stepCost(target);
  return {
    free,
    block: r.block(first, first, free.length, free.length),
    share: r.column(last).slice(first, last),
  };
}

/** The nearest fit may have lost the leading term of g. It gets one too small to matter. */
export function withMonicInner({ outer, inner }: Components): Components {
  const full = inner.slice();
  if (leadingOf(full).abs() === 0) full.set(full.length - 1, Number.EPSILON * inner.maxAbs());
  return { outer: scaleVariable(outer, leadingOf(full)), inner: monic(full) };
}

/** A copy of g, with the changes added to its coefficients of these powers. */
export function moved(inner: Polynomial, powers: number[], changes: Vector): Polynomial {
  const result = inner.slice();
  powers.forEach((power, j) => result.set(power, result.get(power).plus(changes.get(j))));
  return result;
}

/** f absorbs the scale of g, so one coefficient stays: the largest, as the leading one may vanish. */
export function freePowers({ scales }: Target, inner: Polynomial): number[] {
  const powers = Array.from({ length: inner.length - 1 }, (_, j) => j + 1);
  const size = (power: number): number => inner.absAt(power) / scales[power];
  const held = powers.reduce((best, power) => (size(power) > size(best) ? power : best));
  return powers.filter((power) => power !== held);
}

/** The weighted derivatives of f(g) by the coefficients of f and the free ones of g, then `last`. */
export function linearised(
  target: Target,
  fit: Pick<Fit, "outer" | "powers">,
  free: number[],
  last: Vector,
): Matrix {
  const { outer, powers } = fit;
  const slope = Vector.zeros(target.h.length - target.innerDegree);
  for (let j = 1; j < outer.length; j++) slope.addScaled(outer.get(j).times(j), powers[j - 1]);
  const shifted = free.map((power): Shifted => [slope, power]);
  return weightedColumns(target, powers.slice(lowestPower(target)), shifted, last);
}

function lowestPower({ firstRow, innerDegree }: Target): number {
  return Math.ceil(firstRow / innerDegree);
}

/** xᵏ p */
type Shifted = [p: Polynomial, k: number];

function weightedColumns(
  target: Target,
  plain: Vector[],
  shifted: Shifted[],
  last: Vector,
): Matrix {
  const { firstRow, weights } = target;
  const rows = weights.length;
  const columns: Shifted[] = [...plain.map((p): Shifted => [p, 0]), ...shifted, [last, 0]];
  const matrix = new Matrix(rows, columns.length);
  const { entries } = matrix;
  if (columns.some(([p]) => p.isComplex)) entries.im = new Float64Array(entries.length);
  columns.forEach(([p, k], j) => {
    weigh(entries.re, j * rows, p.re, k - firstRow, weights);
    if (p.im && entries.im) weigh(entries.im, j * rows, p.im, k - firstRow, weights);
  });
  return matrix;
}

function weigh(
  into: Float64Array,
  offset: number,
  values: Float64Array,
  shift: number,
  weights: Float64Array,
): void {
  const end = Math.min(weights.length, values.length + shift);
  for (let i = Math.max(0, shift); i < end; i++) into[offset + i] = weights[i] * values[i - shift];
}
