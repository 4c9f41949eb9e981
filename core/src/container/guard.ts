import { NearpolyError } from "../errors.js";
import type { Candidate } from "../interfaces/candidate.js";
import { isRecord } from "../options.js";
import { placeOf } from "../place.js";
import type { Run } from "../run.js";
import { nameOf, type Entry, type JobEntry } from "./catalog.js";
import { CONTRACTS } from "./contracts.js";
import type { Kind, Kinds, Resolved } from "./plugin.js";

export function blame(entry: Entry | JobEntry, thrown: unknown): NearpolyError {
  return NearpolyError.from(thrown, "solver-failed", (cause) => {
    const place = placeOf(thrown);
    return `The ${nameOf(entry)} failed: ${cause}${place ? ` (${place})` : ""}`;
  });
}

/** One job's calls to solvers. */
export interface Calls {
  /** Those under way, which shows a configuration that goes round in a circle. */
  active: Set<Entry>;
  /** Why those ended that the job made itself. */
  stops: Set<unknown>;
}

/** Holds a solver to its contract, whoever calls it. */
export function guard<K extends Kind>(
  entry: Entry<K>,
  solver: Kinds[K]["solver"],
  { active, stops }: Calls,
): Resolved<K> {
  type Problem = Kinds[K]["problem"];
  const contract = CONTRACTS[entry.kind];
  const refusal = (problem: Problem): string | undefined => {
    const reason = contract.refusal(entry.definition.accepts, problem);
    return reason && `The ${nameOf(entry)} ${reason}.`;
  };

  function solve(problem: Problem, run: Run): unknown {
    const reason = refusal(problem);
    if (reason) throw new NearpolyError("unsupported", reason);
    if (active.has(entry)) {
      throw new NearpolyError(
        "invalid-configuration",
        `The ${nameOf(entry)} is configured to call itself.`,
      );
    }
    active.add(entry);
    try {
      const answer = (solver[contract.method] as typeof solve)(problem, run);
      const fault = isRecord(answer) ? contract.fault(answer as never, problem) : "no answer";
      if (fault) throw blame(entry, `it returned ${fault}.`);
      if (active.size === 1) stops.add((answer as Candidate).stopped);
      return answer;
    } catch (thrown) {
      throw blame(entry, thrown);
    } finally {
      active.delete(entry);
    }
  }

  return { id: entry.definition.id, refusal, [contract.method]: solve } as unknown as Resolved<K>;
}
