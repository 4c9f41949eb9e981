// The plain loops over points of the plane.
import { SAFE_SQUARES } from "../complex.js";
import { productsError, sumError } from "../double-double.js";
import type { PointLoops } from "./loops.js";

export function plainPointLoops(currentHeap: () => Float64Array): PointLoops {
  return {
    horner(count, terms, a, step, z, out, stride) {
      const heap = currentHeap();
      for (let i = 0; i < count; i++) {
        const [x, y] = [heap[z + i], heap[z + i + stride]];
        let [re, im] = [0, 0];
        for (let k = a; k !== a + step * terms; k += step) {
          const next = re * x - im * y + heap[k];
          im = re * y + im * x + heap[k + terms];
          re = next;
        }
        [heap[out + i], heap[out + i + stride]] = [re, im];
      }
    },

    hornerReal(count, terms, a, step, z, out) {
      const heap = currentHeap();
      for (let i = 0; i < count; i++) {
        let sum = 0;
        for (let k = a; k !== a + step * terms; k += step) sum = sum * heap[z + i] + heap[k];
        heap[out + i] = sum;
      }
    },

    hornerExtended(count, terms, a, step, z, out, stride) {
      const heap = currentHeap();
      for (let i = 0; i < count; i++) {
        const [x, y, xLow, yLow] = [0, 1, 2, 3].map((part) => heap[z + i + part * stride]);
        let [re, im, reLow, imLow] = [0, 0, 0, 0];
        for (let k = a; k !== a + step * terms; k += step) {
          const reProduct = re * x - im * y;
          const imProduct = re * y + im * x;
          let reLost = re * xLow - im * yLow + heap[k + 2 * terms];
          let imLost = re * yLow + im * xLow + heap[k + 3 * terms];
          reLost += productsError(re, x, -im, y) + sumError(reProduct, heap[k]);
          imLost += productsError(re, y, im, x) + sumError(imProduct, heap[k + terms]);
          re = reProduct + heap[k];
          im = imProduct + heap[k + terms];
          const next = reLow * x - imLow * y + reLost;
          imLow = reLow * y + imLow * x + imLost;
          reLow = next;
        }
        [heap[out + i], heap[out + i + stride]] = [re + reLow, im + imLow];
      }
    },

    repulsion(count, z, stride, x, y, unit, out) {
      const heap = currentHeap();
      heap[out] = heap[out + 1] = 0;
      for (let j = z; j < z + count; j++) {
        const dx = (x - heap[j]) * unit;
        const dy = (heap[j + stride] - y) * unit;
        const square = dx * dx + dy * dy;
        if (!(square > SAFE_SQUARES.min)) continue;
        heap[out] += dx / square;
        heap[out + 1] += dy / square;
      }
    },

    nearest(count, z, stride, x, y, unit) {
      const heap = currentHeap();
      let [index, least] = [-1, Infinity];
      for (let j = 0; j < count; j++) {
        const square = ((x - heap[z + j]) * unit) ** 2 + ((y - heap[z + j + stride]) * unit) ** 2;
        if (square < least) [index, least] = [j, square];
      }
      return index;
    },
  };
}
