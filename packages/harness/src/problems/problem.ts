// A problem as users write it, in a file or a family, and as the harness holds it.
import {
  checkFields,
  type Comparison,
  type FieldSchema,
  type Posed,
  type Problem,
} from "@nearpoly/core";
import { isInput } from "@nearpoly/core/engine";
import { CARRIED, fieldNames, mapInputs, readFields } from "@nearpoly/formats";
import { degreeOf } from "@nearpoly/polynomial";
import type { Contests } from "./contests.js";

type Fields = Record<string, unknown>;

export interface Instance extends Pick<Posed<Fields, Fields>, "expected" | "degrees"> {
  /** Of the job that it was written for. */
  schema: FieldSchema;
  inputs: Fields;
  /** Its other fields, which the solver is told. */
  given: Fields;
  /** The expected answer, as it was written. */
  stated?: object;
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

  const expected = expectedOf(problem, fields, comparison);
  let degree = 0;
  const inputs = mapInputs(schema, fields, (values, type) => {
    degree = Math.max(degree, type === "roots" ? values.length : degreeOf(values));
    return values;
  });
  const told = fieldNames(schema, (field) => !isInput(field));
  const given = Object.fromEntries(told.map((name) => [name, (problem as Fields)[name]]));
  // A transfer function's text says these too, and the solver gets only its numbers.
  for (const [name, field] of Object.entries(CARRIED)) {
    if (job.fields[name] === field) given[name] = fields[name];
  }
  if ("variable" in given && Object.values(fields).some((value) => Object(value).inDelays))
    given.variable = "z^-1";
  const degrees = comparison.degreesOf?.({ fields, expected }) ?? {};
  return { schema: job.fields, inputs, given, degree, expected, degrees, stated: problem.expected };
}

/** Any part of the answer may be unknown. */
function expectedOf(problem: Problem, fields: Fields, comparison: Comparison): Fields {
  const { expected: stated = {}, ascending } = problem as {
    expected?: Fields;
    ascending?: boolean;
  };
  const known = { ...comparison.expected, verdict: VERDICT };
  const own = comparison.readExpected ? comparison.stored : [];
  checkFields("the expected answer", stated, [...own, ...Object.keys(known)], "invalid-input");
  const present = Object.entries(known).filter(([name]) => stated[name] !== undefined);
  const { fields: expected } = readFields(
    "the expected answer",
    Object.fromEntries(present),
    { ...stated, ascending },
    [...own, "ascending", ...Object.keys(known)],
  );
  const isStated = own.some((name) => stated[name] !== undefined);
  return { ...expected, ...(isStated && comparison.readExpected?.(stated, fields)) };
}
