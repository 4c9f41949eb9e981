// All roots at once, by Aberth's iteration (Bini, "Numerical computation of polynomial zeros by means
// of Aberth's method", 1996). With the slope s = z p′(z) and the repulsion r = Σ z / (z − zⱼ), a root
// moves by the share δ = p(z) / (s − r p(z)) of itself. By Taylor's theorem, the value that is then left
// is at most |δ|² n (n + |r|) times the sum of the terms, which tells when to stop with no further sweep.
//
// Twins of a real polynomial move as one at first, which halves the work. Those that do not settle must
// part in the end, since they may stand for real roots.
import { modulus } from "../complex.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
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
const ROOTS_AT_ONCE = 1024;
/** Twins part after so many sweeps, or once fewer than this share of the roots still move. */
const TWINS_UNTIL = { sweeps: 8, share: 0.1 };

type Precision = keyof typeof PRECISIONS;

/** All on one scale: p(z), z p′(z) and Σ |aₖ zᵏ|. */
type Inspection = { values: Vector; slopes: Vector; sums: Float64Array };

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
    for (let sweep = 0; sweep < sweeps && moving.length > 0; sweep++) {
      if (sweep >= TWINS_UNTIL.sweeps || moving.length < TWINS_UNTIL.share * count)
        moving = swarm.parted(moving);
      const still: number[] = [];
      for (let first = 0; first < moving.length && goOn(); first += ROOTS_AT_ONCE) {
        const done = 1 - (moving.length - first + still.length) / count;
        spend(ROOTS_AT_ONCE * p.length, task, done);
        swarm.step(moving.slice(first, first + ROOTS_AT_ONCE), still);
      }
      moving = still;
    }
    return swarm.roots;
  });
}

class Swarm {
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly packed: PackedPoints;
  /** 1 at each root that follows the one before it. */
  private readonly twins: Uint8Array;
  private readonly slopeTerms: Vector;
  private readonly sizes: Float64Array;

  constructor(
    space: Workspace,
    private readonly p: Vector,
    starts: Vector,
    private readonly precision: Precision,
  ) {
    const { re, im } = starts.slice();
    [this.re, this.im] = [re, im ?? allocateDoubles(re.length)];
    this.packed = new PackedPoints(space, starts);
    this.twins = new Uint8Array(re.length + 1);
    [this.slopeTerms, this.sizes] = [timesExponents(p), p.magnitudes()];
  }

  /** Real, if they all are. */
  get roots(): Vector {
    return new Vector(this.re, this.im.some(Boolean) ? this.im : null);
  }

  /** Of the first so many, those that are no twins. */
  leaders(count: number): number[] {
    const [leaders, roots]: [number[], Vector] = [[], new Vector(this.re, this.im)];
    for (let k = 0; k < count; k++) {
      if (!this.p.isComplex && isTwin(roots, k)) this.twins[k] = 1;
      else leaders.push(k);
    }
    return leaders;
  }

  parted(leaders: readonly number[]): number[] {
    const all = leaders.flatMap((k) => (this.twins[k + 1] ? [k, k + 1] : k));
    this.twins.fill(0);
    return all;
  }

  /** Moves each of these once, and adds those that need another step to `moving`. */
  step(indices: readonly number[], moving: number[]): void {
    const before = picked(new Vector(this.re, this.im), indices);
    const doubtful = this.moveAll(indices, this.inspect(before), moving);
    if (doubtful.length === 0) return;
    // Among ill-conditioned roots a last step on rounding errors could land anywhere.
    const moved = doubtful.map((i) => indices[i]);
    const { values, sums } = this.inspect(picked(new Vector(this.re, this.im), moved));
    doubtful.forEach((i, j) => {
      const { re, im } = before.get(i);
      if (!(values.absAt(j) <= PRECISIONS[this.precision].rounding * sums[j]))
        this.move(moved[j], re, im);
    });
  }

  private inspect(points: Vector): Inspection {
    const { p, slopeTerms, sizes } = this;
    return atPoints(points, (at) =>
      this.precision === "double"
        ? { values: at.values(p), slopes: at.values(slopeTerms), sums: at.sums(sizes) }
        : { values: at.preciseValues(p), slopes: at.preciseSlopes(p), sums: at.sums(sizes) },
    );
  }

  /** Returns the places of those whose value was lost in rounding, and whose step was not small. */
  private moveAll(
    indices: readonly number[],
    { values, slopes, sums }: Inspection,
    moving: number[],
  ): number[] {
    const { re, im, packed } = this;
    const { rounding } = PRECISIONS[this.precision];
    const [valuesIm, slopesIm] = [values.im as Float64Array, slopes.im as Float64Array];
    const n = re.length;
    const doubtful: number[] = [];
    // In plain numbers: objects would cost more than the sums do, until the engine has compiled this.
    for (let i = 0; i < indices.length; i++) {
      const k = indices[i];
      const x = re[k];
      const y = im[k];
      const r = packed.repulsion(x, y);
      const valueRe = values.re[i] / sums[i];
      const valueIm = valuesIm[i] / sums[i];
      const slopeRe = slopes.re[i] / sums[i];
      const slopeIm = slopesIm[i] / sums[i];
      const belowRe = slopeRe - (r[0] * valueRe - r[1] * valueIm);
      const belowIm = slopeIm - (r[0] * valueIm + r[1] * valueRe);
      const below = belowRe * belowRe + belowIm * belowIm;
      const shareRe = (valueRe * belowRe + valueIm * belowIm) / below;
      const shareIm = (valueIm * belowRe - valueRe * belowIm) / below;
      this.move(k, x - (x * shareRe - y * shareIm), y - (x * shareIm + y * shareRe));

      const square = shareRe * shareRe + shareIm * shareIm;
      const left = square * n * (n + modulus(r[0], r[1]));
      if (left <= rounding || left <= BELOW_LAST_DIGIT * modulus(slopeRe, slopeIm)) continue;
      if (modulus(valueRe, valueIm) <= rounding) doubtful.push(i);
      else if (!(square <= Number.EPSILON ** 2)) moving.push(k);
    }
    return doubtful;
  }

  private move(k: number, x: number, y: number): void {
    const size = Math.abs(x) + Math.abs(y);
    if (!(size > 0 && size < Infinity)) return;
    const hasTwin = this.twins[k + 1] === 1;
    this.packed.set(k, (this.re[k] = x), (this.im[k] = hasTwin ? Math.abs(y) : y));
    if (hasTwin) this.packed.set(k + 1, (this.re[k + 1] = x), (this.im[k + 1] = -Math.abs(y)));
  }
}
