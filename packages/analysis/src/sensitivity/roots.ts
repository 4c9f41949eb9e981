// The sensitivities among the roots of f, the coefficients of g and the roots of h (Su, 4.1.2).
//
// Each root a of f has a group of roots z of h, with g(z) = a, so Δz = (Δa − Δg(z)) / g′(z). For Δa
// the groups are independent, and one has the gain Σ 1 / |g′(z)|². For Δg the map is his matrix Q W.
//
// Su assumes g′(z) ≠ 0. Where z is an m-fold root of g − a, it moves as the m-th root of a change,
// so both sensitivities of composing are unbounded. Those of decomposing ask for the least movement,
// and stay finite: Δa is then confined to other groups, and Δg to changes that keep the m roots
// together, Δg(z) = … = Δg⁽ᵐ⁻²⁾(z) = 0, under which each moves by −Δg⁽ᵐ⁻¹⁾(z) / g⁽ᵐ⁾(z).
import { Complex, Matrix, svd, Vector } from "@nearpoly/kernels";
import type { Components, Polynomial } from "@nearpoly/polynomial";
import { magnificationOf } from "../magnification.js";
import { repeatedRoots, type RepeatedRoot } from "../repeated-roots.js";

const REASONS = {
  repeatedInGroup:
    "The composition has a repeated root at which the inner polynomial's derivative vanishes, to within rounding: a small change moves it out of all proportion.",
  composedAtZero:
    "The composition's roots are all zero, so any change in them is infinite in proportion.",
  outerAtZero:
    "The outer polynomial's roots are all zero, so any change in them is infinite in proportion.",
  oneGroup:
    "The outer polynomial has one distinct root, so the inner one can be scaled about it without moving any root of the composition.",
};

export type OfRoots =
  | "outerRootsToComposedRoots"
  | "innerToComposedRoots"
  | "composedRootsToOuterRoots"
  | "composedRootsToInner";

export interface RootSensitivities {
  /** NaN where both changes are relative to roots that are all zero. */
  values: Record<OfRoots, number | "unbounded">;
  /** Why one is unbounded. */
  notes: string[];
}

export function rootSensitivities({ outer, inner }: Components): RootSensitivities {
  const outerRoots = repeatedRoots(outer);
  const groups = outerRoots.map(({ root, error }) =>
    repeatedRoots(inner.minus(Vector.of([root])), error),
  );
  const movements = groups.map((group) => group.map((root) => movementOf(inner, root)));
  const gains = movements.map((group) =>
    group.some(({ constraints }) => constraints.length > 0)
      ? Infinity
      : Vector.of(group.map(({ row }) => row.get(0))).norm(),
  );

  // A repeated root of f repeats its whole group.
  const repeats = outerRoots.map(({ multiplicity }) => Math.sqrt(multiplicity));
  const rows = movements.flatMap((group, i) => group.map(({ row }) => row.times(repeats[i])));
  const constraints = movements.flat().flatMap((movement) => movement.constraints);
  const qw = magnificationOf(restricted(rows, constraints));

  const outerSize = sizeOf(outerRoots);
  const composedSize = Vector.of(groups.map((group, i) => sizeOf(group) * repeats[i])).norm();
  const outerShare = outerSize / composedSize;
  const innerShare = inner.norm() / composedSize;
  const values: RootSensitivities["values"] = {
    outerRootsToComposedRoots: (Math.max(...gains) * outerShare) ** 2, // (4.22)
    innerToComposedRoots: (qw.most * innerShare) ** 2, // (4.27)
    composedRootsToOuterRoots: (Math.min(...gains) * outerShare) ** -2, // (4.23)
    composedRootsToInner: (qw.least * innerShare) ** -2, // (4.28)
  };

  // Where the formulas divide by zero. If all the composition's roots are zero, 0 / 0 may remain.
  const notes: string[] = [];
  if (constraints.length > 0 || composedSize === 0) {
    values.innerToComposedRoots = "unbounded";
    if (outerSize > 0) values.outerRootsToComposedRoots = "unbounded";
    notes.push(constraints.length > 0 ? REASONS.repeatedInGroup : REASONS.composedAtZero);
  }
  if (outerSize === 0 && composedSize > 0) {
    values.outerRootsToComposedRoots = 0;
    values.composedRootsToOuterRoots = "unbounded";
    notes.push(REASONS.outerAtZero);
  }
  if (outerRoots.length === 1 && composedSize > 0) {
    values.composedRootsToInner = "unbounded";
    notes.push(REASONS.oneGroup);
  }
  return { values, notes };
}

/** The 2-norm of the roots, each counted as often as it occurs. */
function sizeOf(roots: RepeatedRoot[]): number {
  return Vector.of(
    roots.map(({ root, multiplicity }) => root.abs() * Math.sqrt(multiplicity)),
  ).norm();
}

/** The row of Q W for this root, and the rows that Δg must annul to keep it whole. */
function movementOf(
  inner: Polynomial,
  { root, multiplicity: m }: RepeatedRoot,
): { row: Vector; constraints: Vector[] } {
  // Row k takes coefficients to the k-th derivative at the root, all over a common factor that
  // keeps the powers of a large root in range.
  const unit = Math.max(1, root.abs());
  const powers = inner.map((_, j) =>
    root
      .over(unit)
      .pow(j)
      .times(unit ** (j + 1 - inner.length)),
  );
  const rows = [powers];
  for (let k = 0; k < m; k++) {
    rows.push(powers.map((_, j) => (j === 0 ? new Complex(0) : rows[k].get(j - 1).times(j))));
  }
  const slope = rows[m].conjugate().dot(inner);
  return { row: rows[m - 1].over(slope).times(Math.sqrt(m)), constraints: rows.slice(0, m - 1) };
}

/** The matrix of these rows, on an orthonormal basis of the vectors that meet the constraints. */
function restricted(rows: Vector[], constraints: Vector[]): Matrix {
  const matrixOf = (list: Vector[]): Matrix =>
    Matrix.fromColumns(list.map((row) => row.conjugate())).adjoint();
  // Householder QR keeps the light rows accurate when the heavy ones come first.
  const matrix = matrixOf(rows.toSorted((a, b) => b.maxAbs() - a.maxAbs()));
  if (constraints.length === 0) return matrix;
  const { vectors } = svd(matrixOf(constraints.map((row) => row.over(row.norm()))));
  const free = vectors.columns - constraints.length;
  return matrix.times(vectors.block(0, constraints.length, vectors.rows, free));
}
