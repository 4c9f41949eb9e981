// Eliaš, "Approximate Polynomial Greatest Common Divisor", 2012. All its methods are dense, in
// cubic time, and start with the same preprocessing. That suits relative noise; it magnifies
// absolute noise on graded coefficients, where `mean` is better. With no tolerance θ is as small as
// rounding, so the rank revealers that use it give noisy input too low a degree, most often 0.
//
// Its solvers are undamped and have one start. Where a least-norm one does not converge it gives no
// divisor of that degree, and a note. `sntln` and `lnsntls` measure z before γᵏ scales it; `stln`
// with `preprocessing: "full"` measures it after, and is some thousand times more accurate on his
// Example 5.5.1. Departures:
//
// - Complex coefficients are accepted, and more than two polynomials except by the least-norm
//   solvers.
// - (1.12) leaves α a range, and we take its middle. In Example 1.3.2 all α from 2.06e3 to 1.16e5
//   are optimal, his 4.38e3 among them. The γ of Table 1.1 are not optimal: at m = 6 he has 0.5925,
//   for 0.6868.
// - (1.16) normalises each polynomial again, which upsets their balance. We divide both by one
//   number.
// - His θ is ε ‖S‖₂, which rounding alone can exceed. `threshold: 2.2e-16` restores it.
// - His gap rule never says coprime; `minGap: 1` restores that. A gap counts only where a divisor
//   could explain it.
// - Algorithm 2.4.1 deflates by a row of about 10⁴ θ, since the rounding of his ‖S‖_F hides later
//   null vectors. Line 11 must subtract the step, and line 12 needs R for R₁.
// - Algorithm 3.1.1 takes d₀ from the converged singular vector, follows his text where (3.5)
//   differs, and returns the best iterate.
// - He goes down from the highest degree. We start at the rank revealer's, and with a tolerance
//   also try two degrees above the best. With none, a divisor must be nearer than chance.
// - (4.30) and (5.30) are solved by the null-space method, with less rounding, so `lnsntls`
//   converges in Example 5.5.2.
// - The Hessian (5.32) is singular at every solution, so `lnsntls` holds α and γ near their start,
//   as `sntln` does.
// - Section 5.5 says that all four run on fully preprocessed input, but its figures for `stln` and
//   `lnstls` are those of `mean`, which is their default.
//
// `details`: `gamma` and `alphas` of the scaling, and the `residual`. The least-norm solvers add
// the `perturbations` to add to each polynomial, his ‖z‖ as `perturbationNorm`, and the
// `pivotColumn` from 1. The rank revealers give `singularValues`; or the `threshold` with
// `subresultants`, or with `smallValues` and a `nullBasis` of unit vectors u₀, u₁, … such that pᵢ
// u₀ ≈ p₀ uᵢ.
export { gaussNewton } from "./gauss-newton/index.js";
export { leastNorm } from "./least-norm/index.js";
export { qrRank } from "./qr-rank/index.js";
export { svdRank } from "./svd-rank/index.js";
