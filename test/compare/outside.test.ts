import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compare, preset } from "@nearpoly/harness";
import { describeWith } from "../support/services.js";
import { experimentOf, outcomesOf, outside, PLUGIN, scratch, start, until } from "./support.js";

const read = (folder, name) => readFileSync(join(folder, name), "utf8");

/** A process that has ended may wait for ever to be collected, where no init does that. */
function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    return !existsSync("/proc") || !/\) Z /.test(read("/proc", `${pid}/stat`));
  } catch {
    return false;
  }
}

describe("an outside solver", () => {
  it("stays running, is timed without its start-up, and gets its options and arguments as they are", async () => {
    const cwd = scratch();
    const solver = { ...outside("start=1.5", "$(touch ran); *=1"), options: { root: 1 + 1e-12 } };
    const run = await compare(experimentOf([solver], { timeLimit: 1 }), {
      cwd,
      out: "run",
      workers: 1,
    });
    expect(outcomesOf(run)).toEqual(["success", "success", "success"]);
    expect(run.results[0].answer.gcd).toEqual([1, -1 - 1e-12]);
    expect(read(cwd, "starts")).toBe('{"start":"1.5","$(touch ran); *":"1"}\n');
  });

  it("loses one trial to each fault, and is scored by us", async () => {
    const cwd = scratch();
    const faults = ["crash", "garble", "lose-id", "say-nothing", "decline", "boast", "hang"];
    const solver = outside(...faults.map((fault, k) => `${2 * k}=${fault}`));
    const experiment = experimentOf([solver], { samples: 14, timeLimit: 1 });
    const { results } = await compare(experiment, { cwd, out: "run", workers: 1 });
    const told = results.map(
      ({ outcome, error, reason }) => `${outcome} ${reason ?? error?.message}`,
    );
    expect(told).toEqual(
      [
        /^failed It ended with status 1: Error: out of luck/,
        /^failed It wrote "ans = 1", which is no JSON object/,
        /^failed It answered without the id/,
        /^failed It could not be scored: The field gcd must be a list/,
        /^unsupported Too hard/,
        /^wrong Its backward error is/,
        /^timed-out It gave no answer in 1 s/,
      ].flatMap((pattern) => [expect.stringMatching(pattern), "success undefined"]),
    );
    expect(results[10].seconds).toBeGreaterThan(0);
    await until(() => !read(cwd, "pids").trim().split(" ").some(isRunning));
  });

  it("is asked whether it flushes, if it never answers", async () => {
    const solver = { ...outside("start=100"), startLimit: 0.1 };
    const experiment = experimentOf([solver], { samples: 1, timeLimit: 0.1 });
    const { results } = await compare(experiment, { cwd: scratch(), out: "run", workers: 1 });
    expect(results).toMatchObject([
      { outcome: "timed-out", error: { message: expect.stringContaining("flush each answer") } },
    ]);
  });

  it("ends with an interrupted run, and is not blamed for it", async () => {
    const cwd = scratch({ "test.json": experimentOf([outside("1=hang")]) });
    const run = start(cwd, ["compare", "test.json", "--out", "run", "--workers", "1"]);
    await until(() => existsSync(join(cwd, "pids")) && read(cwd, "pids"));
    await run.kill("SIGINT");
    await until(() => !read(cwd, "pids").trim().split(" ").some(isRunning));
    expect(read(cwd, "run/results.jsonl").match(/"outcome":"\w+"/g)).toEqual([
      '"outcome":"success"',
    ]);
  });

  it("is entered from the configuration by its label, and replayed from any folder", async () => {
    const cwd = scratch({
      "nearpoly.config.json": { plugins: [PLUGIN], commands: [outside("1=crash")] },
      "test.json": { samples: 1, solvers: ["knows"], problems: { family: "root-at-one" } },
    });
    const run = await compare("test.json", { cwd, out: "run", solvers: ["theirs"], workers: 1 });
    expect(outcomesOf(run)).toEqual(["success", "failed"]);
    const replay = await start(scratch(), ["compare", "--out", run.folder, "--replay", "1"]).ended;
    expect(replay.stdout).toMatch(
      /^job +\{"id":1,"job":"gcd".*\nexpected +\{"gcd":\[1,-1\]\}\noutcome +failed\nreason .*out of luck/,
    );
    expect(replay.stderr).toMatch(/outside\.mjs:\d+/);
  });

  it("is left out where it is optional and not installed, and the run says so", async () => {
    const absent = { label: "gone", command: ["no-such-program"], optional: true };
    const version = [process.execPath, "-e", "throw new Error('no such package')"];
    const solvers = ["knows", absent, { ...outside(), version, optional: true }];
    const [cwd, notes] = [scratch(), []];
    const options = { cwd, out: "run", workers: 1, onNote: (note) => notes.push(note) };
    expect((await compare(experimentOf(solvers), options)).results).toHaveLength(3);
    expect(notes).toEqual([
      expect.stringMatching(/^gone is left out.*no program "no-such-program" on the PATH/),
      expect.stringMatching(/^theirs is left out.*no such package/),
    ]);
    expect(read(cwd, "run/report.html")).toContain("gone is left out");
  });

  it.each([
    [{ label: "x", command: "python3 x.py" }, /solvers\[0\]\.command: expected a list.*no shell/],
    [{ label: "x", command: ["node", 1.1] }, /command\[1\]: expected text/],
    [{ command: ["node"] }, /a command needs a label/],
    [{ label: "x", command: ["no-such-program"] }, /"x" cannot run: there is no program/],
    [{ label: "x", command: ["node"], jobs: ["rots"] }, /cannot be compared on the job "rots"/],
    [{ solver: "knows", optional: true }, /belong to a command/],
  ])("is refused as %j, before anything is written", async (solver, message) => {
    const cwd = scratch();
    await expect(compare(experimentOf([solver]), { cwd, out: "run" })).rejects.toThrow(message);
    expect(existsSync(join(cwd, "run"))).toBe(false);
  });
});

/** The preset's own entries, on problems that any sound routine gets right. */
async function peersOn(labels, problems) {
  const solvers = preset("peers").solvers.filter(({ label }) => labels.includes(label));
  const run = await compare({ solvers, samples: 2, problems }, { out: scratch(), workers: 1 });
  return run.results.map(({ program, job, outcome, forwardError }) =>
    [program.split(" ")[0], job, outcome, forwardError < 1e-9].join(" "),
  );
}
const EXPANSIONS = [
  { family: "repeated-poles", sizes: "5x2" },
  {
    // 1e-20 (s + 1 + 1 / (s − i)), which no rounding to decimals keeps.
    list: [
      {
        job: "residues",
        numerator: [1e-20, [1e-20, -1e-20], [1e-20, -1e-20]],
        denominator: [1, [0, -1]],
        expected: {
          poles: [[0, 1]],
          multiplicities: [1],
          residues: [[1e-20]],
          direct: [1e-20, 1e-20],
        },
      },
    ],
  },
];

describeWith("scipy", "the adapter for SciPy", () => {
  it("answers roots and residues", async () => {
    expect(
      await peersOn(["SciPy"], [{ family: "repeated-roots", sizes: "5x2" }, ...EXPANSIONS]),
    ).toEqual([
      ...Array(2).fill("NumPy roots success true"),
      ...Array(3).fill("NumPy residues success true"),
    ]);
  });

  it("has a short twin in the manual, which runs as the manual says", async () => {
    const page = read(join(import.meta.dirname, "../../docs"), "comparing.md");
    const blocks = page.matchAll(/<!-- file: (mine\.\w+) -->\n+```\w+\n([^]*?)```/g);
    const cwd = scratch(Object.fromEntries(Array.from(blocks, ([, name, text]) => [name, text])));
    const run = (...flags) => start(cwd, ["compare", "mine.yaml", "--out", "run", ...flags]).ended;
    await run("--samples", "1");
    const { stdout, stderr } = await run("--samples", "2", "--format", "latex");
    expect(stderr).toContain("8 of 16 trials are done and kept, 0 are stale, and 8 are new");
    expect(stdout).toMatch(/^\\begin\{table\*\}[^]*\n +mine & [1-9]\d*\\% &/);
  });
});

describeWith("octave-control", "the adapter for Octave", () => {
  it("answers gcd, reduce and residues", async () => {
    const problems = [
      { family: "common-divisor", sizes: "3x1", options: { count: 3 } },
      { family: "inside-outside", sizes: "4x3x1x1" },
      { family: "cancelling-poles", sizes: "4x1" },
      ...EXPANSIONS,
    ];
    expect(await peersOn(["Octave", "Octave control"], problems)).toEqual([
      ...Array(4).fill("Octave gcd success true"),
      ...Array(2).fill("Octave reduce success true"),
      ...Array(3).fill("Octave residues success true"),
    ]);
  });
});
