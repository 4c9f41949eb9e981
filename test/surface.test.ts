// Whatever has been released must keep working. The files in test/surface/ list it, one fact a line.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { COMMON_FIELDS } from "@nearpoly/core/engine";
import { fieldNames } from "@nearpoly/formats";
import { solvers } from "@nearpoly/library";
import { JOBS } from "@nearpoly/library/builtins";
import { loadNearpoly } from "@nearpoly/library/node";
import { describe, expect, it } from "vitest";
import { createProgram } from "../packages/cli/src/program.js";
import { declaredSurface } from "./surface/declarations.js";

const pathOf = (name) => fileURLToPath(new URL(`surface/${name}`, import.meta.url));

const ADVICE = `The public surface has changed.
Additions are welcome: record them with \`NEARPOLY_RECORD=1 npx vitest run test/surface\`.
Removals and renames break users: keep the old name working beside the new one.`;

/** Recording only ever adds lines. */
function expectRecorded(name, facts) {
  const path = pathOf(name);
  let recorded = existsSync(path) ? readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean) : [];
  if (process.env.NEARPOLY_RECORD === "1") {
    recorded = [...new Set([...recorded, ...facts])].sort();
    writeFileSync(path, `${recorded.join("\n")}\n`);
  }
  const added = facts.filter((fact) => !recorded.includes(fact));
  const removed = recorded.filter((fact) => !facts.includes(fact));
  expect({ added, removed }, ADVICE).toEqual({ added: [], removed: [] });
}

const withChoices = (fact, choices = []) => [fact, ...choices.map((one) => `${fact} = ${one}`)];

describe("the public surface", () => {
  const resultOf = (job) => `${job[0].toUpperCase()}${job.slice(1)}Result`;
  const { entries, fieldsOf } = declaredSurface(JOBS.map(({ id }) => resultOf(id)));

  it.each(Object.keys(entries))("of the entry point %s", (entry) => {
    expectRecorded(`exports-${entry}.txt`, entries[entry]);
  });

  it("of the commands", () => {
    const program = createProgram();
    const facts = [program, ...program.commands].flatMap((command) => [
      `${command.name()} ${command.usage()}`,
      ...command.options.flatMap(({ long, short, required, argChoices }) =>
        [long, short]
          .filter(Boolean)
          .flatMap((flag) =>
            withChoices(`${command.name()} ${flag}${required ? " VALUE" : ""}`, argChoices),
          ),
      ),
    ]);
    expectRecorded("commands.txt", facts);
  });

  it("of the solvers", () => {
    const facts = solvers().flatMap(({ kind, id, options = {} }) => [
      `${kind} ${id}`,
      ...Object.entries(options).flatMap(([name, { type, choices }]) =>
        withChoices(`${kind} ${id} ${name} (${type})`, choices),
      ),
    ]);
    expectRecorded("solvers.txt", facts);
  });

  it("of the jobs", () => {
    const facts = JOBS.flatMap(({ id, fields }) => [
      ...[...fieldNames(fields), ...COMMON_FIELDS].map((field) => `${id} takes ${field}`),
      ...fieldsOf(resultOf(id)).map((field) => `${id} gives ${field}`),
    ]);
    expectRecorded("jobs.txt", facts);
  });
});

// These files stay as they are. A release that adds to the format adds a folder of its own.
describe.each(["json", "yaml"])("a configuration of version 1, in %s,", (ending) => {
  const load = () =>
    loadNearpoly({ config: pathOf(`fixtures/version-1/nearpoly.config.${ending}`) });

  it("chooses the GCD solver, its collaborators and their options", async () => {
    const result = (await load()).gcd(["1 -3.3 2.42", "1 0.9 -2.2"]);
    expect(result).toMatchObject({
      gcd: [1, expect.closeTo(-1.1, 9)],
      noise: "relative",
      settings: { seed: 7, tolerance: 1e-6, timeLimit: 60 },
    });
    const options = Object.fromEntries(result.settings.solvers.map((s) => [s.id, s.options]));
    expect(options).toMatchObject({
      "gauss-newton": { maxIterations: 20, preprocessing: "full" },
      "svd-threshold": { threshold: 1e-10 },
      "lp-solver": {},
    });
  });

  it("chooses the decomposer, and loads a plugin by its path", async () => {
    expect((await load()).decompose("x^4 + 2x^3 + x^2 + 3")).toMatchObject({
      solver: "delegate",
      inner: [1, expect.closeTo(1, 9), 0],
      notes: ["Asked mean-square."],
    });
  });
});
