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

  pairProducts(rows, x, y, out) {
    for (let k = 0; k < 4; k++) {
      let sum = 0;
      for (let i = 0; i < 2 * rows; i += 2) sum += heap[x + i + (k >> 1)] * heap[y + i + (k & 1)];
      heap[out + k] = sum;
    }
  },

  combinePairs(rows, out, z, x, block) {
    for (let i = 0; i < 2 * rows; i += 2) {
      const left = heap[x + i];
      const right = heap[x + i + 1];
      heap[out + i] = heap[z + i] + left * heap[block] + right * heap[block + 2];
      heap[out + i + 1] = heap[z + i + 1] + right * heap[block + 3] + left * heap[block + 1];
    }
  },

  butterflies(blocks, half, x, turns) {
    for (let k = 0, a = x; k < blocks; k++, a += 2 * half) {
      const c = heap[turns + 2 * k];
      const s = heap[turns + 2 * k + 1];
      for (let j = 0, b = a + 2 * half; j < half; j++, a += 2, b += 2) {
        const re = c * heap[b] - s * heap[b + 1];
        const im = c * heap[b + 1] + s * heap[b];
        heap[b] = heap[a] - re;
        heap[b + 1] = heap[a + 1] - im;
        heap[a] += re;
        heap[a + 1] += im;
      }
    }
  },

  butterfliesBack(blocks, half, x, turns) {
    for (let k = 0, a = x; k < blocks; k++, a += 2 * half) {
      const c = heap[turns + 2 * k];
      const s = heap[turns + 2 * k + 1];
      for (let j = 0, b = a + 2 * half; j < half; j++, a += 2, b += 2) {
        const re = heap[a] - heap[b];
        const im = heap[a + 1] - heap[b + 1];
        heap[a] += heap[b];
        heap[a + 1] += heap[b + 1];
        heap[b] = c * re + s * im;
        heap[b + 1] = c * im - s * re;
      }
    }
  },

  addComplexProducts(n, sum, x, y, turn) {
    for (let i = 0; i < 2 * n; i += 2) {
      const im = turn * heap[x + i + 1];
      heap[sum + i] += heap[x + i] * heap[y + i] - im * heap[y + i + 1];
      heap[sum + i + 1] += heap[x + i] * heap[y + i + 1] + im * heap[y + i];
    }
  },

  timesI(n, x, out) {
    for (let i = 0; i < 2 * n; i += 2) {
      const re = heap[x + i];
      heap[out + i] = -heap[x + i + 1];
      heap[out + i + 1] = re;
    }
  },

  reflect(rows, columns, tau, v, a, stride) {
    for (let j = 0; j < columns; j++) {
      const column = a + j * stride;
      loops.axpy(rows, -tau * loops.dot(rows, v, column), v, column);
    }
  },

  addColumns(rows, columns, a, stride, x, y) {
    for (let j = 0; j < columns; j++) loops.axpy(rows, heap[x + j], a + j * stride, y);
  },

  addToColumns(rows, columns, a, stride, x, y) {
    for (let j = 0; j < columns; j++) loops.axpy(rows, heap[x + j], y, a + j * stride);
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
