// What is asked of a solver of any kind. The solver gets each problem itself, without the copy that
// a job would make, but still through core's guard, which rejects a malformed answer.
import { NearpolyError, Run, type Kind, type Kinds, type Resolved } from "@nearpoly/core";
import type { Engine, SolverInfo } from "@nearpoly/core/engine";
import type { Attempt, Example, Fault, Suite } from "./suites/suite.js";

export interface Subject<K extends Kind> {
  engine: Engine;
  kind: K;
  info: SolverInfo;
  suite: Suite<K>;
}

/** For an example that takes milliseconds. It only ends a solver that would never stop. */
export const AMPLE_SECONDS = 30;

/** How long a solver may go on when time is up. The best of a few tries counts: machines stall. */
export const GRACE_SECONDS = 1;
export const TRIES = 3;

/** A run whose time is up once the solver has looked at the clock this often. */
class ShortRun extends Run {
  constructor(private looks: number) {
    super(0);
  }

  override get secondsLeft(): number {
    return this.looks-- > 0 ? AMPLE_SECONDS : 0;
  }
}

/** By the claim that each tests. A check throws if the solver fails it. */
export function checksOf<K extends Kind>(subject: Subject<K>): Record<string, () => void> {
  const { engine, kind, info, suite } = subject;
  const fresh = (): Record<string, Example<K>[]> => suite(info.accepts as Kinds[K]["accepts"]);
  const all = (): Example<K>[] => Object.values(fresh()).flat();
  const solver = (): Resolved<K> => engine.solver(kind, { solver: info.id });
  const attempt = (example: Example<K>, run = new Run(0, AMPLE_SECONDS)): Attempt =>
    example.attempt(solver(), run);

  function demand(examples: Example<K>[], faultOn: (example: Example<K>) => Fault): void {
    const accepted = examples.filter(({ problem }) => !solver().refusal(problem));
    if (accepted.length === 0) throw new Error("It accepts none of the problems of this check.");
    for (const example of accepted) {
      const fault = withTitle(example.title, () => faultOn(example));
      if (fault) throw new Error(`On ${example.title}, ${fault}.`);
    }
  }

  const knownAnswers = Object.keys(fresh()).map((claim) => [
    claim,
    () => demand(fresh()[claim], (example) => answerFault(attempt(example))),
  ]);
  return {
    "describes itself": () => checkDescription(subject),
    ...Object.fromEntries(knownAnswers),
    "gives the same answer for the same seed": () =>
      demand(all(), (example) => {
        // A job calls one solver for many problems, so the second call counts as well.
        const reused = solver();
        const again = (): Attempt => example.attempt(reused, new Run(0, AMPLE_SECONDS));
        const answers = [attempt(example), again(), again()].map(({ answer }) => textOf(answer));
        return new Set(answers).size === 1
          ? undefined
          : "its answers differ: take randomness from run.random, and keep nothing between calls";
      }),
    "leaves its input unchanged": () =>
      demand(all(), (example) => {
        const before = textOf(example.problem);
        attempt(example);
        return textOf(example.problem) === before
          ? undefined
          : "it changed the problem: work on a copy";
      }),
    "honours the time limit": () =>
      demand(all(), (example) => {
        // Wherever time runs out, there must be an answer for the guard to accept.
        for (const looks of [1, 4]) attempt(example, new ShortRun(looks));
        return latenessFault((run) => attempt(example, run));
      }),
  };
}

function answerFault({ stopped, fault }: Attempt): Fault {
  return stopped === "time-limit"
    ? `it stopped for "time-limit" with ${AMPLE_SECONDS} seconds to spend`
    : fault;
}

/** With no time at all, a solver may still finish a direct method, or the step that it began. */
function latenessFault(attempt: (run: Run) => Attempt): Fault {
  for (let tries = 0; tries < TRIES; tries++) {
    const run = new ShortRun(0);
    const { stopped, iterations = 0, fault } = attempt(run);
    if (stopped !== "time-limit") {
      if (iterations > 1)
        return `it ran ${iterations} iterations with no time left: check run.expired in every loop`;
      if (fault) return `${fault} when time is up, but it says "${stopped}", not "time-limit"`;
    }
    if (run.seconds <= GRACE_SECONDS) return undefined;
  }
  return `it went on for more than ${GRACE_SECONDS} s with no time left: check run.expired in every loop`;
}

function checkDescription<K extends Kind>({ engine, kind, info }: Subject<K>): void {
  if (!info.summary) throw new Error("It has no summary.");
  const options = Object.entries(info.options ?? {});
  for (const [name, { description }] of options) {
    if (!description) throw new Error(`Its option ${name} has no description.`);
  }
  // Defaults are not validated unless they are given.
  const defaults = Object.fromEntries(options.map(([name, spec]) => [name, spec.default]));
  engine.solver(kind, { solver: info.id, options: defaults });
}

/** Says which example an error came from. The engine must still see a request to load a solver. */
function withTitle(title: string, work: () => Fault): Fault {
  try {
    return work();
  } catch (thrown) {
    const { code, message } = NearpolyError.from(thrown);
    if (code === "not-loaded") throw thrown;
    throw new Error(`On ${title}: ${message}`, { cause: thrown });
  }
}

/** Equal texts mean equal values: JSON alone would write NaN and both infinities as null. */
export function textOf(value: object): string {
  return JSON.stringify(value, (_, item) => (typeof item === "number" ? String(item) : item));
}
