// From the form to a call of a job.
import type { JobDefinition } from "@nearpoly/core";
import { argumentsOf, isInput, type Engine } from "@nearpoly/core/engine";
import { inputTexts, readEntries, TEXT_FIELDS, typed, type Read } from "@nearpoly/formats";
import { rounded, withNoise } from "@nearpoly/harness/noise";
import { Random } from "@nearpoly/kernels";
import { spoilingOf, type Question } from "../messages.js";
import { schemaOf } from "./forms.js";

type Fields = Record<string, unknown>;

/** The only one that needs nothing beside the page. */
const OPTIMIZER = "lp-solver";

export interface Call {
  job: JobDefinition;
  /** As text, in the order of the arguments. */
  inputs: Record<string, string | string[]>;
  options: Fields;
  isSpoilt?: boolean;
}

export function callOf(engine: Engine, { query, solver }: Question): Call {
  const job = engine.job(query.job).definition;
  const fields = Object.entries(schemaOf(job));
  const inputs = argumentsOf(job.fields).map(([name]) => {
    const [other] = fields.find(([key, { insteadOf }]) => insteadOf === name && query[key]) ?? [];
    return [other ?? name, withoutControls(query[name] ?? "")];
  });
  const options = fields
    .filter(([name, field]) => !isInput(field) && query[name])
    .map(([name, field]) => [name, typed(withoutControls(query[name]).trim(), [field.type])]);
  const chosen = engine.solvers().find(({ id, kind }) => id === solver && kind === job.solver);
  if (solver) options.push(["solver", solver]);
  if ((chosen?.uses?.optimizer ?? OPTIMIZER) !== OPTIMIZER) options.push(["optimizer", OPTIMIZER]);
  const call = { job, inputs: Object.fromEntries(inputs), options: Object.fromEntries(options) };
  return spoilt(call, spoilingOf(query)) ?? call;
}

export function readsOf({ job, inputs, options }: Call): Read[][] {
  return readEntries(`the ${job.id} job`, job.fields, { ...inputs, ...options });
}

/** A link may hold anything, and its text ends up in lines that get pasted into a terminal. */
function withoutControls(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/[^\P{Cc}\n\t]/gu, " ");
}

/** With noise on its numbers, or fewer digits. The same position of the slider gives the same numbers. */
function spoilt(
  call: Call,
  { digits, noiseLevel }: ReturnType<typeof spoilingOf>,
): Call | undefined {
  if (!digits && !noiseLevel) return undefined;
  const random = new Random(Number(call.options.seed) || 0);
  const reads = readsOf(call).map((row) =>
    row.map((read) => {
      const exact = { schema: call.job.fields, inputs: read.fields };
      const { inputs } = digits
        ? rounded(exact, digits)
        : withNoise(exact, noiseLevel!, "relative", random);
      return { ...read, fields: { ...read.fields, ...inputs } };
    }),
  );
  // The new text needs no help to be read. `ascending` also orders the answer.
  const options = Object.entries(call.options).filter(
    ([name]) => name === "ascending" || !(name in TEXT_FIELDS),
  );
  const inputs = inputTexts(call.job.fields, reads) as Call["inputs"];
  return { ...call, inputs, options: Object.fromEntries(options), isSpoilt: true };
}

/** With an argument for each line of several polynomials, if that reads the same. */
export function parted(call: Call, reads: Read[][]): Call {
  const { job, inputs } = call;
  const name = Object.keys(inputs).find((key) => job.fields[key].type === "polynomials");
  if (!name || typeof inputs[name] !== "string") return call;
  const other = { ...call, inputs: { ...inputs, [name]: inputs[name].trim().split(/\s*\n\s*/) } };
  const numbersOf = (each: Read[][]): string => JSON.stringify(inputTexts(job.fields, each));
  try {
    return numbersOf(readsOf(other)) === numbersOf(reads) ? other : call;
  } catch {
    return call;
  }
}
