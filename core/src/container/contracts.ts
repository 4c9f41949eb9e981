// For each kind of solver: the problems that its capabilities rule out, and the answers that are
// malformed. Each check returns the fault in words, or undefined.
import type { Vector } from "@nearpoly/kernels";
import { degreeOf } from "@nearpoly/polynomial";
import { quoted } from "../errors.js";
import { STOP_REASONS, type Candidate } from "../interfaces/candidate.js";
import type { DecompositionCandidate, DecompositionProblem } from "../interfaces/decomposer.js";
import type { GcdCandidate, GcdCapabilities, GcdProblem } from "../interfaces/gcd-solver.js";
import type { Judgement } from "../interfaces/judgement.js";
import type {
  LinearProgram,
  OptimizerCapabilities,
  ProgramSolution,
} from "../interfaces/optimizer.js";
import type { RankCandidate, RankProblem } from "../interfaces/rank-revealer.js";
import type { Kind, Kinds } from "./plugin.js";

type Fault = string | undefined;

interface Contract<K extends Kind> {
  method: keyof Kinds[K]["solver"];
  refusal(accepts: Kinds[K]["accepts"], problem: Kinds[K]["problem"]): Fault;
  fault(answer: never, problem: Kinds[K]["problem"]): Fault;
}

function sizeRefusal(accepts: GcdCapabilities, complex: boolean, degree: number): Fault {
  if (complex && !accepts.complex) return "takes only real polynomials";
  const { maxDegree = Infinity } = accepts;
  return degree > maxDegree ? `takes degrees up to ${maxDegree}, not ${degree}` : undefined;
}

function gcdRefusal(accepts: GcdCapabilities, { polynomials, known = {} }: GcdProblem): Fault {
  const { maxPolynomials = Infinity } = accepts;
  const [stated] = Object.keys(known);
  if (stated && !accepts.knownErrors)
    return `has its own rule for the degree, and takes no ${stated}`;
  if (polynomials.length > maxPolynomials) {
    return `takes at most ${maxPolynomials} polynomials, not ${polynomials.length}`;
  }
  const complex = polynomials.some((p) => p.isComplex);
  return sizeRefusal(accepts, complex, Math.max(...polynomials.map(degreeOf)));
}

function polynomialFault(role: string, p: Vector | undefined, degree?: number): Fault {
  if (Array.isArray(p)) return `an array as its ${role}, where Vector.from(array) belongs`;
  if (typeof p?.isFinite !== "function" || p.length === 0) return `no Vector as its ${role}`;
  if (!p.isFinite()) return `NaN or infinity in its ${role}`;
  if (degree === undefined || degreeOf(p) === degree) return undefined;
  return `degree ${degreeOf(p)} for its ${role}, where ${degree} was wanted`;
}

function judgementFault({ confidence, noiseLevel, alternatives }: Judgement<object>): Fault {
  const isSound =
    Array.isArray(alternatives) &&
    Number.isFinite(noiseLevel) &&
    [confidence, ...alternatives.map((each) => each?.confidence)].every((p) => p >= 0 && p <= 1);
  return isSound ? undefined : "a judgement whose confidences are no probabilities";
}

type Reported = Candidate & { noise?: string; judgement?: Judgement<object> };

function reportFault({ stopped, noise = "absolute", judgement }: Reported): Fault {
  if (!STOP_REASONS.includes(stopped)) {
    return `${quoted(stopped)} as why it stopped, which is not one of ${STOP_REASONS.join(", ")}`;
  }
  return noise === "absolute" || noise === "relative"
    ? judgement && judgementFault(judgement)
    : `${quoted(noise)} as its noise model`;
}

function decompositionFault(answer: DecompositionCandidate, problem: DecompositionProblem): Fault {
  return (
    polynomialFault("outer polynomial", answer.outer, problem.outerDegree) ??
    polynomialFault("inner polynomial", answer.inner, problem.innerDegree) ??
    reportFault(answer)
  );
}

function gcdFault(answer: GcdCandidate, { polynomials, degree }: GcdProblem): Fault {
  // A constant says that the solver found nothing, whatever degree was asked for.
  if (answer.divisor?.length === 1)
    return polynomialFault("divisor", answer.divisor) ?? reportFault(answer);
  const cofactorFault = (p: Vector, i: number): Fault =>
    polynomialFault(`cofactor ${i + 1}`, answer.cofactors?.[i], p.length - answer.divisor.length);
  return (
    polynomialFault("divisor", answer.divisor, degree) ??
    polynomials.map(cofactorFault).find(Boolean) ??
    reportFault(answer)
  );
}

function rankFault(answer: RankCandidate, { polynomials }: RankProblem): Fault {
  const highest = Math.min(...polynomials.map(degreeOf));
  const degrees = [answer.gcdDegree, ...(answer.suggestions ?? []).map(({ degree }) => degree)];
  const wrong = degrees.findIndex(
    (degree) => !(Number.isInteger(degree) && degree >= 0 && degree <= highest),
  );
  return wrong < 0
    ? reportFault(answer)
    : `the degree ${quoted(degrees[wrong])}, outside 0 to ${highest}`;
}

function programRefusal(accepts: OptimizerCapabilities, program: LinearProgram): Fault {
  const { variables, constraints, timeLimit } = program;
  if (!accepts.integers && variables.some(({ integer }) => integer))
    return "takes no integer variables";
  if (Number.isNaN(timeLimit)) return "takes no NaN as a time limit";
  if (!variables.every(({ cost = 0 }) => Number.isFinite(cost))) return "takes only finite costs";
  const hasSoundBounds = [...variables, ...constraints].every(
    ({ lower = -Infinity, upper = Infinity }) => lower < Infinity && upper > -Infinity,
  );
  if (!hasSoundBounds) return "takes no bound that is NaN, or infinite on the wrong side";
  const row = constraints.findIndex(({ terms }) =>
    terms.some(([j, coefficient]) => !variables[j] || !Number.isFinite(coefficient)),
  );
  return row < 0
    ? undefined
    : `takes only finite coefficients of known variables, unlike those of constraint ${row}`;
}

function solutionFault({ status, values }: ProgramSolution, { variables }: LinearProgram): Fault {
  if (!["optimal", "infeasible", "unbounded", "time-limit"].includes(status))
    return `the status ${quoted(status)}`;
  if (!values) return status === "optimal" ? "an optimum without values" : undefined;
  if (values.length !== variables.length)
    return `${values.length} values for ${variables.length} variables`;
  return values.every(Number.isFinite) ? undefined : "NaN or infinity in its values";
}

export const CONTRACTS: { [K in Kind]: Contract<K> } = {
  decomposer: {
    method: "decompose",
    refusal: (accepts, { input, complex, outerDegree, innerDegree }) =>
      accepts.input.includes(input)
        ? sizeRefusal(accepts, complex, outerDegree * innerDegree)
        : `needs ${accepts.input.join(" or ")}, and was given ${input}`,
    fault: decompositionFault,
  },
  gcdSolver: { method: "gcd", refusal: gcdRefusal, fault: gcdFault },
  rankRevealer: { method: "reveal", refusal: gcdRefusal, fault: rankFault },
  optimizer: {
    method: "optimize",
    refusal: programRefusal,
    fault: solutionFault,
  },
};
