// From a trial to its problem, and to the batch job that its solver gets.
import { asJson, invalidInput, quoted, type JsonObject } from "@nearpoly/core";
import { writeInputs } from "@nearpoly/formats";
import { Random } from "@nearpoly/kernels";
import type { Trial } from "./experiment/schema.js";
import type { Contests } from "./problems/contests.js";
import { rounded, withNoise } from "./problems/noise.js";
import { readProblem, type Instance } from "./problems/problem.js";
import { nearEnough } from "./results/criterion.js";

type Source = Pick<
  Trial,
  "family" | "familyOptions" | "problem" | "size" | "noiseLevel" | "digits" | "noise" | "seed"
>;

export function instanceOf(trial: Source, contests: Contests): Instance {
  // The solver draws from the seed itself, and must not be handed the problem's own numbers.
  const random = new Random(trial.seed + 2 ** 32);
  const exact = trial.problem
    ? readProblem(trial.problem, contests)
    : generate(contests, trial, random);
  if (trial.digits !== undefined) return rounded(exact, trial.digits);
  return withNoise(exact, trial.noiseLevel, trial.noise, random);
}

function generate(contests: Contests, trial: Source, random: Random): Instance {
  const { size, familyOptions } = trial;
  const family = contests.family(trial.family ?? "");
  try {
    const problem = family.generate({ size: [...size], options: { ...familyOptions }, random });
    return readProblem(problem, contests, family.job);
  } catch (thrown) {
    const at = size.length > 0 ? ` at size ${size.join("x")}` : "";
    const cause = Object(thrown).message ?? thrown;
    throw invalidInput(`Family ${quoted(family.id)} gave no problem${at}: ${cause}`);
  }
}

export function jobOf(trial: Trial, instance: Instance, contests: Contests): JsonObject {
  const { id, job, tell, seed, timeLimit } = trial;
  const { schema, inputs, given, degrees } = instance;
  // A job that borrows its problems leaves out the fields that only their owner has.
  const { fields: own, solver: kind } = contests.find(job).job;
  const taken = (fields: object, keep: (value: unknown) => unknown): object =>
    Object.fromEntries(
      Object.entries(fields).filter(
        ([name, value]) => keep(value) && (name in own || !(name in schema)),
      ),
    );
  const isNameless = trial.outside ? trial.settings.solver === trial.solver : !kind;
  const layers = [
    { id, job, ...writeInputs(schema, inputs, given) },
    // To be told that a degree is 0 would be to be told the answer.
    tell.includes("degree") ? taken(degrees, Boolean) : {},
    tell.includes("noise") ? { noise: trial.noise } : {},
    tell.includes("digits") && "digits" in own ? { digits: trial.digits } : {},
    taken(given, () => true),
    { ...trial.settings, ...(isNameless && { solver: undefined }) },
    tell.includes("tolerance") ? { tolerance: trueDistance(trial, instance, contests) } : {},
    { seed, timeLimit },
  ];
  return Object.assign({}, ...layers.map(asJson));
}

/** The farthest that an answer may lie, and be as near as the right one. */
function trueDistance({ job, noise }: Trial, instance: Instance, contests: Contests): number {
  const { inputs, given, expected, degrees } = instance;
  const fields = { ...given, ...inputs };
  const { comparison } = contests.ownerOf(job);
  const distance = comparison.noiseDistance?.({ fields, expected, degrees, noise });
  if (distance !== undefined) return nearEnough(distance);
  throw invalidInput(
    "A solver can be told the tolerance only where the expected polynomials are known.",
  );
}
