// `auto` has no algorithm of its own: it asks others in turn, and measures each offer as the job will.
import { NearpolyError, type Candidate, type Run } from "@nearpoly/core";

/** The first answer that is "found", or else the nearest. A solver may refuse with "unsupported". */
export function tryInTurn<Answer extends Candidate>(
  ids: readonly string[],
  ask: (id: string) => Answer,
  measure: (answer: Answer) => { verdict: string; distance: number },
  run: Run,
): Answer {
  if (ids.length === 0)
    throw new NearpolyError("invalid-option", 'Option solvers of "auto" must name at least one.');
  const refusals: string[] = [];
  let nearest: { candidate: Answer; distance: number } | undefined;
  for (const [index, id] of ids.entries()) {
    let answer: Answer;
    try {
      answer = ask(id);
    } catch (thrown) {
      const { code, message } = NearpolyError.from(thrown);
      if (code !== "unsupported") throw thrown;
      refusals.push(message);
      continue;
    }
    const candidate = { ...answer, answeredBy: answer.answeredBy ?? id };
    // With nothing to compare it with, measuring is left to the job.
    if (!nearest && index === ids.length - 1) return candidate;
    const { verdict, distance } = measure(candidate);
    if (verdict === "found") return candidate;
    if (!nearest || distance < nearest.distance) nearest = { candidate, distance };
    if (run.expired) return { ...nearest.candidate, stopped: "time-limit" };
  }
  if (nearest) return nearest.candidate;
  throw new NearpolyError("unsupported", refusals.join(" "));
}
