import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compare, runBatch, trialJob } from "@nearpoly/harness";
import { loadNearpoly } from "@nearpoly/library/node";
import { LOAD_SECONDS } from "./fixtures/plugin.js";
import { experimentOf, linesOf, PLUGIN, scratch, start } from "./support.js";

const outcomesOf = ({ summary }) =>
  Object.fromEntries(
    summary.map(({ solver, counts }) => [
      solver,
      Object.entries(counts)
        .flatMap(([outcome, count]) => (count ? `${count} ${outcome}` : []))
        .join(),
    ]),
  );

describe("compare", () => {
  it("refuses an experiment too large to plan before it draws a problem", async () => {
    const run = compare(experimentOf(["knows"]), {
      out: scratch(),
      samples: 1e9,
    });
    await expect(run).rejects.toThrow("more than 1000000 trials");
  });

  it("charges a throw, an exit or a refusal to that trial alone, and counts them apart", async () => {
    const wrong = { solver: "knows", options: { root: 1.001 } };
    const solvers = [
      "throws",
      "exits",
      "leaves-a-timer",
      "knows",
      wrong,
      "gives-up",
      "linear-only",
    ];
    const run = await compare(experimentOf(solvers, { samples: 1 }), {
      out: scratch(),
      workers: 1,
    });
    expect(outcomesOf(run)).toMatchObject({
      throws: "1 failed",
      exits: "1 failed",
      knows: "1 success",
      "knows (root=1.001)": "1 wrong",
      "gives-up": "1 timed-out",
      "linear-only": "1 unsupported",
    });
    expect(run.results).toHaveLength(solvers.length);
    expect(run.results[0].error.message).toContain("no luck");
    expect(run.results[1].error.message).toMatch(/worker ended.*3/);
    expect(run.results[4].forwardError).toBeCloseTo(0.001 / Math.SQRT2, 12);
  });

  it("ends a solver that hangs, and keeps the loading of another off its clock", async () => {
    const experiment = experimentOf(["hangs", "heavy", "knows"], { samples: 1, timeLimit: 1 });
    const run = await compare(experiment, { out: scratch(), workers: 2 });
    expect(experiment.timeLimit).toBeLessThan(LOAD_SECONDS);
    expect(outcomesOf(run)).toEqual({
      hangs: "1 timed-out",
      heavy: "1 success",
      knows: "1 success",
    });
  });

  it("gives every solver the same problems, and lines from which a trial repeats", async () => {
    const cwd = scratch({ "nearpoly.config.json": { plugins: [PLUGIN] } });
    const problems = [{ family: "root-at-one", noiseLevels: 1e-8 }];
    await compare(
      { solvers: ["draws", "knows"], samples: 2, problems },
      { cwd, out: "run", workers: 1 },
    );
    const lines = linesOf(join(cwd, "run"));
    const jobs = await Promise.all(lines.map((line) => trialJob(line, { cwd })));
    expect(jobs[0].polynomials).toEqual(jobs[1].polynomials);
    expect(jobs[0].polynomials).not.toEqual(jobs[2].polynomials);
    const again = await (await loadNearpoly({ cwd })).run(jobs[2]);
    expect(again.gcd).toEqual(lines[2].answer.gcd);
    expect(again.gcd).not.toEqual(lines[0].answer.gcd);
  });

  it("reads files as Windows saves them, under the configuration that it is given", async () => {
    const pair = '"polynomials": [[1, -3, 2], [1, 1, -2]]';
    const lines = [
      "",
      `{"id": "café", ${pair}, "expected": {"gcd": [1, -1]}}`,
      " ",
      `{${pair}, "expected": {"degree": 0}}`,
    ];
    const cwd = scratch({
      "mine.jsonl": Buffer.from(lines.join("\r\n"), "latin1"),
      "test.yaml": Buffer.from(
        "\ufeffsolvers: [knows]\r\nseed:\r\nproblems:\r\n  - file: mine.jsonl\r\n",
        "utf16le",
      ),
      "other.json": { plugins: [PLUGIN], options: { gcdSolver: { knows: { root: 1 + 1e-12 } } } },
    });
    const { results } = await compare("test.yaml", {
      cwd,
      config: "other.json",
      out: "run",
      workers: 1,
    });
    expect(results.map(({ outcome }) => outcome)).toEqual(["success", "wrong"]);
    expect(results[0]).toMatchObject({ set: "mine.jsonl", problem: { id: "café" } });
    expect(results[0].answer.gcd).toEqual([1, -1 - 1e-12]);
  });

  it.each([
    [{ solvers: ["nobody"] }, /no solver "nobody" for gcd problems: the valid ones are .*knows/],
    [{ solvers: ["knows", "newton"] }, /no solver "newton" for gcd problems/],
    [{ solvers: ["knows", "knows"] }, /Two solvers have the label "knows"/],
    [{ solvers: [{ solver: "knows", options: { rot: 1 } }] }, /Unknown option "rot"/],
    [{ solvers: [{ solver: "knows", rankRevealer: "eye" }] }, /Unknown rank revealer "eye"/],
    [{ sample: 3 }, /unknown field "sample"/],
    [{ samples: 0 }, /has 0 in samples/],
    [{ version: 2, novelty: true }, /format version 2.*upgrade nearpoly/],
    [{ plugins: ["./absent.js"] }, /Plugin "\.\/absent\.js" could not be loaded/],
    [{ problems: [{ family: "ellipses" }] }, /Unknown problem family "ellipses"/],
    [{ problems: [{ family: "circles" }] }, /needs sizes of the form m/],
    [{ problems: [{ family: "circles", sizes: [6, 7] }] }, /"circles" gave no problem at size 7/],
    [{ problems: [{ family: "circles", sizes: "big" }] }, /"big" in problems\[0\]\.sizes\[0\]/],
    [{ problems: [{ family: "root-at-one", options: { n: 1 } }] }, /Unknown option "n"/],
    [{ problems: [{ family: "root-at-one", solvers: ["x"] }] }, /names the solver "x"/],
    [{ problems: [{ noiseLevels: 0 }] }, /exactly one of family, file and list/],
    [{ problems: [{ file: "absent.jsonl" }] }, /absent\.jsonl/],
    [{ problems: [{ file: "broken.jsonl" }] }, /broken\.jsonl.*line 3: each line must be one JSON/],
    [
      {
        problems: [
          {
            list: [
              {
                polynomials: [
                  [1, 2],
                  [1, 3],
                ],
                solver: "x",
              },
            ],
          },
        ],
      },
      /Unknown field "solver"/,
    ],
  ])("refuses %j before it writes anything", async (fields, message) => {
    const cwd = scratch({ "broken.jsonl": '{"polynomials": [[1, 2], [1, 3]]}\n\n{"polyn' });
    await expect(
      compare(experimentOf(["knows"], fields), { cwd, out: "run" }),
    ).rejects.toMatchObject({
      isUsage: true,
      message: expect.stringMatching(message),
    });
    expect(existsSync(join(cwd, "run"))).toBe(false);
  });

  it("runs the quick preset from the command line, with a solver added", async () => {
    const cwd = scratch();
    const flags = ["--samples", "2", "--plugin", PLUGIN, "--solver", "linear-only", "--out", "run"];
    const { status, stdout, stderr } = await start(cwd, ["compare", "--preset", "quick", ...flags])
      .ended;
    expect([status, stderr.trim()]).toEqual([
      0,
      expect.stringMatching(/^\d+ of \d+ trials are done.*$/),
    ]);
    expect(stdout).toMatch(/^All problems: decompose\n[^]*^kozen-landau +\d+% +\d+–\d+/m);
    const lines = linesOf(join(cwd, "run"));
    expect(lines.length).toBeGreaterThanOrEqual(100);
    const outcomes = (label) =>
      new Set(lines.filter(({ solver }) => solver === label).map((r) => `${r.job} ${r.outcome}`));
    expect([...outcomes("auto")]).toEqual(
      expect.arrayContaining(["decompose success", "gcd success"]),
    );
    expect([...outcomes("linear-only")]).toEqual(["gcd unsupported"]);
    expect(readFileSync(join(cwd, "run/results.csv"), "utf8").split("\r\n")).toHaveLength(
      lines.length + 2,
    );
  });
});

describe("a batch on threads", () => {
  const jobOf = (id, solver) => ({
    id,
    job: "gcd",
    solver,
    polynomials: [
      [1, -3, 2],
      [1, 1, -2],
    ],
  });

  it("answers in order, and a thread's death costs one job", async () => {
    const jobs = ["exits", "knows", "throws", "knows", "knows"].map((solver, id) =>
      jobOf(id, solver),
    );
    const results = [];
    for await (const { id, error, degree } of runBatch(jobs, { workers: 2, plugins: [PLUGIN] }))
      results.push([id, error?.code ?? degree]);
    expect(results).toEqual([
      [0, "solver-failed"],
      [1, 1],
      [2, "solver-failed"],
      [3, 1],
      [4, 1],
    ]);
  });

  it("yields a result while the next job is still to come", async () => {
    async function* jobs() {
      yield jobOf("first", "knows");
      await new Promise(() => {});
    }
    const results = runBatch(jobs(), { workers: 1, plugins: [PLUGIN] });
    expect((await results.next()).value).toMatchObject({ id: "first", degree: 1 });
    await results.return(undefined);
  });
});
