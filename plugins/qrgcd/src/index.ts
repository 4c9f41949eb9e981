// Corless, Watt and Zhi, section IV. The last row of the Sylvester matrix's R that is not
// negligible holds the common roots inside the unit circle, and the reversed cofactors give those
// outside. ε is the job's tolerance. It neither scales the variable nor refines the divisor.
//
// Its Split needs both halves of a polynomial to fit in doubles, and the paper uses it only up to
// degree 168. So a long divisor of long polynomials is beyond it, as is a common root on the circle
// that R does not show by a jump. Where R points to a factor that nothing found, `stopped` is
// `stalled`, and the true degree may be higher. Departures:
//
// - Complex coefficients are accepted. A given degree is reached by trying ε = 1e-14, 1e-13, …,
//   0.1.
// - A factor of step 2.3 must divide both polynomials within ε, or it goes on to case 3. Blocks are
//   measured in the Frobenius norm; the paper names none.
// - Where Split gives no factor, it runs on a slightly wider circle, and then on the row of R.
//   `fallback` says so.
// - Split repeats its Newton step with residuals in double-double, where the paper takes one in 20
//   digits.
// - Where step 3.3 finds another factor, the passes go on.
// - ‖u f + v g − d‖ < ε is reported, not enforced: it fails when the cofactors nearly share a root.
//
// `details`: `u` and `v` with u f + v g ≈ gcd, their relative `bezoutResidual`, the `epsilon` used,
// and `passes`. Each pass has its side as `roots`, the `case` of step 2.3, `degree`, `norms`, and
// any `radius`, `fallback` and `unsettled`.
import { coprime, option, type Plugin } from "@nearpoly/core";
import { degreeOf } from "@nearpoly/polynomial";
import { factorise, withMultipliers } from "./gcd.js";

/** The algorithm takes no degree, so for one it is run at ε = 1e-14, 1e-13, …, 0.1. */
const EPSILONS = Array.from({ length: 14 }, (_, k) => Number(`1e${k - 14}`));

export function qrgcd(): Plugin {
  return {
    name: "qrgcd",
    interfaceVersion: 1,
    register(registry) {
      registry.gcdSolver({
        id: "qrgcd",
        summary: "Reads the divisor from the R of the Sylvester matrix, and of its reversal.",
        reference:
          "Corless, Watt and Zhi, QR Factoring to Compute the GCD of Univariate Approximate Polynomials, 2004",
        accepts: { complex: true, maxPolynomials: 2, maxDegree: 3000 },
        options: {
          // The paper has no default. This is about half of the digits.
          epsilon: option.number("ε, when the job has no tolerance.", 1e-8, { min: 0 }),
          gap: option.number("A jump by more than gap / ε in R marks a factor.", 0.1, { min: 0 }),
          first: option.choice("Which side of the unit circle to search first.", [
            "inside",
            "outside",
          ]),
          squarings: option.integer("Graeffe's steps before Split.", 2, { min: 0, max: 8 }),
          radius: option.number("The radius of Split's circle.", 1, { min: 0.5, max: 2 }),
        },
        create: (options) => ({
          gcd(problem, run) {
            const { degree, tolerance = options.epsilon } = problem;
            for (const epsilon of degree === undefined ? [tolerance] : EPSILONS) {
              const found = factorise(problem, { ...options, epsilon }, run);
              const wanted = degree ?? degreeOf(found.divisor);
              if (degreeOf(found.divisor) === wanted) return withMultipliers(problem, found, run);
              if (run.expired) return { ...coprime(problem), stopped: "time-limit" };
              if (degreeOf(found.divisor) > wanted) break;
            }
            run.note(
              `qrgcd cannot be told a degree, and none of the tolerances it tried gave degree ${degree}.`,
            );
            return { ...coprime(problem), stopped: "stalled" };
          },
        }),
      });
    },
  };
}
