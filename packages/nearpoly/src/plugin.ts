// nearpoly/plugin. Every name here is promised for ever, so a new helper goes to
// nearpoly/unstable instead.

// What a plugin is.
export {
  NearpolyError,
  option,
  Run,
  TOKENS,
  type Candidate,
  type Definition,
  type ErrorCode,
  type JobDefinition,
  type JsonObject,
  type Kind,
  type OptionSchema,
  type OptionSpec,
  type OptionValues,
  type Plugin,
  type Registry,
  type Resolved,
  type Services,
  type Stopped,
} from "@nearpoly/core";

// The four interfaces.
export type {
  Bounds,
  Constraint,
  Decomposer,
  DecomposerCapabilities,
  DecompositionCandidate,
  DecompositionProblem,
  DegreeDistance,
  DegreeSuggestion,
  GcdCandidate,
  GcdCapabilities,
  GcdProblem,
  GcdSolver,
  LinearProgram,
  Optimizer,
  OptimizerCapabilities,
  ProgramSolution,
  RankCandidate,
  RankProblem,
  RankRevealer,
  Variable,
} from "@nearpoly/core";

// Measuring an answer as a job will.
export { chanceDistance, coprime, measureGcd } from "@nearpoly/core";
export {
  evidenceNeeded,
  evidenceOf,
  measureDecomposition,
  ROUNDING_DISTANCE,
  roundingOf,
} from "@nearpoly/evidence";
export {
  distanceWeights,
  divisorDistance,
  envelope,
  logEnvelope,
  rootDistance,
  type Noise,
} from "@nearpoly/polynomial";

// Polynomials.
export {
  compose,
  degreeOf,
  derivative,
  divided,
  evaluate,
  fitCofactors,
  fitDivisor,
  fitOuter,
  fromRoots,
  highestFirst,
  leadingOf,
  monic,
  powersOf,
  rootsOf,
  rootsOfComposition,
  scaleVariable,
  seriesStart,
  timesPower,
  trimmed,
  zeroRootCount,
  type Polynomial,
} from "@nearpoly/polynomial";

// Sets of roots.
export {
  assign,
  conjugatePartners,
  fromPowerSums,
  powerSums,
  symmetrised,
} from "@nearpoly/polynomial";

// Before and after a call to an optimizer.
export { isFeasible, scaledProgram, type ScaledProgram } from "@nearpoly/core";

// Numbers, and dense linear algebra.
export {
  Complex,
  DoubleDouble,
  givensLeastSquares,
  hermitianEigensystem,
  householderQr,
  leastSquares,
  Matrix,
  Random,
  singularValues,
  smallestSingularPair,
  solveUpper,
  solveUpperAdjoint,
  svd,
  triangularFactor,
  Vector,
  withGivensQr,
  type GivensQr,
  type LinearOperator,
  type Scalar,
} from "@nearpoly/kernels";

// Structured matrices.
export {
  bandedCost,
  BlockToeplitzOperator,
  blockToeplitzSolver,
  convolutionResidual,
  convolve,
  convolveExtended,
  correlate,
  fft,
  fftSize,
  inverseFft,
  RuppertOperator,
  SubresultantLattice,
  SylvesterOperator,
  sylvesterQr,
  ToeplitzOperator,
  type BandedQr,
  type LeastSquaresFit,
  type Pin,
} from "@nearpoly/kernels";
