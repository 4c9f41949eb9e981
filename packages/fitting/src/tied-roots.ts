// Gauss–Newton with the multiplicities held fixed, after Zeng, "Computing multiple roots of inexact
// polynomials", 2005. A multiple root is ill-conditioned only against changes that split it.
//
// Each polynomial is modelled as p ≈ G q, with G = Π (x − zⱼ)^mⱼ over the tied roots alone, which
// several may share. Zeng iterates on every root; here the others stay inside q, which enters
// linearly, so that they need no start, may be as ill-conditioned as they like, and are free to turn
// from real to complex. The Jacobian has the columns xᵏ G and −mⱼ G q / (x − zⱼ). The residual is
// computed in double-double.
import type { Run } from "@nearpoly/core";
import {
  BlockToeplitzOperator,
  convolutionResidual,
  convolve,
  Vector,
  type Complex,
  type ExtendedVector,
} from "@nearpoly/kernels";
import {
  conjugatePartners,
  deflate,
  extendedProduct,
  newtonSteps,
  separationOf,
  symmetrised,
  type Polynomial,
} from "@nearpoly/polynomial";
import { fitDense, type DenseModel } from "./dense.js";
import { bandedJacobian, denseJacobian, matrixOf, type Jacobian } from "./jacobian.js";

/** Noise parts two roots by about their error. A pair this many times nearer is one root. */
const COLLAPSED = 10;
/** With more free roots than this, and more than there are tied ones, the banded QR is the faster. */
const FEW_FREE = 64;

export interface TiedRoots {
  roots: Vector;
  /** For each polynomial, how often it has each root. */
  counts: readonly (readonly number[])[];
}

export interface TiedRootsFit extends TiedRoots {
  /** They hold the other roots and the leading coefficients. */
  cofactors: Polynomial[];
  /** p − G q at the minimum, which no roots held in doubles quite attain. */
  changes: Vector[];
  /** The 2-norm of the weighted changes. */
  distance: number;
  conditions: number;
  /** Weighted; the cofactors' columns come first. */
  jacobian: Jacobian;
}

/** Undefined if the iteration does not settle, or the structure is not that of real polynomials. */
export function fitTiedRoots(
  polynomials: readonly Polynomial[],
  weights: readonly Float64Array[],
  start: TiedRoots,
  run: Run,
): TiedRootsFit | undefined {
  const { counts } = start;
  const isComplex = polynomials.some((p) => p.isComplex);
  const partners = conjugatePartners(start.roots);
  if (!isComplex && counts.some((own) => own.some((m, j) => m !== own[partners[j]]))) return;
  const lengths = polynomials.map((p, i) => counts[i].reduce((left, m) => left - m, p.length));
  const inField = (q: Vector): Vector => (isComplex ? q : q.realPart());
  const split = (unknowns: Vector): { cofactors: Polynomial[]; roots: Vector } => {
    const parts = unknowns.split([...lengths, start.roots.length]);
    return { cofactors: parts.slice(0, -1).map(inField), roots: parts[lengths.length] };
  };
  const isBanded = lengths.every(
    (length, i) => length > Math.max(FEW_FREE, polynomials[i].length / 2),
  );
  /** Each polynomial has the columns xᵏ G of its own, and then a share in each of the others. */
  const jacobianOf = (products: readonly Polynomial[], others: readonly Vector[][]): Jacobian => {
    const columns = new BlockToeplitzOperator(
      [...lengths, ...others.map(() => 1)],
      products.map((g, i) => ({
        weights: weights[i],
        filters: [
          ...lengths.map((_, own) => (own === i ? inField(g) : null)),
          ...others.map((column) => column[i]),
        ],
      })),
    );
    const border = others.map((_, j) => lengths.length + j);
    return isBanded ? bandedJacobian(columns, border) : denseJacobian(matrixOf(columns));
  };

  const at: DenseModel["at"] = (unknowns) => {
    const { cofactors, roots } = split(unknowns);
    const products = counts.map((own) => expand(roots, own));
    const residuals = products.map(({ high, low }, i) =>
      inField(
        convolutionResidual(polynomials[i], high, cofactors[i]).minus(convolve(low, cofactors[i])),
      ),
    );
    const fitted = polynomials.map((p, i) => p.minus(residuals[i]));
    const slopesAt = (z: Complex, j: number): Vector[] =>
      fitted.map((p, i) => deflate(p, z).times(-counts[i][j]).resized(p.length));
    return {
      residual: Vector.concat(residuals.map((residual, i) => residual.weighted(weights[i]))),
      jacobian: () =>
        jacobianOf(
          products.map(({ high }) => high),
          roots.toArray().map(slopesAt),
        ),
    };
  };
  const constrain = (unknowns: Vector): Vector => {
    const { cofactors, roots } = split(unknowns);
    return isComplex ? unknowns : Vector.concat([...cofactors, symmetrised(roots, partners)]);
  };

  const products = counts.map((own) => expand(start.roots, own).high);
  const data = Vector.concat(polynomials.map((p, i) => p.weighted(weights[i])));
  const first = Vector.concat([jacobianOf(products, []).solve(data).change, start.roots]);
  const { unknowns, settled } = fitDense({ at, constrain }, first, run);
  if (!settled) return undefined;
  const { residual, jacobian } = settled;
  return {
    ...split(unknowns),
    counts,
    changes: inField(residual)
      .split(polynomials.map((p) => p.length))
      .map((part, i) => part.weighted(weights[i].map((weight) => 1 / weight))),
    distance: residual.norm(),
    conditions: data.length - unknowns.length,
    jacobian,
  };
}

/** The standard error of each tied root, under weighted noise of size 1. */
export function errorsOfTiedRoots({ jacobian, cofactors, roots }: TiedRootsFit): number[] {
  const first = cofactors.reduce((sum, q) => sum + q.length, 0);
  return Array.from(roots.re, (_, j) => {
    const unit = Vector.zeros(first + roots.length);
    unit.set(first + j, 1);
    return jacobian.standardError(unit);
  });
}

/** Whether another root has fallen onto a tied one. The fit is then that of a richer structure. */
export function hasCollapsed(fit: TiedRootsFit): boolean {
  const sigma = fit.distance / Math.sqrt(fit.conditions);
  const errors = errorsOfTiedRoots(fit);
  return fit.cofactors.some((q, i) =>
    newtonSteps(q, fit.roots).some((toFree, j) => {
      const z = fit.roots.get(j);
      const toTied = separationOf(z, fit.roots, (k) => k === j || fit.counts[i][k] === 0);
      const error = Math.max(sigma * errors[j], Math.sqrt(Number.EPSILON) * z.abs());
      return fit.counts[i][j] > 0 && !(error <= COLLAPSED * Math.min(toFree, toTied));
    }),
  );
}

/** G in double-double. The roots take turns, which keeps the partial products from swelling. */
function expand(roots: Vector, multiplicities: readonly number[]): ExtendedVector {
  const order = scattered(roots);
  const turns = Array.from({ length: Math.max(...multiplicities) }, (_, turn) =>
    order.filter((j) => multiplicities[j] > turn),
  );
  return extendedProduct(turns.flat().map((j) => Vector.of([roots.get(j).negated(), 1])));
}

/** The indices in an order in which every run goes evenly round the origin. */
function scattered(roots: Vector): number[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  return Array.from(roots.re.keys())
    .sort((a, b) => roots.get(a).angle() - roots.get(b).angle())
    .map((index, rank) => ({ index, place: (rank * golden) % 1 }))
    .sort((a, b) => a.place - b.place)
    .map(({ index }) => index);
}
