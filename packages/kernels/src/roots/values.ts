// Polynomials at many points. Outside the unit circle a value comes divided by zⁿ, as that of the
// reversal at 1 / z, so that it cannot overflow. Ratios of values are the same either way.
import { modulus, SAFE_SQUARES } from "../complex.js";
import { productError, productsError } from "../double-double.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";
import { isTwin, picked } from "./points.js";

/** A multiple of the eight that the loops take, and few enough to make a short slice at any degree. */
const POINTS_AT_ONCE = 64;
/** A slope that is a smaller share of its terms has fewer than ten digits in doubles. */
const FLAT = 1e-6;

/** The work gets the points packed once, for any number of polynomials. */
export function atPoints<Result>(points: Vector, work: (at: Evaluator) => Result): Result {
  return withWorkspace((space) => work(new Evaluator(space, points)));
}

export class Evaluator {
  /** Of x, y, their low parts, the moduli, and two parts of a result. */
  private readonly stride: number;
  private readonly start: number;
  /** Inside the circle, and outside it: the first slot, the end of those that are no twins, and the end. */
  private readonly sides: [first: number, single: number, end: number][] = [];
  private readonly slots: Int32Array;

  constructor(
    private readonly space: Workspace,
    private readonly points: Vector,
  ) {
    this.stride = (points.length + 25) & ~1;
    this.start = space.allocate(7 * this.stride);
    this.slots = new Int32Array(points.length);
    let slot = 0;
    for (const isOutside of [false, true]) {
      const first = (slot + 7) & ~7;
      const single = this.pack(first, isOutside, false);
      this.sides.push([first, single, (slot = this.pack(single, isOutside, true))]);
    }
  }

  values(p: Vector): Vector {
    return this.evaluated(p, "horner");
  }

  /**
   * As if in double-double, of p + low (Graillat and Ménissier-Morain, "Compensated Horner scheme in
   * complex floating point arithmetic", 2008).
   */
  preciseValues(p: Vector, low?: Vector): Vector {
    this.packLowParts();
    return this.evaluated(p, "hornerExtended", low);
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
    const precise = atPoints(picked(this.points, flat), (at) => at.preciseValues(q, low));
    flat.forEach((i, j) => slopes.set(i, precise.get(j)));
    return slopes;
  }

  /** Σ sizeₖ |z|ᵏ, which bounds a value and tells its rounding. */
  sums(sizes: Float64Array): Float64Array {
    return this.evaluated(new Vector(sizes), "hornerReal").re;
  }

  /** ‖sizeₖ zᵏ‖₂: how far independent errors of these sizes move a value. */
  norms(sizes: Float64Array): Float64Array {
    const moduli = this.points.magnitudes();
    const norms = atPoints(new Vector(squared(moduli)), (at) => at.sums(squared(sizes)));
    for (let i = 0; i < norms.length; i++) {
      const isInRange = isSafe(norms[i]) && isSafe(moduli[i] * moduli[i]);
      norms[i] = isInRange ? Math.sqrt(norms[i]) : scaledNorm(sizes, moduli[i]);
    }
    return norms;
  }

  /** Puts z, or 1 / z, from this slot on. Returns the next free one. */
  private pack(slot: number, isOutside: boolean, twins: boolean): number {
    const { points, slots, start, stride } = this;
    const { heap } = this.space;
    const { re, im } = points;
    for (let i = 0; i < re.length; i++) {
      const y = im ? im[i] : 0;
      const size = modulus(re[i], y);
      if (size > 1 !== isOutside || isTwin(points, i) !== twins) continue;
      const at = start + (slots[i] = slot++);
      heap[at] = isOutside ? re[i] / size / size : re[i];
      heap[at + stride] = isOutside ? -y / size / size : y;
      heap[at + 4 * stride] = isOutside ? 1 / size : size;
    }
    return slot;
  }

  /** What rounding took from w = 1 / z is w (1 − z w). */
  private packLowParts(): void {
    const { slots, start, stride } = this;
    const { heap } = this.space;
    const { re, im } = this.points;
    for (let i = 0; i < re.length; i++) {
      if (slots[i] < this.sides[1][0]) continue;
      const at = start + slots[i];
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
    low?: Vector,
  ): Vector {
    const { stride } = this;
    const terms = p.length;
    const z = this.start + (loop === "hornerReal" ? 4 * stride : 0);
    const out = this.start + 5 * stride;
    withWorkspace((space) => {
      const a = space.allocate(4 * terms);
      [p.re, p.im, low?.re, low?.im].forEach(
        (part, j) => part && space.heap.set(part, a + j * terms),
      );
      this.sides.forEach(([first, single, whole], side) => {
        const end = p.isComplex ? whole : single;
        const [highest, step] = side === 0 ? [a + terms - 1, -1] : [a, 1];
        for (let slot = first; slot < end; slot += POINTS_AT_ONCE) {
          const count = Math.min(POINTS_AT_ONCE, end - slot);
          spend((loop === "hornerExtended" ? 20 : 2) * count * terms);
          space.loops[loop](count, terms, highest, step, z + slot, out + slot, stride);
        }
      });
    });
    return this.unpacked(
      out,
      !p.isComplex,
      loop !== "hornerReal" && (p.isComplex || this.points.isComplex),
    );
  }

  private unpacked(out: number, mirrorsTwins: boolean, isComplex: boolean): Vector {
    const { points, slots, stride } = this;
    const { heap } = this.space;
    const re = allocateDoubles(slots.length);
    const im = isComplex ? allocateDoubles(slots.length) : null;
    for (let i = 0; i < slots.length; i++) {
      const isMirrored = mirrorsTwins && isTwin(points, i);
      re[i] = isMirrored ? re[i - 1] : heap[out + slots[i]];
      if (im) im[i] = isMirrored ? -im[i - 1] : heap[out + stride + slots[i]];
    }
    return new Vector(re, im);
  }
}

/** x p′(x) */
export function timesExponents(p: Vector): Vector {
  const exponents = allocateDoubles(p.length);
  for (let k = 0; k < exponents.length; k++) exponents[k] = k;
  return p.weighted(exponents);
}

function squared(values: Float64Array): Float64Array {
  return new Vector(values).weighted(values).re;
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
