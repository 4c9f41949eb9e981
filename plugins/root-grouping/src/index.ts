// Su's algorithms on roots, 5.2.2, 5.2.3 and 6.2. They share the clustering and the linear program
// (5.13) that ends them. His thresholds and steps are absolute, and suit roots near 1. The
// approximate algorithm takes up to 200 roots. Where a program is not solved, the components come
// from the power sums alone, and `fallback` says so. Departures:
//
// - Complex polynomials are accepted, and by default the exact algorithm is tried first.
// - A cluster holds at most N roots, so that the outer polynomial may have repeated ones.
// - (5.13) is posed in the changes to a rough solution, since an optimizer gives about seven
//   digits. Its rows' weights are capped at 10⁴.
// - Each row of (5.11) is wider by 1e-8 of its norm, since ε times a sum of 0 leaves no room for
//   rounding. A false group is then cut off.
// - A search of (5.8) that has found nothing after 1, 2, 4, … seconds starts again in another
//   order. Which group comes first can then depend on the machine's speed.
// - In (6.27) root k may only be in the groups 1 to k, which removes renumbered copies.
// - He stops when the fit is nearer than his noise. This stops at `tolerance`, or when the roots
//   stop moving, and returns the nearest fit.
//
// `details`: `groupedRoots`, the number in the M largest clusters; or the `method` that ran, and
// whether the optimizer `grouped` the roots.
export { rootGrouping } from "./root-grouping.js";
export { rootPowerSum } from "./root-power-sum.js";
