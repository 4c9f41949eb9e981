export { Complex, modulus, type Scalar } from "./complex.js";
export { householderQr, triangularFactor } from "./dense/householder.js";
export { smallestSingularPair } from "./dense/inverse-iteration.js";
export { leastSquares } from "./dense/least-squares.js";
export { Matrix, type LinearOperator } from "./dense/matrix.js";
export { fromMlMatrix, toRows } from "./dense/rows.js";
export { hermitianEigensystem, singularValues, svd } from "./dense/svd.js";
export { solveUpper, solveUpperAdjoint } from "./dense/triangular.js";
export { DoubleDouble, productError, sumError } from "./double-double.js";
export { fft, fftSize, inverseFft } from "./fft.js";
export * from "./givens/index.js";
export { kernelStatus, withPlainLoops } from "./loops/workspace.js";
export { OutOfMemoryError } from "./memory.js";
export { Random } from "./random.js";
export * from "./roots/index.js";
export * from "./ruppert/index.js";
export { spend, watched, type Watcher } from "./slices.js";
export {
  convolutionResidual,
  convolve,
  convolveExtended,
  correlate,
  type ExtendedVector,
} from "./toeplitz/convolution.js";
export { bandedCost, solveBanded, type Pin } from "./toeplitz/banded.js";
export { BlockToeplitzOperator, type LeastSquaresFit } from "./toeplitz/block-operator.js";
export { blockToeplitzSolver } from "./toeplitz/solver.js";
export { SubresultantLattice } from "./toeplitz/lattice.js";
export { SylvesterOperator, ToeplitzOperator } from "./toeplitz/operators.js";
export { Vector } from "./vector.js";
