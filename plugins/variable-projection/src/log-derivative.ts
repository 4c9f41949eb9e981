// Starts from an equation that is linear in g. For h = gᴹ, h′g − M h g′ = 0. For h = f(g), with the
// right constant added to g, it is smaller than its terms by a factor 1/g², and its top 2N
// coefficients still vanish. Coefficient i of x (h′g − M h g′) is
//
//   Σⱼ (k − M j) hₖ gⱼ,   k = i − j.
//
// It takes no M-th root, so it has no branch to choose, and it does not divide by the leading
// coefficient, which noise ruins first.
import { ridgeSolution } from "@nearpoly/fitting";
import { Matrix, solveUpper, svd, triangularFactor, Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { asStart, topRows, type Target } from "./target.js";

export interface Equations {
  /** From the top down, in the unknowns g₀, …, g_N. */
  matrix: Matrix;
  /** What each row was multiplied by, so that a change of h at distance δ moves it by about δ. */
  rowWeights: Float64Array;
  /** How much such a change moves each column. */
  noises: Float64Array;
}

export function topEquations(target: Target, rows: number): Equations {
  const { h, outerDegree, innerDegree, firstRow, weights, scales } = target;
  const degree = h.length - 1;
  const matrix = new Matrix(rows, innerDegree + 1);
  const { entries } = matrix;
  if (h.im) entries.im = new Float64Array(entries.length);
  const rowWeights = new Float64Array(rows);
  const squares = new Float64Array(innerDegree + 1);
  const noiseOf = (k: number): number => 1 / weights[Math.max(0, k - firstRow)];
  for (let row = 0; row < rows; row++) {
    const i = degree + innerDegree - row;
    const [from, to] = [Math.max(0, i - degree), Math.min(innerDegree, i)];
    let largest = 0;
    for (let j = from; j <= to; j++) largest = Math.max(largest, noiseOf(i - j) * scales[j]);
    rowWeights[row] = 1 / (degree * largest);
    for (let j = from; j <= to; j++) {
      const k = i - j;
      const factor = (k - outerDegree * j) * rowWeights[row];
      entries.re[row + j * rows] = factor * h.re[k];
      if (h.im && entries.im) entries.im[row + j * rows] = factor * h.im[k];
      squares[j] += (factor * noiseOf(k) * scales[j]) ** 2;
    }
  }
  return { matrix, rowWeights, noises: squares.map((sum, j) => Math.sqrt(sum) / scales[j]) };
}

export interface TopSolution {
  /** About the relative noise in the top coefficients, if the split is right. */
  misfit: number;
  start(): Polynomial;
}

/**
 * g from the top 2N equations, which are exact but leave some directions all but open. A ridge as
 * large as their residual keeps g small in those, where a wild guess would swamp gᴹ.
 */
export function solveTop(target: Target): TopSolution {
  const { innerDegree: n, scales } = target;
  const { matrix } = topEquations(topRows(target, 2 * n), 2 * n);
  const r = triangularFactor(matrix.weighted(undefined, scales));
  const [block, last] = [r.block(0, 0, n, n), r.column(n).times(-1)];
  const residual = Math.max(last.absAt(n), Number.EPSILON * last.norm());
  const start = (): Polynomial => {
    const lower = ridgeSolution(block, last.slice(0, n), () => residual);
    return asStart(target, Vector.concat([lower, Vector.of([1])]).weighted(scales));
  };
  return { misfit: residual / Math.max(1, solveUpper(block, last.slice(0, n)).norm() || 1), start };
}

/**
 * Draws starts from all the equations. Where |h| has several peaks, they fix g on each but hardly
 * its size and phase from one to the next, so several singular values are small. A draw is a random
 * sum of the singular vectors, each over its value to the power `sharpness`: 0 gives a random g,
 * and Infinity the total least-squares solution.
 */
export function startSampler(target: Target): (sharpness: number) => Polynomial {
  const { h, innerDegree, effort } = target;
  // Under relative noise, the lowest rows are no smaller than the others, and g is not large there.
  const rows =
    target.noise === "absolute" ? h.length + innerDegree : Math.ceil(h.length / 2) + innerDegree;
  const { matrix, noises } = topEquations(target, rows);
  const balance = noises.map((noise) => 1 / noise);
  const { values, vectors } = svd(matrix.weighted(undefined, balance));
  const least = values[innerDegree];
  return (sharpness) => {
    const shares = values.map((value) => (value > least ? (least / value) ** sharpness : 1));
    const mix = effort.run.random.vector(innerDegree + 1, h.isComplex).weighted(shares);
    return asStart(target, vectors.apply(mix).weighted(balance));
  };
}
