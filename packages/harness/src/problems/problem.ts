// A problem as users write it, in a file or a family, and as the harness holds it.
import { checkFields, type FieldSchema, type Posed, type Problem } from "@nearpoly/core";
import { isInput } from "@nearpoly/core/engine";
import { fieldNames, mapInputs, readFields } from "@nearpoly/formats";
import { degreeOf } from "@nearpoly/polynomial";
import type { Contests } from "./contests.js";

type Fields = Record<string, unknown>;

export interface Instance extends Pick<Posed<Fields, Fields>, "expected" | "degrees"> {
  /** Of the job that it was written for. */
  schema: FieldSchema;
  inputs: Fields;
  /** Its other fields, which the solver is told. */
  given: Fields;
  /** The highest among the inputs. */
  degree: number;
}

const GIVEN = {
  tolerance: { type: "number", min: 0, description: "" },
  noise: { type: "choice", choices: ["absolute", "relative"], description: "" },
} as const;
const VERDICT = { type: "choice", choices: ["found", "none"], description: "" } as const;

export function readProblem(
  problem: Problem,
  contests: Contests,
  id = contests.jobOf(problem),
): Instance {
  const { job, comparison } = contests.ownerOf(id);
  const schema = { ...job.fields, ...GIVEN };
  const { fields } = readFields("a problem", schema, problem as Fields, [
    "id",
    "job",
    "ascending",
    "expected",
  ]);

  // Any part of the answer may be unknown.
  const { expected: stated = {}, ascending } = problem;
  const known = { ...comparison.expected, verdict: VERDICT };
  checkFields("the expected answer", stated, Object.keys(known), "invalid-input");
  const present = Object.entries(known).filter(([name]) => (stated as Fields)[name] !== undefined);
  const { fields: expected } = readFields("the expected answer", Object.fromEntries(present), {
    ...stated,
    ascending,
  });

  let degree = 0;
  const inputs = mapInputs(schema, fields, (values, type) => {
    degree = Math.max(degree, type === "roots" ? values.length : degreeOf(values));
    return values;
  });
  const told = fieldNames(schema, (field) => !isInput(field));
  const given = Object.fromEntries(told.map((name) => [name, (problem as Fields)[name]]));
  const degrees = comparison.degreesOf?.({ fields, expected }) ?? {};
  return { schema: job.fields, inputs, given, degree, expected, degrees };
}
