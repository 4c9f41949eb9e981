// Nelder and Mead, "A simplex method for function minimization", 1965. It needs no derivatives,
// and a condition number has none where two singular values cross, as they tend to at its minimum.

/** Three unknowns take about two hundred steps; this only bounds the loop. */
const MAX_STEPS = 1000;

type Vertex = { point: number[]; cost: number };

/** A local minimum near the origin, no worse than the origin, to within `precision` in each unknown. */
export function simplexMinimum(
  costOf: (point: number[]) => number,
  unknowns: number,
  firstStep: number,
  precision: number,
): number[] {
  const vertex = (point: number[]): Vertex => ({ point, cost: costOf(point) });
  const along = (from: number[], to: number[], share: number): Vertex =>
    vertex(from.map((value, i) => value + share * (to[i] - value)));
  const byCost = (a: Vertex, b: Vertex): number => a.cost - b.cost;

  let simplex = Array.from({ length: unknowns + 1 }, (_, k) =>
    vertex(Array.from({ length: unknowns }, (_, i) => (i + 1 === k ? firstStep : 0))),
  ).sort(byCost);
  for (let step = 0; step < MAX_STEPS; step++) {
    const [best, worst, kept] = [simplex[0], simplex[unknowns], simplex.slice(0, unknowns)];
    const isNear = ({ point }: Vertex): boolean =>
      point.every((value, i) => Math.abs(value - best.point[i]) <= precision);
    if (simplex.every(isNear)) break;

    const centre = best.point.map(
      (_, i) => kept.reduce((sum, v) => sum + v.point[i], 0) / unknowns,
    );
    let next = along(centre, worst.point, -1);
    if (next.cost < best.cost) {
      [next] = [next, along(centre, worst.point, -2)].sort(byCost);
    } else if (!(next.cost < kept[unknowns - 1].cost)) {
      next = along(centre, worst.point, next.cost < worst.cost ? -0.5 : 0.5);
    }
    simplex =
      next.cost < worst.cost
        ? [...kept, next]
        : simplex.map(({ point }) => along(best.point, point, 0.5));
    simplex.sort(byCost);
  }
  return simplex[0].point;
}
