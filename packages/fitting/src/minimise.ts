// The one iteration behind every least-squares fit of our own. A problem says how far a point lies
// from the data, and where its linear model leads from there: by a dense, a banded or an iterative
// solve, as it likes. This owns the damping, the stopping, the best point so far and the clock.
import { unlessCutOff, type Run, type Stopped } from "@nearpoly/core";

/** After a step this small, the terms that the Jacobian leaves out are 1e-12 of the unknowns. */
const LINEAR_STEP = 1e-6;
/** A step this small changes only the last bits. */
const LAST_BITS = 4 * Number.EPSILON;

export interface Point {
  /** The norm of the weighted residual. Not finite where the model overflows. */
  distance: number;
}

/** A problem, linearised at one point. All but `to` only help to stop at the right time. */
export interface Step<P> {
  /** The more damping, the shorter the step. */
  to(damping: number): P;
  /** The distance that the linear model expects of the whole step. */
  predicted?: number;
  /** Of the whole step, relative to the unknowns. */
  size?: number;
  /** Distances that differ by less than this cannot be told apart. */
  resolution?: number;
}

/** It goes `up` after a step that fails, to `retry` at least, and `down` after one that succeeds. */
export interface Damping {
  first: number;
  least: number;
  most: number;
  up: number;
  down: number;
  retry?: number;
}

/** For Gauss–Newton steps that are divided by the damping: whole at first, and then halved. */
const HALVING: Damping = { first: 1, least: 1, most: 256, up: 2, down: Infinity };
export const UNDAMPED: Damping = { ...HALVING, most: 1 };

export interface Policy {
  maxSteps: number;
  /** The fit has converged once its last `window` steps gain less than this share of the distance. */
  leastGain: number;
  window?: number;
  /** A distance that is small enough. */
  goal?: number;
  damping?: Damping;
  /**
   * In a curved valley a whole step climbs before the next ones fall far. This many may climb, if
   * they promise to halve the distance; with Infinity, all may.
   */
  climbs?: number;
  /** A search's reason to drop a start, given the share that the last step gained. */
  isHopeless?(distance: number, gain: number, steps: number): boolean;
}

export interface Minimum<P, S> {
  point: P;
  /** The point's own; or, where its rounding hides that, what unrounded unknowns would reach. */
  distance: number;
  lastStep?: S;
  steps: number;
  stopped: Stopped;
}

export function minimise<P extends Point, S extends Step<P>>(
  start: P,
  linearise: (point: P) => S,
  policy: Policy,
  run: Run,
): Minimum<P, S> {
  const { maxSteps, leastGain, window = 1, goal = -Infinity, damping: schedule = HALVING } = policy;
  let { climbs = 0 } = policy;
  let [point, best] = [start, start];
  let [steps, damping, lastSize] = [0, schedule.first, Infinity];
  let lastStep: S | undefined;
  const history: number[] = [];
  const finish = (stopped: Stopped, distance = best.distance): Minimum<P, S> => ({
    point: best,
    distance,
    lastStep,
    steps,
    stopped,
  });
  if (!(start.distance < Infinity)) return finish("stalled", Infinity);
  return unlessCutOff(descend, () => finish("time-limit"));

  function descend(): Minimum<P, S> {
    while (best.distance > goal) {
      if (steps >= maxSteps) return finish("iteration-limit");
      if (run.expired) return finish("time-limit");
      steps++;
      const step = (lastStep = linearise(point));
      // What a problem leaves out is NaN, which fails every comparison below.
      const { predicted = NaN, size = NaN, resolution = 0 } = step;
      const promised = point.distance - predicted;
      if (promised + resolution < (leastGain / 2) * point.distance) break;
      let next = step.to(damping);

      if (next.distance <= resolution) {
        // The residual can no longer judge a step, but the steps converge for as long as they shrink.
        best = point = next;
        if (!(size > LAST_BITS && size <= lastSize / 2))
          return finish("converged", step.predicted ?? next.distance);
        lastSize = size;
        continue;
      }

      const isPromising = predicted < best.distance / 2;
      if (!(next.distance <= best.distance + resolution)) {
        const isWorthIt = isPromising || climbs === Infinity;
        const mayClimb = isWorthIt && next.distance < Infinity && climbs-- > 0;
        if (mayClimb || point !== best) {
          [point, climbs] = mayClimb ? [next, climbs] : [best, 0];
          continue;
        }
      }
      while (!(next.distance <= best.distance + resolution)) {
        if (run.expired) return finish("time-limit");
        damping = Math.max(schedule.up * damping, schedule.retry ?? 0);
        if (damping > schedule.most) break;
        next = step.to(damping);
      }
      if (!(next.distance <= best.distance)) return finish(isPromising ? "stalled" : "converged");
      damping = Math.max(schedule.least, damping / schedule.down);

      const gain = 1 - next.distance / best.distance;
      history.push(best.distance);
      best = point = next;
      const before = history.at(-window) ?? Infinity;
      if (best.distance + resolution / 2 > (1 - leastGain) * before) break;
      const unreached = best.distance - predicted;
      if (size < LINEAR_STEP && unreached < leastGain * best.distance + resolution / 2) break;
      if (policy.isHopeless?.(best.distance, gain, steps)) return finish("stalled");
    }
    return finish("converged");
  }
}
