// Decomposition from roots by balanced assignment. The roots of f(g) are those of g − a for each
// root a of f. The solver looks for the g, the outer roots and the grouping that move
// the given roots least, under each noise model that is open, and judges the fit against chance.
import {
  NearpolyError,
  type DecompositionCandidate,
  type DecompositionProblem,
  type Run,
} from "@nearpoly/core";
import { CHANCE_SPACINGS, conditionsOf, spacingOf } from "@nearpoly/evidence";
import { Vector } from "@nearpoly/kernels";
import { symmetrised, timesPower, type Noise } from "@nearpoly/polynomial";
import { cloudOf, componentsOf, type Cloud } from "./cloud.js";
import { search, type Found } from "./search.js";

/** How often structureless roots may pass. For an unknown split it only steers the search. */
const FALSE_ALARMS = { given: 1e-2, unknown: 5e-4 };
/** Attempts at most at a split that is probably wrong, and how far above chance they may end. */
const PROBES = 3;
const WITHIN_REACH = 1.2;
/** Relative noise is chosen when it is likelier than absolute noise by e to this power. */
const EVIDENCE_FOR_RELATIVE = 6;
/** Moduli within this ratio make the two models alike, by how the absolute one fitted. */
const ALIKE = { noisy: 3, unfitted: 30, exact: 1e4 };
/** Restarts share about this many multiplications, within these counts. */
const RESTARTS = { work: 2e7, least: 6, most: 60 };

interface Outcome extends Found {
  cloud: Cloud;
  spacing: number;
  byChance: boolean;
}

export function decomposeRoots(
  problem: DecompositionProblem,
  maxStarts: number | undefined,
  run: Run,
): DecompositionCandidate {
  const { data, outerDegree, innerDegree, degreesGiven, tolerance = 0 } = problem;
  const affordable = Math.round(RESTARTS.work / (data.length * (innerDegree + outerDegree) ** 2));
  const attempts = maxStarts ?? Math.max(RESTARTS.least, Math.min(RESTARTS.most, affordable));

  const probes = Math.max(1, Math.min(PROBES, affordable));

  function solve(noise: Noise): Outcome {
    const cloud = cloudOf(problem, noise);
    const spacing = spacingOf(data, outerDegree, noise);
    const rate = degreesGiven ? FALSE_ALARMS.given : FALSE_ALARMS.unknown;
    const chance = CHANCE_SPACINGS * spacing * rate ** (1 / conditionsOf(problem));
    const hopeless = degreesGiven ? Infinity : WITHIN_REACH * Math.max(chance, tolerance);
    const found = search(cloud, { attempts, probes, hopeless }, run);
    return { ...found, cloud, spacing, byChance: !found.exact && !(found.distance <= chance) };
  }

  let best = solve(problem.noise ?? "absolute");
  if (!problem.noise && !run.expired) {
    const moduli = data.magnitudes().filter(Boolean).sort();
    const alike = best.exact ? ALIKE.exact : best.byChance ? ALIKE.unfitted : ALIKE.noisy;
    if (moduli[moduli.length - 1] > moduli[0] * alike) {
      const relative = solve("relative");
      if (prefersRelative(best, relative)) best = relative;
    }
  }
  const { cloud, inner, outerRoots } = best;
  const components = componentsOf(cloud, {
    inner,
    outerRoots: cloud.real ? symmetrised(outerRoots) : outerRoots,
  });
  if (!components && !best.byChance) {
    throw new NearpolyError(
      "unsupported",
      `These ${data.length} roots decompose, but the coefficients are beyond the range of double precision: give the roots in a unit that brings them nearer to 1.`,
    );
  }
  // A fit that failed altogether gives way to xⁿ, whose root distance is 1.
  const power = (degree: number): Vector => timesPower(Vector.of([1]), degree);
  return {
    ...(components && (best.distance < 1 || run.expired)
      ? components
      : { outer: power(outerDegree), inner: power(innerDegree) }),
    noise: cloud.noise,
    byChance: degreesGiven && best.byChance,
    stopped: run.expired ? "time-limit" : best.stopped,
    iterations: best.attempts,
    details: { spacing: best.spacing, misfit: best.distance },
  };
}

/**
 * Compares Gaussian likelihoods. A relative fit spends its M + N − 1 parameters on the smallest
 * roots, so only the others bear witness to the size of the noise.
 */
function prefersRelative(absolute: Outcome, relative: Outcome): boolean {
  if (relative.byChance) return false;
  if (absolute.byChance || relative.exact) return true;
  const { sizes, outerDegree, innerDegree } = relative.cloud;
  const witnesses = sizes
    .slice()
    .sort()
    .subarray(outerDegree + innerDegree - 1);
  const logSize = witnesses.reduce((sum, size) => sum + Math.log(size), 0) / witnesses.length;
  const logRatio =
    Math.log((absolute.distance * absolute.cloud.sizes[0]) / relative.distance) - logSize;
  return conditionsOf(relative.cloud) * logRatio > EVIDENCE_FOR_RELATIVE;
}
