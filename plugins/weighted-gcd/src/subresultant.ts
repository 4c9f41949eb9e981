// One subresultant matrix, scaled for coefficients of very different sizes.
//
// For diagonal scalings D and E, a change Δ that gives the polynomials a common divisor of degree k
// makes D Sₖ E singular. So σ_min(D Sₖ E) ≤ ‖D Sₖ(Δ) E‖_F ≤ K ‖W Δ‖, where K is the largest norm
// that one coefficient's entries have when it changes by 1 / its weight. Every scaling thus gives a
// lower bound on the distance. The bound is sharp, and the null vector accurate, when E holds the
// sizes of the cofactors' coefficients and D the inverse sizes of the products' terms.
import {
  convolve,
  smallestSingularPair,
  spend,
  SylvesterOperator,
  Vector,
} from "@nearpoly/kernels";
import { degreeOf, envelope, logEnvelope, type Polynomial } from "@nearpoly/polynomial";
import type { Model } from "./model.js";

export interface SubresultantEstimate {
  /** On the weighted distance to a common divisor of this degree. Up to the accuracy of σ_min. */
  lowerBound: number;
  cofactors: Polynomial[];
}

/** `cofactorSizes` is a guess at the size of each coefficient of each cofactor. */
function estimateFromSubresultant(
  { polynomials, weights }: Model,
  cofactorSizes: readonly Float64Array[],
): SubresultantEstimate {
  const sylvester = new SylvesterOperator(
    polynomials,
    degreeOf(polynomials[0]) - cofactorSizes[0].length + 1,
  );
  const sizes = weights.map((weight) => new Vector(weight.map((value) => 1 / value)));
  const columnScales = cofactorSizes.map((values) => new Vector(values));
  const gains = sizes.map((size) => new Float64Array(size.length));

  const rowScales = sizes.slice(1).map((_, block) => {
    // Block i is p₀ uᵢ − pᵢ u₀.
    const terms = [
      [0, block + 1],
      [block + 1, 0],
    ];
    const [a, b] = terms.map(([p, u]) => convolve(sizes[p], columnScales[u]));
    const scale = a.plus(b).re.map((size) => 1 / size);
    for (const [p, u] of terms) addGains(gains[p], sizes[p].re, cofactorSizes[u], scale);
    return new Vector(scale);
  });

  const columnScale = Vector.concat(columnScales).re;
  const { value, vector } = smallestSingularPair(
    sylvester.toMatrix().weighted(Vector.concat(rowScales).re, columnScale),
  );
  const gain = Math.sqrt(Math.max(...gains.map((squares) => new Vector(squares).maxAbs())));
  return {
    lowerBound: value / gain || 0,
    cofactors: vector.weighted(columnScale).split(sylvester.cofactorLengths),
  };
}

function addGains(
  gains: Float64Array,
  sizes: Float64Array,
  columnScale: Float64Array,
  rowScale: Float64Array,
): void {
  for (let j = 0; j < gains.length; j++) {
    spend(columnScale.length);
    for (let c = 0; c < columnScale.length; c++)
      gains[j] += (sizes[j] * columnScale[c] * rowScale[j + c]) ** 2;
  }
}

/** Which roots the divisor is guessed to take: some of every size, the smallest, or the largest. */
export const GUESSES = ["spread", "smallest", "largest"] as const;

/** The sizes of the cofactors' coefficients, from the slopes of the polynomials' Newton polygons. */
export function guessCofactorSizes(
  { polynomials, noise }: Model,
  degree: number,
  guess: (typeof GUESSES)[number],
): Float64Array[] {
  if (noise === "absolute")
    return polynomials.map((p) => new Float64Array(p.length - degree).fill(p.norm()));
  const logs = polynomials.map(logEnvelope);
  // The divisor's slopes come from the first polynomial, and each other gives up its nearest ones.
  const slopes = logs.map((log) => Array.from(log.subarray(1), (value, k) => value - log[k]));
  const spare = slopes[0].length - degree;
  const place = {
    spread: (k: number) => k + Math.floor(((k + 0.5) * spare) / degree),
    smallest: (k: number) => k,
    largest: (k: number) => k + spare,
  };
  const taken = Array.from({ length: degree }, (_, k) => slopes[0][place[guess](k)]);
  return slopes.map((own, i) => {
    for (const slope of taken) {
      spend(10 * own.length);
      const nearest = own.reduce(
        (best, value, k) => (Math.abs(value - slope) < Math.abs(own[best] - slope) ? k : best),
        0,
      );
      own.splice(nearest, 1);
    }
    let log = logs[i][0];
    return Float64Array.from([0, ...own], (slope) => Math.exp((log += slope)));
  });
}

/** The estimate under a guessed scaling, and then under the scaling that its own cofactors show. */
export function rescaledEstimates(
  model: Model,
  cofactorSizes: readonly Float64Array[],
): SubresultantEstimate[] {
  const first = estimateFromSubresultant(model, cofactorSizes);
  if (model.noise === "absolute" || !first.cofactors.every((u) => u.isFinite())) return [first];
  return [estimateFromSubresultant(model, first.cofactors.map(envelope)), first];
}
