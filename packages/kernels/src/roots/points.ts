import { modulus } from "../complex.js";
import { withWorkspace, type Workspace } from "../loops/workspace.js";
import { allocateDoubles } from "../memory.js";
import { spend } from "../slices.js";
import { Vector } from "../vector.js";

/** Points of the plane in the workspace, for the loops that hold one against all. They pass over NaN. A third row is for marks. */
export class PackedPoints {
  readonly start: number;
  readonly stride: number;

  constructor(
    private readonly space: Workspace,
    { re, im, length }: Vector,
  ) {
    this.stride = length + (length & 1);
    this.start = space.allocate(3 * this.stride);
    space.heap.set(re, this.start);
    if (im) space.heap.set(im, this.start + this.stride);
    if (length & 1) this.remove(length);
  }

  set(index: number, re: number, im: number): void {
    const { heap } = this.space;
    heap[this.start + index] = re;
    heap[this.start + this.stride + index] = im;
  }

  remove(index: number): void {
    this.set(index, NaN, NaN);
  }

  /** The index of the point nearest to re + i im, or −1 if none is left in range. */
  nearest(re: number, im: number, butFor: number = -1): number {
    spend(this.stride);
    const { space, start, stride } = this;
    return space.loops.nearest(stride, start, stride, re, im, butFor);
  }
}

/** The entries at these indices. */
export function picked({ re, im }: Vector, indices: readonly number[]): Vector {
  const from = (part: Float64Array): Float64Array => {
    const chosen = allocateDoubles(indices.length);
    for (let i = 0; i < indices.length; i++) chosen[i] = part[indices[i]];
    return chosen;
  };
  return new Vector(from(re), im && from(im));
}

/**
 * Whether a point is the exact conjugate of the one before it. A real polynomial's roots mostly come in such
 * twins, and what is known of the first need not be computed for the second.
 */
export function isTwin({ re, im }: Vector, k: number): boolean {
  return k > 0 && im !== null && re[k] === re[k - 1] && im[k] === -im[k - 1] && im[k] < 0;
}

/** |zⱼ − zₖ| */
export function gapBetween({ re, im }: Vector, j: number, k: number): number {
  return modulus(re[j] - re[k], im ? im[j] - im[k] : 0);
}

/** From each point to the nearest other. */
export function nearestDistances(points: Vector): Float64Array {
  const { re, im, length } = points;
  const distances = allocateDoubles(length).fill(Infinity);
  withWorkspace((space) => {
    const packed = new PackedPoints(space, points);
    for (let j = 0; j < length; j++) {
      const k = packed.nearest(re[j], im ? im[j] : 0, j);
      if (k >= 0) distances[j] = gapBetween(points, j, k);
    }
  });
  return distances;
}

/**
 * For points that are nearly conjugate-symmetric, the index of each one's conjugate; a real point
 * is its own. Points that are each other's best match pair off first, so the result is symmetric.
 */
export function conjugatePartners(points: Vector): Int32Array {
  const { re, im, length } = points;
  const partners = new Int32Array(length).fill(-1);
  if (!im) return partners.map((_, k) => k);
  const gap = (j: number, k: number): number => modulus(re[j] - re[k], im[j] + im[k]);
  withWorkspace((space) => {
    const free = new PackedPoints(space, points);
    const pair = (j: number, k: number): void => {
      partners[j] = k;
      partners[k] = j;
      free.remove(j);
      free.remove(k);
    };
    for (let k = 1; k < length; k++) if (isTwin(points, k)) pair(k - 1, k);
    for (let first = 0; first < length; first++) {
      // A chain of ever better matches can only end in a mutual one.
      for (const chain = [first]; partners[first] < 0;) {
        const last = chain[chain.length - 1];
        const previous = chain.at(-2) ?? last;
        const nearest = free.nearest(re[last], -im[last]);
        const best = gap(last, nearest) < gap(last, previous) ? nearest : previous;
        if (best !== previous && best !== last) {
          chain.push(best);
          continue;
        }
        pair(last, best);
        chain.length -= best === last ? 1 : 2;
      }
    }
  });
  return partners;
}
