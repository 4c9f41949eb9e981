// Su 6.1.2. Both methods move h to a nearby ĥ whose Ruppert matrix R is numerically singular, and
// hand ĥ to another decomposer. They know nothing of the degrees, so ĥ may decompose in another
// shape. At degree 12, most polynomials that pass the rank test do not decompose at all. If R does
// not become singular, the last ĥ is still decomposed, and `fallback` says so. K is the derivative
// of R(h) q by the coefficients of h. Departures:
//
// - Step 7 of RiSVD inverts a singular matrix, so as printed rounding decides its outcome. It is
//   regularised, unless `inverse` is `explicit`, which takes real polynomials up to degree 20.
// - An input whose least singular value is as small as rounding counts as rank deficient, with or
//   without a gap.
// - Complex polynomials are accepted. R has no rows of zeros, and is factored on its band.
//
// `details`: `rankDeficient` and `gap` of R(ĥ); `initiallyRankDeficient` and `initialGap` of R(h);
// whether ĥ `decomposes` to 80 dB; and ĥ as `approximation`.
import {
  inject,
  NearpolyError,
  option,
  TOKENS,
  type Decomposer,
  type DecompositionCandidate,
  type DecompositionProblem,
  type Definition,
  type OptionValues,
  type Plugin,
  type Run,
  type Services,
} from "@nearpoly/core";
import { risvd, type RisvdOptions } from "./risvd.js";
import { decomposeByRank, type Method } from "./search.js";
import { stlsRelaxation } from "./stls-relaxation.js";

/** A step costs the sixth power of the degree: at this one, about a second. */
const MAX_DEGREE = 30;

const SHARED_OPTIONS = {
  decomposer: option.text("The decomposer that takes the polynomial found.", "kozen-landau"),
  maxIterations: option.integer("The most steps.", 100, { min: 0 }),
  minGap: option.number(
    "The matrix is rank deficient when two neighbouring singular values have this ratio.",
    1e4,
    { min: 1 },
  ),
  gapGrowth: option.number("Or when the widest such ratio has grown by this factor.", 100, {
    min: 1,
  }),
  gapValues: option.integer("How many of the smallest singular values are examined.", 20, {
    min: 2,
  }),
};

const SHARED = {
  reference: "Su, Polynomial decomposition algorithms in signal processing, 2013, section 6.1.2",
  accepts: { input: ["coefficients"], complex: true, maxDegree: MAX_DEGREE },
  uses: { solvers: true },
} as const;

type Options = OptionValues<typeof SHARED_OPTIONS> & RisvdOptions & { penalty: number };

/** The explicit inverse is dense, of order 1.5 n²: at this degree, a step takes about a second. */
const MAX_EXPLICIT_DEGREE = 20;

function printedRefusal(
  { inverse }: Options,
  { complex, data }: DecompositionProblem,
): string | undefined {
  if (inverse !== "explicit" || !(complex || data.length - 1 > MAX_EXPLICIT_DEGREE))
    return undefined;
  return `With the explicit inverse, "risvd" takes real polynomials of degree up to ${MAX_EXPLICIT_DEGREE}.`;
}

function decomposerBy(
  methodFor: (options: Options) => Method,
): Definition<"decomposer">["useClass"] {
  class ByRank implements Decomposer {
    constructor(
      @inject(TOKENS.options) private readonly options: Options,
      @inject(TOKENS.services) private readonly services: Services,
    ) {}

    decompose(problem: DecompositionProblem, run: Run): DecompositionCandidate {
      const final = this.services.resolve("decomposer", this.options.decomposer);
      const refusal = final.refusal(problem) ?? printedRefusal(this.options, problem);
      if (refusal) throw new NearpolyError("unsupported", refusal);
      return decomposeByRank(methodFor(this.options), final, this.options, problem, run);
    }
  }
  return ByRank;
}

const Risvd = decomposerBy(risvd);
const StlsRelaxation = decomposerBy(({ penalty }) => stlsRelaxation(penalty));

export function ruppert(): Plugin {
  return {
    name: "ruppert",
    interfaceVersion: 1,
    register(registry) {
      registry.decomposer({
        ...SHARED,
        id: "risvd",
        summary: "Makes the Ruppert matrix singular by inverse iteration for the Riemannian SVD.",
        options: {
          ...SHARED_OPTIONS,
          inverse: option.choice(
            "How step 7 treats its singular matrix. The printed algorithm is explicit.",
            ["regularized", "explicit"],
          ),
          regularization: option.number(
            "What the regularized inverse adds to that matrix, in units of σ_min(K)². 0 gives the pseudo-inverse.",
            1,
            { min: 0 },
          ),
        },
        useClass: Risvd,
      });
      registry.decomposer({
        ...SHARED,
        id: "stls-relaxation",
        summary: "Makes the Ruppert matrix singular by Gauss–Newton steps on a penalty.",
        options: {
          ...SHARED_OPTIONS,
          penalty: option.number("The weight λ, in units of 1 / σ_min(K)².", 1, { min: 0 }),
        },
        useClass: StlsRelaxation,
      });
    },
  };
}
