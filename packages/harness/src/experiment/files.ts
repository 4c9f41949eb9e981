import { basename, dirname, resolve } from "node:path";
import { invalidInput, NearpolyError, type Problem } from "@nearpoly/core";
import { nameOfFile, readDataFile, readLines } from "@nearpoly/formats/files";
import type { Contests } from "../problems/contests.js";
import { readProblem } from "../problems/problem.js";
import { parseExperiment } from "./parse.js";
import type { Experiment, ParsedExperiment } from "./schema.js";

/** An experiment, and the folder that its paths start from: that of its own file, or else `cwd`. */
export async function readExperiment(
  source: string | Experiment,
  cwd: string,
): Promise<{ experiment: ParsedExperiment; folder: string }> {
  const path = typeof source === "string" ? resolve(cwd, source) : undefined;
  const folder = path ? dirname(path) : cwd;
  const experiment = path
    ? parseExperiment((await readDataFile(path)) ?? {}, nameOfFile(path))
    : parseExperiment(source);
  return { experiment, folder };
}

/** Checks the problems that it lists, and reads those of its files into it. */
export async function readProblemSets(
  experiment: ParsedExperiment,
  folder: string,
  contests: Contests,
): Promise<void> {
  for (const [index, set] of experiment.problems.entries()) {
    const { family, file, list } = set;
    if ([family, file, list].filter(Boolean).length !== 1)
      throw invalidInput(`Problem set ${index + 1} needs exactly one of family, file and list.`);
    list?.forEach((problem, i) =>
      checked(`Problem ${i + 1} of set ${index + 1}`, () => problem, contests),
    );
    if (file === undefined) continue;
    set.list = await readProblems(resolve(folder, file), contests);
    set.name ??= basename(file);
    delete set.file;
  }
}

async function readProblems(path: string, contests: Contests): Promise<Problem[]> {
  const problems: Problem[] = [];
  let number = 0;
  for await (const line of readLines(path)) {
    number++;
    if (line instanceof NearpolyError) throw line;
    // As in a batch, a line may be empty or a comment.
    if (/^(#|\/\/|$)/.test(line.trim())) continue;
    problems.push(
      checked(`${nameOfFile(path)}, line ${number}`, () => JSON.parse(line.trim()), contests),
    );
  }
  if (problems.length === 0) throw invalidInput(`${nameOfFile(path)} holds no problem.`);
  return problems;
}

function checked(place: string, read: () => Problem, contests: Contests): Problem {
  try {
    const problem = read();
    readProblem(problem, contests);
    return problem;
  } catch (thrown) {
    const { message } = thrown as Error;
    throw invalidInput(
      thrown instanceof SyntaxError
        ? `${place}: each line must be one JSON object (${message}).`
        : `${place}: ${message}`,
    );
  }
}
