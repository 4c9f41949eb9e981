// The fields of a job: those that all have, and what its own may be.
import { quoted } from "../errors.js";
import type { Field, FieldSchema } from "../interfaces/job.js";
import { isRecord } from "../options.js";
import { KIND_NAMES, type JobDefinition } from "./plugin.js";

export const SHARED_FIELDS = [
  "rankRevealer",
  "optimizer",
  "tolerance",
  "noise",
  "seed",
  "timeLimit",
];
/** Every job takes these beside its own. */
export const COMMON_FIELDS = [
  ...["solver", "options", "rankRevealerOptions", "optimizerOptions", ...SHARED_FIELDS],
  ...["ascending", "decimal", "layout", "select"],
];

/** Settings of every job, for flags and forms. */
export const RUN_FIELDS = {
  seed: { type: "integer", description: "the seed of any random starts" },
  timeLimit: {
    type: "number",
    description: "return the best answer so far after this many seconds",
  },
} as const;
/** Those of a job that has a solver. */
export const DISTANCE_FIELDS = {
  tolerance: { type: "number", description: "the largest distance that counts as found" },
  noise: {
    type: "choice",
    choices: ["absolute", "relative"],
    description:
      "measure distance against the whole polynomial, or each coefficient against its own size",
  },
} as const;

const INPUT_TYPES = ["polynomial", "polynomials", "roots", "taps", "transferFunction"];
const TYPES = [
  ...INPUT_TYPES,
  "number",
  "integer",
  "integers",
  "boolean",
  "choice",
  "text",
  "list",
];

export function isInput({ type }: Field): boolean {
  return INPUT_TYPES.includes(type);
}

/** The inputs that are arguments of the function and of the command, in their order. */
export function argumentsOf(schema: FieldSchema): [name: string, field: Field][] {
  return Object.entries(schema).filter(([, field]) => isInput(field) && !field.insteadOf);
}

/** What is wrong with a job's definition, in words. */
export function jobFault({ fields, solver, example, present }: JobDefinition): string | undefined {
  if (!isRecord(fields) || !isRecord(example?.given) || typeof present !== "function")
    return "needs fields, an example and present";
  if (solver !== undefined && !Object.hasOwn(KIND_NAMES, solver))
    return `asks for a solver of the unknown kind ${quoted(solver)}`;
  // Without a solver to bring their flags, a job that heeds these two declares them itself.
  const free = solver ? [] : ["tolerance", "noise"];
  for (const [name, field] of Object.entries(fields)) {
    if (["id", "job", "expected", ...COMMON_FIELDS].includes(name) && !free.includes(name))
      return `cannot have a field ${name}, which has a meaning in every job`;
    if (!TYPES.includes(field?.type))
      return `must give its field ${name} one of the types ${TYPES.join(", ")}`;
  }
}
