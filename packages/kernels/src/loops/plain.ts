// The loops in plain TypeScript: the path where SIMD is missing, and the oracle for the SIMD ones.
import { productError, sumError } from "../double-double.js";
import type { Backend, Loops } from "./loops.js";
import { plainPointLoops } from "./plain-points.js";

let heap = new Float64Array(0);

const loops: Loops = {
  ...plainPointLoops(() => heap),

  dot(n, x, y) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += heap[x + i] * heap[y + i];
    return sum;
  },

  axpy(n, a, x, y) {
    for (let i = 0; i < n; i++) heap[y + i] += a * heap[x + i];
  },

  rotate(n, c, s, x, y) {
    for (let i = 0; i < n; i++) {
      const a = heap[x + i];
      const b = heap[y + i];
      heap[x + i] = c * a + s * b;
      heap[y + i] = c * b - s * a;
    }
  },

  rotateHyperbolic(n, rho, x, y) {
    const c = Math.sqrt((1 - rho) * (1 + rho));
    for (let i = 0; i < n; i++) {
      heap[x + i] = (1 / c) * (heap[x + i] - rho * heap[y + i]);
      heap[y + i] = c * heap[y + i] - rho * heap[x + i];
    }
  },

  combine(n, out, z, x, y, a, b) {
    for (let i = 0; i < n; i++) heap[out + i] = heap[z + i] + a * heap[x + i] + b * heap[y + i];
  },

  combineExtended(n, out, z, x, y, a, b, aLow, bLow, low) {
    for (let i = 0; i < n; i++) {
      const ax = a * heap[x + i];
      const by = b * heap[y + i];
      const axError = productError(a, heap[x + i]) + (aLow * heap[x + i] + a * heap[x + i + low]);
      const byError = productError(b, heap[y + i]) + (bLow * heap[y + i] + b * heap[y + i + low]);
      const sum = heap[z + i] + (ax + by);
      const sumErrors = sumError(ax, by) + sumError(heap[z + i], ax + by);
      const errors = axError + byError + (sumErrors + heap[z + i + low]);
      heap[out + i] = sum + errors;
      heap[out + i + low] = errors - (heap[out + i] - sum);
    }
  },

  reflect(rows, columns, tau, v, a, stride) {
    for (let j = 0; j < columns; j++) {
      const column = a + j * stride;
      loops.axpy(rows, -tau * loops.dot(rows, v, column), v, column);
    }
  },

  correlate(count, taps, x, h, out) {
    for (let i = 0; i < count; i++) heap[out + i] += loops.dot(taps, h, x + i);
  },

  correlateExtended(count, taps, x, h, high, low) {
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < taps; j++) {
        const product = heap[h + j] * heap[x + i + j];
        heap[low + i] +=
          productError(heap[h + j], heap[x + i + j]) + sumError(heap[high + i], product);
        heap[high + i] += product;
      }
    }
  },
};

export const plainBackend: Backend = {
  name: "plain",
  loops,
  heap,
  grow(length) {
    const larger = new Float64Array(Math.max(length, 2 * heap.length));
    larger.set(heap);
    this.heap = heap = larger;
  },
};
