// Multiplicity structures worth a fit. Nothing here is trusted: the judge decides.
import { convolve, leastSquares, Matrix, ToeplitzOperator, Vector } from "@nearpoly/kernels";
import {
  byCost,
  degreeOf,
  derivative,
  envelope,
  evaluate,
  fromRoots,
  logEnvelope,
  misfitAt,
  rootsOf,
  type Cluster,
  type Polynomial,
} from "@nearpoly/polynomial";

/** A residue farther than this from a whole number is no multiplicity. */
const RESIDUE_SLACK = 0.35;
/** Beyond this cost, only the cheapest cluster is tried, as a runner-up. */
const COSTLIEST_CLUSTER = 1e-2;
/** Conjugate clusters cost the same, but for rounding. */
const SAME_COST = 1.001;

/** The roots of multiplicity 2 or more, and the search that found them. */
export interface Structure {
  roots: Vector;
  multiplicities: number[];
  answeredBy?: string;
}

/**
 * With p = d u and p′ = d v, the logarithmic derivative p′/p = Σ mⱼ / (x − zⱼ) is v/u. So the
 * distinct roots are those of u, and their multiplicities are the residues v/u′. This also finds
 * roots whose rings overlap.
 */
export function fromCofactors(
  degree: number,
  [u, v]: readonly Polynomial[],
): Structure | undefined {
  if (degreeOf(u) >= degree || u.absAt(degreeOf(u)) === 0) return undefined;
  const slope = derivative(u);
  const found = rootsOf(u)
    .toArray()
    .map((root) => {
      const residue = evaluate(v, root).over(evaluate(slope, root));
      return { root, residue, multiplicity: Math.round(residue.re) };
    })
    .filter(({ multiplicity }) => multiplicity >= 2);
  const total = found.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  const whole = found.every((z) => z.residue.minus(z.multiplicity).abs() <= RESIDUE_SLACK);
  if (!whole || total + degreeOf(u) - found.length !== degree) return undefined;
  return {
    roots: Vector.of(found.map(({ root }) => root)),
    multiplicities: found.map(({ multiplicity }) => multiplicity),
  };
}

/**
 * The cofactors for a given count of distinct roots, from p′ u = p v by least squares. That is only
 * the first step of a GCD solver, and so cheap enough to try for every count.
 */
export function linearCofactors(p: Polynomial, sizes: Float64Array, count: number): Polynomial[] {
  const rows = degreeOf(p) + count;
  const terms = Matrix.beside([
    new ToeplitzOperator(p.times(-1), count).toMatrix(),
    new ToeplitzOperator(derivative(p), count + 1).toMatrix(),
  ]);
  // Until u is known, the moduli of its roots are taken to be spread as those of p are.
  const logs = logEnvelope(p);
  const moduli = Vector.from(count, (j) => {
    const k = Math.floor(((j + 0.5) * degreeOf(p)) / count);
    return -Math.exp(logs[k] - logs[k + 1]);
  });
  let cofactors = [fromRoots(moduli)];
  for (let pass = 0; pass < 2; pass++) {
    const errors = convolve(derivative(new Vector(sizes)), new Vector(envelope(cofactors[0])));
    const a = terms.weighted(errors.re.map((error) => 1 / error));
    const lower = leastSquares(a.block(0, 0, rows, 2 * count), a.column(2 * count).times(-1));
    cofactors = [Vector.concat([lower.slice(count), Vector.of([1])]), lower.slice(0, count)];
  }
  return cofactors;
}

/**
 * Clusters of the computed roots, each taken for one root. This also finds a multiple root beside
 * simple ones so ill-conditioned that p and p′ have a near common divisor of almost any degree.
 */
export function fromClusters(
  clusters: readonly CostedCluster[],
  costliest: number = COSTLIEST_CLUSTER,
): Structure[] {
  const limit = Math.max(costliest, SAME_COST * cheapestOf(clusters));
  return byCost(clusters.filter(({ cost }) => cost <= limit)).map((chosen) => ({
    roots: Vector.of(chosen.map(({ centre }) => centre)),
    multiplicities: chosen.map(({ members }) => members.length),
  }));
}

export type CostedCluster = Cluster & { cost: number };

export function costedClusters(
  p: Polynomial,
  sizes: Float64Array,
  clusters: readonly Cluster[],
): CostedCluster[] {
  return clusters.map((each) => ({ ...each, cost: costOfMerging(p, sizes, each) }));
}

export function cheapestOf(clusters: readonly CostedCluster[]): number {
  return clusters.reduce((least, { cost }) => Math.min(least, cost), Infinity);
}

/** The largest change that any of p, p′, …, p^(m−2) needs to vanish at the centre. */
export function costOfMerging(
  p: Polynomial,
  sizes: Float64Array,
  { members, centre }: Omit<Cluster, "separation">,
): number {
  let cost = Number.EPSILON;
  let [q, qSizes] = [p, new Vector(sizes)];
  for (let order = 0; order <= members.length - 2; order++) {
    cost = Math.max(cost, misfitAt(q, qSizes.re, centre));
    [q, qSizes] = [q, qSizes].map((each) => derivative(each).over(each.length));
  }
  return cost;
}
