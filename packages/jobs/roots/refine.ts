// Gauss–Newton with the multiplicities held fixed, after Zeng, "Computing multiple roots of inexact
// polynomials", 2005. A multiple root is ill-conditioned only against changes that split it.
//
// The model is p ≈ G q, with G = Π (x − zⱼ)^mⱼ over the multiple roots alone. Zeng iterates on every
// root; here the simple ones stay inside q, which enters linearly, so that they need no start, may
// be as ill-conditioned as they like, and are free to turn from real to complex. The Jacobian has
// the columns xᵏ G and −mⱼ G q / (x − zⱼ). The residual is computed in double-double.
import type { Run } from "@nearpoly/core";
import { inverses, type Misfit } from "@nearpoly/evidence";
import { fitDense, type DenseModel } from "@nearpoly/fitting";
import {
  convolutionResidual,
  convolve,
  leastSquares,
  Matrix,
  ToeplitzOperator,
  Vector,
  type Complex,
  type ExtendedVector,
} from "@nearpoly/kernels";
import {
  conjugatePartners,
  deflate,
  extendedProduct,
  symmetrised,
  type Polynomial,
} from "@nearpoly/polynomial";

/** The roots of multiplicity 2 or more. */
export interface Structure {
  roots: Vector;
  multiplicities: number[];
}

export interface RootFit extends Structure, Misfit {
  /** Holds the simple roots and the leading coefficient. */
  cofactor: Polynomial;
  /** p − G q at the minimum, which no roots held in doubles quite attain. */
  change: Vector;
  /** Weighted; the cofactor's columns come first. */
  jacobian: Matrix;
}

/** Undefined if the iteration does not settle, or the structure is not that of a real p. */
export function refineRoots(
  p: Polynomial,
  sizes: Float64Array,
  start: Structure,
  run: Run,
): RootFit | undefined {
  const { multiplicities } = start;
  const weights = inverses(sizes);
  const partners = conjugatePartners(start.roots);
  if (!p.isComplex && multiplicities.some((m, j) => m !== multiplicities[partners[j]])) return;
  const length = multiplicities.reduce((left, m) => left - m, p.length);
  const split = (unknowns: Vector): Vector[] => unknowns.split([length, multiplicities.length]);
  const inField = (q: Vector): Vector => (p.isComplex ? q : q.realPart());
  const shiftsOf = (g: Polynomial): Matrix =>
    new ToeplitzOperator(inField(g), length).toMatrix().weighted(weights);

  const at: DenseModel["at"] = (unknowns) => {
    const [parts, roots] = split(unknowns);
    const q = inField(parts);
    const { high, low } = expand({ roots, multiplicities });
    const residual = inField(convolutionResidual(p, high, q).minus(convolve(low, q)));
    const slopeAt = (z: Complex, j: number): Vector =>
      deflate(p.minus(residual), z).times(-multiplicities[j]).resized(p.length);
    const slopes = (): Matrix => Matrix.fromColumns(roots.toArray().map(slopeAt));
    return {
      residual: residual.weighted(weights),
      jacobian: () => Matrix.beside([shiftsOf(high), slopes().weighted(weights)]),
    };
  };
  const constrain = (unknowns: Vector): Vector => {
    const [q, roots] = split(unknowns);
    return p.isComplex ? unknowns : Vector.concat([q.realPart(), symmetrised(roots, partners)]);
  };

  const first = leastSquares(shiftsOf(expand(start).high), p.weighted(weights));
  const { unknowns, settled } = fitDense(
    { at, constrain },
    Vector.concat([first, start.roots]),
    run,
  );
  if (!settled) return undefined;
  const [cofactor, roots] = split(unknowns);
  return {
    roots,
    multiplicities,
    cofactor: inField(cofactor),
    change: inField(settled.residual).weighted(sizes),
    jacobian: settled.jacobian,
    misfit: settled.residual.norm(),
    conditions: p.length - length - multiplicities.length,
  };
}

/** G in double-double. The roots take turns, which keeps the partial products from swelling. */
function expand({ roots, multiplicities }: Structure): ExtendedVector {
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
