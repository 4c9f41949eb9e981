import { createNearpoly, type Nearpoly } from "./api.js";

export {
  NearpolyError,
  type Coefficients,
  type Configuration,
  type ErrorCode,
  type Numbers,
  type Pair,
  type Progress,
  type Settings,
} from "@nearpoly/core";
export type { JobInfo, SolverInfo } from "@nearpoly/core/engine";
export type { Input, TextOptions } from "@nearpoly/formats";
export type { CascadeOptions, CascadeResult } from "@nearpoly/jobs/cascade";
export type { DecomposeOptions, DecomposeResult } from "@nearpoly/jobs/decompose";
export type { GcdOptions, GcdResult } from "@nearpoly/jobs/gcd";
export type { RankOptions, RankResult } from "@nearpoly/jobs/rank";
export type { ReduceOptions, ReduceResult } from "@nearpoly/jobs/reduce";
export type { ResiduesOptions, ResiduesResult } from "@nearpoly/jobs/residues";
export type { RootsOptions, RootsResult } from "@nearpoly/jobs/roots";
export type { SensitivityOptions, SensitivityResult } from "@nearpoly/jobs/sensitivity";
export type { ZpkOptions, ZpkResult } from "@nearpoly/jobs/zpk";
export type { MatrixResult, TransferFunction } from "./api.js";
export type { Real } from "./real.js";
export type { BatchResult } from "./run.js";
export { createNearpoly, type Nearpoly };

/** The jobs under the default configuration. */
export const {
  decompose,
  gcd,
  rank,
  roots,
  reduce,
  residues,
  zpk,
  cascade,
  sensitivity,
  run,
  load,
  solvers,
  jobs,
}: Nearpoly = createNearpoly();
