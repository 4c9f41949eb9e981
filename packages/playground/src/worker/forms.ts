// The form of each job, from its definition.
import type { FieldSchema, JobDefinition } from "@nearpoly/core";
import { argumentsOf, DISTANCE_FIELDS, RUN_FIELDS, type Engine } from "@nearpoly/core/engine";
import { flagOf, TEXT_FIELDS } from "@nearpoly/formats";
import type { Control, JobForm, Query } from "../messages.js";
import { EXAMPLES } from "./examples.js";

/** Its own fields, and the settings that it takes. */
export function schemaOf({ fields, solver }: JobDefinition): FieldSchema {
  return { ...fields, ...(solver && DISTANCE_FIELDS), ...TEXT_FIELDS, ...RUN_FIELDS };
}

/** As the controls hold them. Several polynomials have a line each. */
export function queryOf(fields: Record<string, unknown>): Query {
  const textOf = (value: unknown): string =>
    Array.isArray(value) && typeof value[0] === "string" ? value.join("\n") : String(value);
  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, textOf(value)]));
}

export function formsOf(engine: Engine): JobForm[] {
  const solvers = engine.solvers();
  return engine.jobs.map(({ definition }) => {
    const { id, summary, fields, solver, example } = definition;
    const inputs = argumentsOf(fields).map(([name]) => name);
    // Labelled as their flags are, since messages name those.
    const controls = Object.entries(schemaOf(definition)).map(([name, field]): Control => ({
      ...field,
      name,
      label: flagOf(name, field).replaceAll("-", " "),
    }));
    const chosen = EXAMPLES.filter(({ query }) => query.job === id);
    return {
      id,
      summary,
      inputs: controls.filter(({ name }) => inputs.includes(name)),
      options: controls.filter(({ name }) => !inputs.includes(name)),
      solvers: solvers.filter(({ kind }) => kind === solver),
      examples:
        chosen.length > 0
          ? chosen
          : [{ title: `A first ${id}`, query: { job: id, ...queryOf(example.given) } }],
    };
  });
}
