import { NearpolyError, quoted } from "../errors.js";

/** An answer that overflows when it is normalised or measured is the solver's failure. */
export function requireFinite(solver: { id: string }, distance: number): void {
  if (Number.isFinite(distance)) return;
  throw new NearpolyError(
    "solver-failed",
    `The solver ${quoted(solver.id)} failed: its answer is not finite once made monic.`,
  );
}
