// A job that a third party registers, by every way in.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { conformanceChecks } from "@nearpoly/conformance";
import { compare } from "@nearpoly/harness";
import { createNearpoly } from "@nearpoly/library";
import { plot } from "@nearpoly/library/plot";
import { describe, expect, it } from "vitest";
import { scratch, start } from "./compare/support.js";
import plugin from "./support/job-plugin.js";

const ROOT = resolve(import.meta.dirname, "..");
const PLUGIN = join(ROOT, "test/support/job-plugin.js");
const plugins = [plugin()];
const CUBIC = "(x - 1)(x - 2)(x - 3)";

describe("in the library", () => {
  const nearpoly = createNearpoly({ plugins });

  it("is a function, with the solver of the caller's choice and a report", () => {
    expect(nearpoly.shift(CUBIC, { solver: "qrgcd", seed: 3 })).toMatchObject({
      pairs: 2,
      solver: "qrgcd",
      stopped: "completed",
      settings: { seed: 3 },
    });
    expect(nearpoly.shift([-6, 11, -6, 1], { step: 2, ascending: true }).pairs).toBe(1);
  });

  it.each([
    [{ coefficients: CUBIC, step: "1" }, 'The step must be a number, not "1".'],
    [{ coefficents: CUBIC }, /Unknown field "coefficents" in the shift job.* coefficients, step/],
    [{}, "The field coefficients is missing."],
    [{ coefficients: [0, 0] }, "The input is the zero polynomial."],
  ])("refuses the batch line %j", async (fields, message) => {
    const { error } = await nearpoly.run({ job: "shift", ...fields });
    expect(error).toEqual({ code: "invalid-input", message: expect.stringMatching(message) });
  });

  it("is drawn, with its text as text", () => {
    const svg = plot({ job: "shift", coefficients: CUBIC }, { pairs: 2 }, { plugins });
    expect(svg).toContain("&#60;b&#62;Pairs");
    expect(svg).not.toMatch(/NaN|<b>/);
  });

  for (const { name, run } of conformanceChecks("shift", { plugins })) it(name, run);
});

describe("on the command line", () => {
  const command = (args, folder = scratch()) => start(folder, [...args, "--plugin", PLUGIN]).ended;

  it("has a flag for each type of field", async () => {
    const flags =
      "--max-depth 3 --side left --word 7 --names a,b --no-tidy --no-check --tolerance 2";
    const { stdout } = await command(["echo", "-1 2", "--json", ...flags.split(" ")]);
    expect(JSON.parse(stdout)).toEqual({
      ...{ id: null, taps: [-1, 2], tolerance: 2, maxDepth: 3, side: "left", word: "7" },
      ...{ names: ["a", "b"], tidy: false, noCheck: true, seconds: expect.any(Number) },
    });
    const plain = JSON.parse((await command(["echo", "1 2", "--json"])).stdout);
    expect([plain.tidy, plain.noCheck, plain.tolerance]).toEqual([true, undefined, 0.5]);
  });

  it("is found through a configuration file, and prints and draws its result", async () => {
    const folder = scratch({ "nearpoly.config.json": JSON.stringify({ plugins: [PLUGIN] }) });
    const args = [
      "shift",
      CUBIC,
      "--format",
      "python",
      "--plot",
      "out.svg",
      "--plot-kind",
      "count",
    ];
    expect((await start(folder, args).ended).stdout).toMatch(/^# Counted.*\npairs = 2\n$/s);
    expect(readFileSync(join(folder, "out.svg"), "utf8")).toContain("Count");
  });

  it("is listed, and has help", async () => {
    const listed = JSON.parse((await command(["jobs", "--json"])).stdout);
    expect(listed.map(({ id }) => id)).toEqual(expect.arrayContaining(["gcd", "shift"]));
    expect((await command(["jobs"])).stdout).toMatch(/^shift +count the roots/m);
    for (const args of [
      ["shift", "--help"],
      ["help", "shift"],
    ]) {
      expect((await command(args)).stdout).toMatch(
        /--step <number> +the step \(default: 1\).*nearpoly shift "\(x - 1\).*" --step 2/s,
      );
    }
  });

  it("runs in a batch on threads", async () => {
    const folder = scratch({ jobs: JSON.stringify({ id: 1, job: "shift", coefficients: CUBIC }) });
    const { stdout } = await command(["batch", "jobs", "--workers", "1"], folder);
    expect(JSON.parse(stdout)).toMatchObject({ id: 1, pairs: 2 });
  });

  it.each([
    [["clash"], /The job "clash" cannot be a command: .*--digits/],
    [["absent", "1 2"], /unknown command 'absent'/],
    [["echo", "1 2", "--max-depth", "0"], /max depth must be a whole number from 1/],
  ])("refuses %j with status 2", async (args, message) => {
    expect(await command(args)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

it("runs another job within itself, with its own solver and the other's notes", () => {
  const calling = (other) => {
    const job = {
      ...{
        id: "caller",
        summary: "Calls.",
        solver: "gcdSolver",
        example: { given: {}, result: {} },
      },
      fields: { coefficients: { type: "polynomial", description: "it" } },
      create: (services) => ({
        run: ({ coefficients }) => ({ count: services.job(other, { coefficients }).roots.length }),
      }),
      present: () => ({ headline: "", entries: [] }),
    };
    const register = (registry) => registry.job(job);
    return createNearpoly({ plugins: [{ name: "caller", interfaceVersion: 1, register }] }).caller;
  };
  const rounded = "1 -2.5106 -1.3485 7.5639 -4.8990";
  const result = calling("roots")(rounded, {
    solver: "weighted-gauss-newton",
  });
  expect([result.count, result.settings.solvers.map(({ id }) => id)]).toEqual([
    2,
    ["weighted-gauss-newton", "schur"],
  ]);
  expect(calling("roots")(rounded).notes.join()).toContain("look rounded");
  for (const other of ["absent", "decompose"])
    expect(() => calling(other)(CUBIC)).toThrow("unknown or takes another kind of solver");
});

it("is compared on its own families, by its own scoring", async () => {
  const wrong = { job: "shift", coefficients: [1, 0, -4], expected: { pairs: 1 } };
  const problems = [{ family: "neighbours", samples: 2 }, { list: [wrong] }];
  const options = { out: join(scratch(), "run"), plugins: [PLUGIN], config: false, workers: 1 };
  const { results } = await compare({ solvers: ["auto"], problems }, options);
  expect(results.map(({ job, outcome, answer }) => [job, outcome, answer.pairs])).toEqual([
    ["shift", "success", 1],
    ["shift", "success", 1],
    ["shift", "wrong", 0],
  ]);
});

it("needs no more places than a built-in job has: its folder, one list and the typed exports", () => {
  const sourcesIn = (folder) =>
    readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sourcesIn(path);
      return /(?<!\.test)\.(ts|js|json)$/.test(path) ? [path] : [];
    });
  const naming = ["core", "packages", "plugins"]
    .flatMap(sourcesIn)
    .filter((path) => !path.endsWith("/examples.ts"))
    .filter((path) => /cascade/i.test(readFileSync(join(ROOT, path), "utf8")));
  expect(naming.filter((path) => !path.startsWith("packages/jobs/cascade/"))).toEqual(
    ["api", "builtins", "index"].map((name) => `packages/nearpoly/src/${name}.ts`),
  );
});
