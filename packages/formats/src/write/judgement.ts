// How sure an answer is, in rows for a person.
import type { Alternative, FieldSchema, Judgement, RunnerUp } from "@nearpoly/core";
import { flagsOf } from "./flags.js";
import { roughly } from "./words.js";

type Judged<Structure> = Partial<Judgement<Structure> & { verdict: string }>;

/** With this much confidence, the runner-up of a structure that was found is not worth a row. */
const PLAIN = 0.99;

/** `describe` gives a structure in words, the fields that would choose it, and their job if it is another. */
export function runnersUpOf<Structure>(
  { alternatives }: Judged<Structure>,
  describe: (
    other: Alternative<Structure>,
  ) => [words: string, fields: RunnerUp["fields"], job?: string],
): RunnerUp[] | undefined {
  return alternatives?.map((other) => {
    const [words, fields, job] = describe(other);
    return { words, fields, job, confidence: other.confidence, distance: other.distance };
  });
}

/** A tolerance that a fit at this distance is sure to meet. */
export function toleranceFor(distance: number): number {
  return Number(roughly(2 * distance, 1));
}

/** What the confidence rests on. */
export function errorsInWords({ noiseLevel = 0 }: Judged<unknown>): string {
  return `${noiseLevel > 0 ? `errors of about ${roughly(noiseLevel, 1)}` : "no errors"} in the input`;
}

/** Why the answer stands, where a runner-up is the likelier. */
export function cautionInWords({
  confidence = 1,
  alternatives = [],
}: Judged<unknown>): string | undefined {
  if (!alternatives.some((other) => other.confidence > confidence)) return undefined;
  return "a runner-up is likelier, but moves the input too far to be claimed at these odds";
}

export function judgementRows(
  result: Judged<unknown>,
  [runnerUp]: readonly RunnerUp[],
  schema: FieldSchema,
): string[][] {
  const { confidence, visibleUpTo } = result;
  if (confidence === undefined) return [];
  const rows = [["confidence", `${percent(confidence)}, with ${errorsInWords(result)}`]];
  if (visibleUpTo)
    rows.push([
      "visible",
      `a structure would have shown under noise up to ${roughly(visibleUpTo)}`,
    ]);
  if (runnerUp && (confidence < PLAIN || result.verdict === "none")) {
    const { words, fields, job } = runnerUp;
    const flags = [...(job ? ["nearpoly", job] : []), ...flagsOf(schema, fields)].join(" ");
    const distance = runnerUp.distance > 0 ? `, at distance ${roughly(runnerUp.distance, 2)}` : "";
    rows.push([
      "runner-up",
      `${words}${distance}: ${percent(runnerUp.confidence)}. To choose it: ${flags}`,
    ]);
  }
  const caution = cautionInWords(result);
  return caution ? [...rows, ["caution", caution]] : rows;
}

/** Never rounded to a certainty. */
export function percent(probability: number): string {
  if (probability > 0.999) return "over 99.9%";
  if (probability < 0.001) return "under 0.1%";
  const isExtreme = probability > 0.99 || probability < 0.01;
  return `${(100 * probability).toFixed(isExtreme ? 1 : 0)}%`;
}
