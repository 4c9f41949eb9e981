// Where roots lie, before we see the digits. Each could be anywhere within about the spacing of its
// neighbours. But designers also put roots close together, or one close to the edge of stability,
// and then at any distance, evenly in its log. Such a place needs no structure to explain it.
import { gapBetween, type Complex, type Vector } from "@nearpoly/kernels";
import { distancesFrom, linkedGroups } from "@nearpoly/polynomial";
import { logSum } from "./judge.js";

/** A root's spacing is the distance to this neighbour, so that a close pair is no excuse for itself. */
const NEIGHBOUR = 3;
/**
 * How often a root belongs to a tight group: most designs have one group in ten at most, and a few,
 * such as flexible structures, are made of them.
 */
const DESIGNS = [
  { chance: 0.99, share: (count: number) => 0.1 / count },
  { chance: 0.01, share: () => 0.5 },
];
/** How often a tight group has one more root. */
const JOINS = 0.1;
/** How often a complex root is lightly damped. */
const LIGHTLY_DAMPED = 0.3;
/** The least distance that is chosen on purpose, over the spacing. */
const CLOSEST = 3e-5;
const SCALES = -Math.log(CLOSEST);

/** Farther neighbours count too, pro rata, so that a larger cluster is no excuse either. */
export function spacingAt(z: Complex, roots: Vector): number {
  const distances = distancesFrom(z, roots).sort();
  let spacing = distances.length > NEIGHBOUR ? 0 : Infinity;
  for (let k = NEIGHBOUR; k < distances.length; k++)
    spacing = Math.max(spacing, (distances[k] * NEIGHBOUR) / k);
  // A root's size is its only scale, where it has no neighbours.
  return Math.min(spacing || Infinity, 2 * z.abs());
}

/**
 * The log of how much likelier these distinct roots are, once some are placed on purpose. A root's
 * error blurs how near the edge it lies. So many more roots lie `far` from any other.
 */
export function logOnPurpose(
  roots: Vector,
  spacings: readonly number[],
  errors: ArrayLike<number>,
  far: number = 0,
): number {
  const gap = (j: number, k: number): number =>
    (2 * gapBetween(roots, j, k)) / (spacings[j] + spacings[k]);
  const shares = DESIGNS.map(({ share }) => share(roots.length + far));
  const lone = shares.map((share) => Math.log(1 - share));
  // For each root, the log of the gain of the largest group so far that holds it, under each design.
  const gains = spacings.map(() => lone);
  const groups = linkedGroups(roots.length, gap, 1, (members, { from, to, length }) => {
    const others = members.length - 1;
    const width = Math.max(CLOSEST, length * Math.min(others, NEIGHBOUR));
    const joined = shares.map((share, d) =>
      logSum([
        gains[from][d] + gains[to][d],
        Math.log(share / SCALES / JOINS) + others * Math.log(JOINS / width),
      ]),
    );
    for (const k of members) gains[k] = joined;
  });
  const ofGroups = DESIGNS.map(({ chance }, d) =>
    groups.reduce((sum, [k]) => sum + gains[k][d], Math.log(chance) + far * lone[d]),
  );
  return spacings.reduce(
    (sum, spacing, j) => sum + logDamping(roots.get(j), spacing, errors[j]),
    logSum(ofGroups),
  );
}

function logDamping(z: Complex, spacing: number, error: number): number {
  // Its conjugate says nothing more, and a real root has no damping.
  if (z.im <= Math.abs(z.re) * CLOSEST) return 0;
  const toEdge = Math.min(Math.abs(z.re), Math.abs(z.abs() - 1));
  const width = Math.max(toEdge, error) / Math.min(spacing, z.im) || 1;
  return Math.log(1 - LIGHTLY_DAMPED + LIGHTLY_DAMPED / SCALES / width);
}
