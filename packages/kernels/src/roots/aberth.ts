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
import { isTwin, PackedPoints, picked } from "./points.js";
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
    let hasTwins = total < count;
    for (let sweep = 0; sweep < sweeps && moving.length > 0; sweep++) {
      if (hasTwins && (sweep >= TWINS_UNTIL.sweeps || moving.length < TWINS_UNTIL.share * count))
        [moving, hasTwins] = [swarm.parted(moving), false];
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
    const { length } = indices;
    const [moving, doubtful]: number[][] = [[], []];
    const before = withWorkspace((space) => {
      const rows = space.allocate(6 * length);
      const points = this.pointsAt(indices, rows);
      const { values, slopes, sums } = this.inspect(points);
      const { heap, loops } = space;
      [values.re, values.im, slopes.re, slopes.im, sums].forEach(
        (row, j) => row && heap.set(row, rows + (j + 1) * length),
      );
      loops.moveRoots(
        length,
        rows,
        start,
        stride,
        PRECISIONS[this.precision].rounding,
        BELOW_LAST_DIGIT,
      );
      for (let i = 0; i < length; i++) {
        if (heap[rows + i] === MOVING) moving.push(indices[i]);
        if (heap[rows + i] === IN_DOUBT) doubtful.push(i);
      }
      return points;
    });
    if (doubtful.length > 0)
      this.undoIfWorse(
        doubtful.map((i) => indices[i]),
        picked(before, doubtful),
      );
    return moving;
  }

  /** Among ill-conditioned roots a last step on rounding errors could land anywhere. */
  private undoIfWorse(indices: readonly number[], before: Vector): void {
    const { values, sums } = this.inspect(
      withWorkspace((space) => this.pointsAt(indices, space.allocate(2 * indices.length))),
    );
    indices.forEach((k, j) => {
      if (values.absAt(j) <= PRECISIONS[this.precision].rounding * sums[j]) return;
      const { re, im } = before.get(j);
      this.packed.set(k, re, im);
      if (this.space.heap[this.marks + k]) this.packed.set(k + 1, re, -im);
    });
  }

  /** It leaves the indices in the first of two rows, and uses the second. */
  private pointsAt(indices: readonly number[], rows: number): Vector {
    const { space, packed } = this;
    const { heap, loops } = space;
    const { length } = indices;
    for (let i = 0; i < length; i++) heap[rows + i] = indices[i];
    loops.gather(length, rows, packed.start, rows + length, 1);
    const re = space.take(rows + length, length);
    loops.gather(length, rows, packed.start + packed.stride, rows + length, 1);
    return new Vector(re, space.take(rows + length, length));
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
