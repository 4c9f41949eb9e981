// The approximate root-grouping algorithm (Su 6.2). Each iteration groups the roots, fits a
// decomposition to the groups, and nudges the roots towards equal power sums.
//
// Su stops once the fit is nearer to the input than the noise that he added. Here the job's tolerance
// plays that part; without one, the iteration ends when the roots stop moving. The answer is the
// nearest fit of any iteration.
import { NearpolyError, type DecompositionProblem, type Stopped } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { evaluate, rootDistance, rootsOfComposition } from "@nearpoly/polynomial";
import { componentsFrom, type Grouping } from "./clusters.js";
import { innerFromPowerSums } from "./inner.js";
import { adjustments, groupRoots } from "./phases.js";
import { reconstruct } from "./reconstruction.js";
import type { Task } from "./task.js";

/** Moves below this share of the largest step are the optimizer's own error. */
const AT_REST = 1e-5;
/** Su goes to 30. Far beyond that, the first phase ends at its time limit with nothing of use. */
const MAX_ROOTS = 200;

interface Approximation {
  /** Undefined if the optimizer gave no grouping at all. */
  grouping?: Grouping;
  stopped: Stopped;
  iterations: number;
}

export function groupApproximately(task: Task, problem: DecompositionProblem): Approximation {
  const { real, options, programs, run } = task;
  const { noise = "absolute", tolerance = 0 } = problem;
  let { roots } = task;
  if (roots.length > MAX_ROOTS) {
    const refusal = `Approximate root grouping takes up to ${MAX_ROOTS} roots, not ${roots.length}: choose the solver "root-assignment".`;
    if (problem.degreesGiven) throw new NearpolyError("unsupported", refusal);
    run.note(refusal);
    return { stopped: "stalled", iterations: 0 };
  }
  let labels: Int32Array | undefined;
  let best: { grouping?: Grouping; distance: number } = { distance: Infinity };
  let iterations = 0;
  const result = (stopped: Stopped): Approximation => ({
    grouping: best.grouping,
    stopped,
    iterations,
  });

  while (iterations < options.maxIterations) {
    // After one program has run out of time the rest would too, so its grouping stands.
    const regroups = !labels || (iterations % options.regroupEvery === 0 && !programs.timedOut);
    if (regroups) {
      const regrouped = groupRoots(task, roots);
      if (!labels || !programs.timedOut) labels = regrouped ?? labels;
    }
    if (!labels) return result("stalled");
    iterations++;

    const grouping = fitGroups(task, roots, labels);
    const { outer, inner } = componentsFrom(grouping, real);
    const distance = rootDistance(task.roots, rootsOfComposition(outer, inner), noise);
    if (distance < best.distance) best = { grouping, distance };
    if (distance <= tolerance) return result("converged");
    if (run.expired) return result("time-limit");

    const moves = adjustments(task, roots, labels);
    if (!moves) return result("stalled");
    if (moves.maxAbs() <= AT_REST * options.maxStep) return result("converged");
    roots = roots.plus(moves);
  }
  return result("iteration-limit");
}

/** Phase 2: the program (5.13), posed as changes to what the power sums give. */
function fitGroups(
  { groups, size, real, programs }: Task,
  roots: Vector,
  labels: Int32Array,
): Grouping {
  const inner = innerFromPowerSums(roots, groups, real);
  const outerRoots = Vector.zeros(groups);
  labels.forEach((group, k) =>
    outerRoots.set(group, outerRoots.get(group).plus(evaluate(inner, roots.get(k)).over(size))),
  );
  const rough = { inner, outerRoots, labels };
  return reconstruct(roots, rough, real, (program) => programs.solve(program));
}
