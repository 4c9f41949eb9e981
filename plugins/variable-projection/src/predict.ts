// The inner polynomial for a longer window of rows, from the fit to a shorter one.
//
// New rows can bring a new peak of |g| above the noise. The fit cannot see it coming, since f′(g) is
// next to nothing where the present g is too small. The equation of log-derivative.ts can, being
// linear in g. With its small terms kept, it is exact:
//
//   h′g − M h g′ = Σⱼ cⱼ (gʲ)′,   j < M.
//
// Take those powers from the present g, and the cⱼ as free. That is solved in least squares together
// with the fit's local model, which ties the known peaks to each other as the equation alone cannot.
import { leastSquares, Matrix, Vector } from "@nearpoly/kernels";
import type { Polynomial } from "@nearpoly/polynomial";
import { moved, type Fit, type LocalModel } from "./fit.js";
import { topEquations } from "./log-derivative.js";
import { stepCost, type Target } from "./target.js";

/** Whatever the rows leave open at this misfit is drawn toward `guess`. */
export function predict(
  longer: Target,
  fit: Fit,
  { free, block, share }: LocalModel,
  misfit: number,
  guess: Polynomial,
): Polynomial {
  const { h, outerDegree, innerDegree, scales, effort } = longer;
  const rows = longer.weights.length;
  const { matrix, rowWeights } = topEquations(longer, rows);
  const length = h.length + innerDegree;
  const counts = rowWeights.map((weight, row) => weight * (length - 1 - row));
  const smallTerms = fit.powers
    .slice(1, outerDegree)
    .filter((power) => power.length > length - rows)
    .map((power) =>
      power
        .slice(length - rows)
        .resized(rows)
        .reversed()
        .weighted(counts),
    );

  // The constant term of g is free as well: the fit holds it at 0, and the equation cannot.
  const columns = [...free.map((j) => matrix.column(j)), matrix.column(0), ...smallTerms];
  const system = new Matrix(rows + 2 * free.length, columns.length);
  columns.forEach((column, j) => system.setColumn(j, column));
  system.setBlock(rows, 0, block);
  const pull = Vector.from(free.length, (j) => {
    const ridge = misfit / scales[free[j]];
    system.set(rows + free.length + j, j, ridge);
    return guess.get(free[j]).minus(fit.inner.get(free[j])).times(ridge);
  });
  const wanted = Vector.concat([matrix.apply(fit.inner).times(-1), share, pull]);
  effort.operations += stepCost(longer);
  return moved(fit.inner, free, leastSquares(system, wanted));
}
