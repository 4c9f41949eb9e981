// The plain loops over points of the plane.
import { Complex, modulus, SAFE_SQUARES } from "../complex.js";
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

    placePoints(count, given, slots, z, stride, sparesTwins) {
      const heap = currentHeap();
      let [inside, outside] = [0, stride / 2];
      for (let i = 0; i < count; i++) {
        const [x, y] = [heap[given + i], heap[given + stride + i]];
        const isTwin =
          i > 0 && y < 0 && x === heap[given + i - 1] && y === -heap[given + stride + i - 1];
        const size = modulus(x, y);
        const slot = (heap[slots + i] =
          sparesTwins && isTwin ? -1 : size > 1 ? outside++ : inside++);
        if (slot < 0) continue;
        heap[z + slot] = size > 1 ? x / size / size : x;
        heap[z + slot + stride] = size > 1 ? -y / size / size : y;
        heap[z + slot + 4 * stride] = size > 1 ? 1 / size : size;
        heap[z + slot + 5 * stride] = size > 1 ? 1 / size / size : size * size;
      }
      heap.set([inside, outside], slots + count);
    },

    gather(count, slots, from, out, sign) {
      const heap = currentHeap();
      for (let i = 0; i < count; i++)
        heap[out + i] =
          heap[slots + i] < 0 ? sign * heap[out + i - 1] : heap[from + heap[slots + i]];
    },

    moveRoots(count, rows, z, stride, rounding, enough) {
      const heap = currentHeap();
      for (let at = rows; at < rows + count; at++) {
        const own = z + heap[at];
        const root = new Complex(heap[own], heap[own + stride]);
        const [value, slope] = [1, 3].map((row) =>
          new Complex(heap[at + row * count], heap[at + (row + 1) * count]).over(
            heap[at + 5 * count],
          ),
        );
        const r = repulsion(heap, z, stride, root);
        const share = value.over(slope.minus(r.times(value)));
        const next = root.minus(root.times(share));
        if (next.abs() > 0 && next.abs() < Infinity) {
          const hasTwin = heap[own + 2 * stride] !== 0;
          heap.set(hasTwin ? [next.re, next.re] : [next.re], own);
          heap.set(hasTwin ? [Math.abs(next.im), -Math.abs(next.im)] : [next.im], own + stride);
        }
        const left = share.abs() ** 2 * stride * (stride + r.abs());
        const isLast = left <= Math.max(rounding, enough * slope.abs());
        heap[at] = isLast ? 0 : value.abs() <= rounding ? 2 : share.abs() <= Number.EPSILON ? 0 : 1;
      }
    },

    nearest(count, z, stride, x, y, butFor) {
      const heap = currentHeap();
      const unit = 1 / (modulus(x, y) || 1);
      let [index, least] = [-1, Infinity];
      for (let j = 0; j < count; j++) {
        const square = ((x - heap[z + j]) * unit) ** 2 + ((y - heap[z + j + stride]) * unit) ** 2;
        if (square < least && j !== butFor) [index, least] = [j, square];
      }
      return index;
    },
  };
}

/** Σ z / (z − zⱼ), but for z itself and NaN. */
function repulsion(heap: Float64Array, z: number, stride: number, root: Complex): Complex {
  const unit = 1 / root.abs();
  let [re, im] = [0, 0];
  for (let j = z; j < z + stride; j++) {
    const dx = (root.re - heap[j]) * unit;
    const dy = (heap[j + stride] - root.im) * unit;
    const square = dx * dx + dy * dy;
    if (!(square > SAFE_SQUARES.min)) continue;
    re += dx / square;
    im += dy / square;
  }
  return root.times(unit).times(new Complex(re, im));
}
