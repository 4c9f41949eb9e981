// Polynomials at many points. Outside the unit circle a value comes divided by zⁿ, as that of the
// reversal at 1 / z, so that it cannot overflow. Ratios of values are the same either way.
import { modulus, SAFE_SQUARES } from "../complex.js";
import { productError, productsError } from "../double-double.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { picked } from "./points.js";

/** A multiple of the eight that the loops take, and few enough to make a short slice at any degree. */
const POINTS_AT_ONCE = 64;
/** A slope that is a smaller share of its terms has fewer than ten digits in doubles. */
const FLAT = 1e-6;
/** The packed rows that follow those of x, y and their low parts. */
const [MODULI, SQUARES, RESULTS, GATHERED, SLOTS] = [4, 5, 6, 8, 9];

/** The work gets the points packed once, for p and any other polynomials that are real if p is. */
export function atPoints<Result>(
  p: Vector,
  points: Vector,
  work: (at: Evaluator) => Result,
): Result {
  return withWorkspace((space) => work(new Evaluator(space, points, !p.isComplex)));
}

export class Evaluator {
  private readonly stride: number;
  private readonly start: number;

  constructor(
    private readonly space: Workspace,
    private readonly points: Vector,
    sparesTwins: boolean,
  ) {
    const stride = (this.stride = 2 * ((points.length + 8) & ~7));
    this.start = space.allocate((SLOTS + 1) * stride);
    space.heap.set(points.re, this.row(RESULTS));
    if (points.im) space.heap.set(points.im, this.row(RESULTS + 1));
    space.loops.placePoints(
      points.length,
      this.row(RESULTS),
      this.row(SLOTS),
      this.start,
      stride,
      sparesTwins,
    );
  }

  values(p: Vector): Vector {
    return this.evaluated(p, "horner", 0);
  }

  /**
   * As if in double-double, of p + low (Graillat and Ménissier-Morain, "Compensated Horner scheme in
   * complex floating point arithmetic", 2008).
   */
  preciseValues(p: Vector, low?: Vector): Vector {
    this.packLowParts();
    return this.evaluated(p, "hornerExtended", 0, low);
  }

  /** z p′(z). It takes double-double only where doubles lose its digits. */
  preciseSlopes(p: Vector): Vector {
    const q = timesExponents(p);
    const [slopes, sums] = [this.values(q), this.sums(q.magnitudes())];
    const flat: number[] = [];
    for (let i = 0; i < sums.length; i++) if (slopes.absAt(i) < FLAT * sums[i]) flat.push(i);
    if (flat.length === 0) return slopes;
    const lost = (part: Float64Array): Float64Array => part.map((a, k) => productError(a, k));
    const low = new Vector(lost(p.re), p.im && lost(p.im));
    const precise = atPoints(q, picked(this.points, flat), (at) => at.preciseValues(q, low));
    flat.forEach((i, j) => slopes.set(i, precise.get(j)));
    return slopes;
  }

  /** Σ sizeₖ |z|ᵏ, which bounds a value and tells its rounding. */
  sums(sizes: Float64Array): Float64Array {
    return this.evaluated(new Vector(sizes), "hornerReal", MODULI).re;
  }

  /** ‖sizeₖ zᵏ‖₂: how far independent errors of these sizes move a value. */
  norms(sizes: Float64Array): Float64Array {
    const norms = this.evaluated(new Vector(sizes).weighted(sizes), "hornerReal", SQUARES).re;
    for (let i = 0; i < norms.length; i++) {
      const size = this.points.absAt(i);
      norms[i] =
        isSafe(norms[i]) && isSafe(size * size) ? Math.sqrt(norms[i]) : scaledNorm(sizes, size);
    }
    return norms;
  }

  private row(index: number): number {
    return this.start + index * this.stride;
  }

  /** What rounding took from w = 1 / z is w (1 − z w). */
  private packLowParts(): void {
    const { start, stride } = this;
    const { heap } = this.space;
    const { re, im } = this.points;
    for (let i = 0; i < re.length; i++) {
      const at = start + heap[this.row(SLOTS) + i];
      if (at < start + stride / 2) continue;
      const x = re[i];
      const y = im ? im[i] : 0;
      const u = heap[at];
      const v = heap[at + stride];
      const missRe = 1 - (x * u - y * v) - productsError(x, u, -y, v);
      const missIm = -(x * v + y * u) - productsError(x, v, y, u);
      // Splitting overflows near the largest double.
      heap[at + 2 * stride] = u * missRe - v * missIm || 0;
      heap[at + 3 * stride] = u * missIm + v * missRe || 0;
    }
  }

  private evaluated(
    p: Vector,
    loop: "horner" | "hornerExtended" | "hornerReal",
    row: number,
    low?: Vector,
  ): Vector {
    const { space, stride, points } = this;
    const [terms, out, slots] = [p.length, this.row(RESULTS), this.row(SLOTS)];
    const a = space.allocate(4 * terms);
    space.heap.set(p.re, a);
    if (p.im) space.heap.set(p.im, a + terms);
    if (low) space.heap.set(low.re, a + 2 * terms);
    if (low?.im) space.heap.set(low.im, a + 3 * terms);
    for (let side = 0; side < 2; side++) {
      const end = space.heap[slots + points.length + side];
      const highest = side === 0 ? a + terms - 1 : a;
      for (let slot = (side * stride) / 2; slot < end; slot += POINTS_AT_ONCE) {
        const count = Math.min(POINTS_AT_ONCE, end - slot);
        spend((loop === "hornerExtended" ? 20 : 2) * count * terms);
        space.loops[loop](
          count,
          terms,
          highest,
          2 * side - 1,
          this.row(row) + slot,
          out + slot,
          stride,
        );
      }
    }
    const isComplex = loop !== "hornerReal" && (p.isComplex || points.isComplex);
    return new Vector(this.gathered(out, 1), isComplex ? this.gathered(out + stride, -1) : null);
  }

  /** A twin gets this multiple of the result before it. */
  private gathered(from: number, sign: number): Float64Array {
    const { space, points } = this;
    space.loops.gather(points.length, this.row(SLOTS), from, this.row(GATHERED), sign);
    return space.take(this.row(GATHERED), points.length);
  }
}

/** x p′(x) */
export function timesExponents(p: Vector): Vector {
  const exponents = allocateDoubles(p.length);
  for (let k = 0; k < exponents.length; k++) exponents[k] = k;
  return p.weighted(exponents);
}

function isSafe(square: number): boolean {
  return square > SAFE_SQUARES.min && square < SAFE_SQUARES.max;
}

/** The slow way, where squares leave the range of doubles. */
function scaledNorm(sizes: Float64Array, size: number): number {
  spend(20 * sizes.length);
  const x = Math.min(size, 1 / size);
  const step = (norm: number, term: number): number => modulus(norm * x, term);
  return size > 1 ? sizes.reduce(step, 0) : sizes.reduceRight(step, 0);
}
