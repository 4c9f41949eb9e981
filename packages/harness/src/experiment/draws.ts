// The problems of one set, before any solver is chosen.
import { createHash } from "node:crypto";
import { invalidInput, NearpolyError, quoted, type Problem } from "@nearpoly/core";
import { familyOptions, type Contests } from "../problems/contests.js";
import { noiseOfRounding } from "../problems/noise.js";
import { digestOf } from "../provenance/sources.js";
import { instanceOf } from "../trial.js";
import type { ProblemSet, Trial } from "./schema.js";

export type Draw = Omit<Trial, "id" | "solver" | "settings" | "timeLimit" | "configuration">;

export function withDefaults(
  set: ProblemSet,
  samples: number,
  contests: Contests,
): ProblemSet & { name: string } {
  const family = set.family === undefined ? undefined : contests.family(set.family);
  const name = set.name ?? set.family ?? "list";
  const subject = `Problem set ${quoted(name)}`;
  if (!family && (set.sizes || set.options))
    throw invalidInput(`${subject} has sizes or options, which only a family takes.`);
  const sizes = set.sizes ?? [[]];
  if (family && sizes.some((size) => size.length !== family.size.length)) {
    const form = family.size.join(" x ");
    throw invalidInput(
      `${subject} ${form ? `needs sizes of the form ${form}` : "takes no sizes"}.`,
    );
  }
  checkDistinct(
    sizes.map((size) => size.join("x")),
    `${subject} repeats the size`,
    "remove one",
  );
  checkDistinct(set.noiseLevels, `${subject} repeats the noise spoiling`, "remove one");
  checkDistinct(set.digits ?? [], `${subject} repeats the number of digits`, "remove one");
  return {
    ...set,
    name,
    sizes: family && sizes,
    options: family && familyOptions(family, set.options ?? {}),
    noise: set.noise ?? (set.digits ? "relative" : (family?.noise ?? "absolute")),
    samples: set.samples ?? (family ? samples : 1),
    tell: set.tell ?? [...((family && contests.ownerOf(family.job).comparison.tell) ?? [])],
  };
}

export function noisesOf(set: ProblemSet): Pick<Trial, "noiseLevel" | "digits">[] {
  return [
    ...set.noiseLevels.map((noiseLevel) => ({ noiseLevel })),
    ...(set.digits ?? []).map((digits) => ({ noiseLevel: noiseOfRounding(digits), digits })),
  ];
}

export function* drawsOf(set: ProblemSet, seed: number, contests: Contests): Generator<Draw> {
  const { family, options, noise, tell, samples } = set as Required<ProblemSet>;
  const list: (Problem | undefined)[] = set.list ?? [undefined];
  const mayChange = family !== undefined && !contests.isBuiltIn(family);
  for (const size of set.sizes ?? [[]]) {
    // By sample: its noise levels share one exact problem.
    const digests: string[] = [];
    for (const spoiling of noisesOf(set)) {
      for (let sample = 0; sample < samples * list.length; sample++) {
        const problem = list[sample % list.length];
        const own = problem ? contests.jobOf(problem) : contests.family(family).job;
        const job = set.job ?? own;
        const owner = contests.ownerOf(job);
        if (owner !== contests.ownerOf(own))
          throw invalidInput(
            `Problem set ${quoted(set.name)} has no ${job}: its problems are for ${own}.`,
          );
        const { success = { timesNoise: 1 } } = owner.comparison;
        const draw = {
          ...{ set: set.name!, job, family, familyOptions: options, problem, size, ...spoiling },
          ...{ noise: problem?.noise ?? noise, sample, seed: seedOf(seed, size, sample) },
          ...{ tell, criterion: set.success ?? success },
        };
        // A size or an option that the family refuses shows at once.
        if (sample === 0) instanceOf(draw, contests);
        if (mayChange) digests[sample] ??= digestOfProblem(draw, contests);
        yield mayChange ? { ...draw, problemDigest: digests[sample] } : draw;
      }
    }
  }
}

/** Of the numbers and not of the code, so that a solver can be edited beside its family. */
function digestOfProblem(draw: Draw, contests: Contests): string {
  try {
    const { inputs, given, expected } = instanceOf(
      { ...draw, noiseLevel: 0, digits: undefined },
      contests,
    );
    return digestOf([inputs, given, expected]);
  } catch (thrown) {
    return digestOf(NearpolyError.from(thrown).message);
  }
}

/**
 * From nothing but these, so that a problem stays the same when solvers, sizes or samples are
 * added, and so that noise levels differ in the noise alone.
 */
function seedOf(seed: number, size: readonly number[], sample: number): number {
  return createHash("sha256")
    .update(JSON.stringify([seed, size, sample]))
    .digest()
    .readUInt32BE();
}

export function checkDistinct(values: readonly unknown[], fault: string, cure: string): void {
  const repeated = values.find((value, i) => values.indexOf(value) < i);
  if (repeated !== undefined) throw invalidInput(`${fault} ${quoted(repeated)}: ${cure}.`);
}
