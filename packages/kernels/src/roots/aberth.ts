// All roots at once, by Aberth's iteration (Bini, "Numerical computation of polynomial zeros by means
// of Aberth's method", 1996). With the slope s = z p′(z) and the repulsion r = Σ z / (z − zⱼ), a root
// moves by the share δ = p(z) / (s − r p(z)) of itself. By Taylor's theorem, the value that is then left
// is at most |δ|² n (n + |r|) times the sum of the terms, which tells when to stop with no further sweep.
//
// Twins of a real polynomial move as one at first, which halves the work. Those that do not settle must
// part in the end, since they may stand for real roots.
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { isTwin, PackedPoints } from "./points.js";
import { atPoints, timesExponents } from "./values.js";

const PRECISIONS = {
  // Simple roots take about six sweeps, and a multiple root gains a fixed share of a digit in each.
  double: { rounding: 4 * Number.EPSILON, sweeps: 500, task: "finding roots" },
  // A well-conditioned root needs one more. An exactly multiple one never settles.
  "double-double": { rounding: Number.EPSILON ** 2, sweeps: 60, task: "polishing roots" },
};
/** An error of this share of a root seldom changes how it rounds. */
const BELOW_LAST_DIGIT = Number.EPSILON / 1000;
/** So many roots are evaluated together, and then moved one by one. */
const ROOTS_AT_ONCE = 256;
/** Twins part after so many sweeps, or once fewer than this share of the roots still move. */
const TWINS_UNTIL = { sweeps: 8, share: 0.1 };

/** What the loop says of a root that has not settled. */
const [MOVING, IN_DOUBT] = [1, 2];

type Precision = keyof typeof PRECISIONS;

/** From these starts, none of them zero. Only the first `count` move, each until it has settled. */
export function aberth(
  p: Vector,
  starts: Vector,
  precision: Precision,
  count: number = starts.length,
  goOn: () => boolean = () => true,
): Vector {
  const { sweeps, task } = PRECISIONS[precision];
  return withWorkspace((space) => {
    const swarm = new Swarm(space, p, starts, precision);
    let moving = swarm.leaders(count);
    const total = moving.length;
    for (let sweep = 0; sweep < sweeps && moving.length > 0; sweep++) {
      if (sweep >= TWINS_UNTIL.sweeps || moving.length < TWINS_UNTIL.share * count)
        moving = swarm.parted(moving);
      const still: number[] = [];
      for (let first = 0; first < moving.length && goOn(); first += ROOTS_AT_ONCE) {
        const done = Math.max(0, 1 - (moving.length - first + still.length) / total);
        spend(10 * Math.min(ROOTS_AT_ONCE, moving.length) * p.length, task, done);
        still.push(...swarm.step(moving.slice(first, first + ROOTS_AT_ONCE)));
      }
      moving = still;
    }
    return swarm.roots;
  });
}

class Swarm {
  private readonly packed: PackedPoints;
  /** Of the row that marks each root that has a twin. */
  private readonly marks: number;
  private readonly slopeTerms: Vector;
  private readonly sizes: Float64Array;

  constructor(
    private readonly space: Workspace,
    private readonly p: Vector,
    private readonly starts: Vector,
    private readonly precision: Precision,
  ) {
    this.packed = new PackedPoints(space, starts);
    this.marks = this.packed.start + 2 * this.packed.stride;
    this.slopeTerms = timesExponents(p);
    this.sizes = p.magnitudes();
  }

  /** Real, if they all are. */
  get roots(): Vector {
    const { start, stride } = this.packed;
    const [re, im] = [start, start + stride].map((part) =>
      this.space.take(part, this.starts.length),
    );
    return new Vector(re, im.some(Boolean) ? im : null);
  }

  /** Of the first so many, those that are no twins. */
  leaders(count: number): number[] {
    const leaders: number[] = [];
    for (let k = 0; k < count; k++) {
      if (!this.p.isComplex && isTwin(this.starts, k)) this.space.heap[this.marks + k - 1] = 1;
      else leaders.push(k);
    }
    return leaders;
  }

  parted(leaders: readonly number[]): number[] {
    const { heap } = this.space;
    const all = leaders.flatMap((k) => (heap[this.marks + k] ? [k, k + 1] : k));
    heap.fill(0, this.marks, this.marks + this.packed.stride);
    return all;
  }

  /** Moves each of these once, and returns those that need another step. */
  step(indices: readonly number[]): number[] {
    const { start, stride } = this.packed;
    const { rounding } = PRECISIONS[this.precision];
    const before = this.pointsAt(indices);
    const { values, slopes, sums } = this.inspect(before);
    const states = withWorkspace((space) => {
      const { length } = indices;
      const rows = space.allocate(6 * length);
      [indices, values.re, values.im, slopes.re, slopes.im, sums].forEach((row, j) =>
        space.heap.set(row ?? [], rows + j * length),
      );
      space.loops.moveRoots(length, rows, start, stride, rounding, BELOW_LAST_DIGIT);
      return new Uint8Array(space.take(rows, length));
    });
    if (states.includes(IN_DOUBT)) this.undoDoubtful(indices, states, before);
    return indices.filter((_, i) => states[i] === MOVING);
  }

  /** Among ill-conditioned roots a last step on rounding errors could land anywhere. */
  private undoDoubtful(indices: readonly number[], states: Uint8Array, before: Vector): void {
    const doubtful = [...states.keys()].filter((i) => states[i] === IN_DOUBT);
    const { values, sums } = this.inspect(this.pointsAt(doubtful.map((i) => indices[i])));
    doubtful.forEach((i, j) => {
      if (values.absAt(j) <= PRECISIONS[this.precision].rounding * sums[j]) return;
      const { re, im } = before.get(i);
      this.packed.set(indices[i], re, im);
      if (this.space.heap[this.marks + indices[i]]) this.packed.set(indices[i] + 1, re, -im);
    });
  }

  private pointsAt(indices: readonly number[]): Vector {
    const { start, stride } = this.packed;
    return withWorkspace((space) => {
      const slots = space.allocate(2 * indices.length);
      space.heap.set(indices, slots);
      const part = (from: number): Float64Array => {
        space.loops.gather(indices.length, slots, from, slots + indices.length, 1);
        return space.take(slots + indices.length, indices.length);
      };
      return new Vector(part(start), part(start + stride));
    });
  }

  /** All on one scale: p(z), z p′(z) and Σ |aₖ zᵏ|. */
  private inspect(points: Vector): { values: Vector; slopes: Vector; sums: Float64Array } {
    const { p, slopeTerms, sizes } = this;
    return atPoints(p, points, (at) =>
      this.precision === "double"
        ? { values: at.values(p), slopes: at.values(slopeTerms), sums: at.sums(sizes) }
        : { values: at.preciseValues(p), slopes: at.preciseSlopes(p), sums: at.sums(sizes) },
    );
  }
}
