// nearpoly/conformance: the checks that any solver or job should pass. They are plain functions that throw,
// so they run under any test runner and depend on none.
import {
  KIND_NAMES,
  NearpolyError,
  quoted,
  type Configuration,
  type Kind,
  type Plugin,
} from "@nearpoly/core";
import type { SolverInfo } from "@nearpoly/core/engine";
import { createEngine } from "@nearpoly/library/run";
import { checksOf } from "./checks.js";
import { jobChecksOf } from "./jobs.js";
import { decomposerSuite } from "./suites/decomposer.js";
import { gcdSuite, rankSuite } from "./suites/divisors.js";
import { optimizerSuite } from "./suites/optimizer.js";
import type { Suite } from "./suites/suite.js";

export interface ConformanceCheck {
  /** As in: GCD solver "mine" leaves its input unchanged. */
  name: string;
  /** Rejects with an error that names the problem, and says what went wrong on it. */
  run(): Promise<void>;
}

/** Other plugins that the solvers need, their collaborators, and the options to check them under. */
export type ConformanceConfiguration = Pick<
  Configuration,
  "plugins" | "rankRevealer" | "optimizer" | "options"
>;

const SUITES: { [K in Kind]: Suite<K> } = {
  decomposer: decomposerSuite,
  gcdSolver: gcdSuite,
  rankRevealer: rankSuite,
  optimizer: optimizerSuite,
};

/**
 * The checks for every solver and job of a plugin, or for every one that has this id. They run in
 * the test's own thread, so a loop that never ends hangs the test.
 *
 * - It describes itself, and each option has a description and a valid default.
 * - Small, well-conditioned problems come out right to 1e-8, or 1e-6 for a linear program or under
 *   that tolerance. So do those of each sort that `accepts` declares. A job gives its example's
 *   result, as plain JSON, with no NaN in its text or plots.
 * - One seed gives one answer to the last bit, `details` apart, and the input is left unchanged.
 * - When time runs out early there is a well-formed answer. With no time at all it comes within a
 *   second, and says "time-limit" unless it is right after at most one iteration.
 */
export function conformanceChecks(
  subject: Plugin | string,
  configuration: ConformanceConfiguration = {},
): ConformanceCheck[] {
  const isId = typeof subject === "string";
  const plugins = [...(configuration.plugins ?? []), ...(isId ? [] : [subject])];
  const engine = createEngine({ ...configuration, plugins });
  const isMeant = (id: string, plugin: string): boolean =>
    isId ? id === subject : plugin === subject.name;
  const named = (
    kind: string,
    id: string,
    checks: Record<string, () => void>,
  ): ConformanceCheck[] =>
    Object.entries(checks).map(([claim, check]) => ({
      name: `${kind} ${quoted(id)} ${claim}`,
      run: () => engine.loading(check),
    }));
  const ofSolver = <K extends Kind>(kind: K, info: SolverInfo): ConformanceCheck[] =>
    named(KIND_NAMES[kind], info.id, checksOf({ engine, kind, info, suite: SUITES[kind] }));
  const checks = [
    ...engine
      .solvers()
      .flatMap((info) => (isMeant(info.id, info.plugin) ? ofSolver(info.kind, info) : [])),
    ...engine.jobs.flatMap(({ definition: job, plugin }) =>
      isMeant(job.id, plugin) ? named("job", job.id, jobChecksOf(engine, job)) : [],
    ),
  ];
  if (checks.length > 0) return checks;
  throw isId
    ? new NearpolyError("unknown-solver", `There is no solver or job ${quoted(subject)} to check.`)
    : new NearpolyError(
        "invalid-plugin",
        `Plugin ${quoted(subject.name)} has no solver or job to check.`,
      );
}
