import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { compare } from "@nearpoly/harness";
import { withUsed } from "../../packages/harness/src/provenance/sources.js";
import { experimentOf, FIXTURES, outcomesOf, scratch, start } from "./support.js";

const MINE = `import { ROOT, SHIFT } from "./numbers.mjs";
export default {
  name: "mine",
  interfaceVersion: 1,
  register: (registry) => registry.gcdSolver({
    id: "mine", summary: "", accepts: {},
    create: () => ({ gcd({ polynomials }) {
      const { from } = polynomials[0].constructor;
      const cofactors = polynomials.map((p) => from([p.get(1) + ROOT * p.get(2), p.get(2)]));
      return { divisor: from([-ROOT.valueOf(), 1]), cofactors, stopped: "completed" };
    } }),
  }),
  families: [{
    id: "own", summary: "", job: "gcd", size: [],
    generate: () => ({ polynomials: [[1, SHIFT - 1, -SHIFT], [1, -3, 2]], expected: { gcd: [1, -1] } }),
  }],
};`;
const numbers = (root, shift) => `export const ROOT = ${root}, SHIFT = ${shift};`;
/** Every result has its own time, so one that ran again shows. */
const timesOf = (results) => results.map(({ seconds }) => seconds);

it("adds solvers, noise levels and samples to a run, and sets aside what is no longer asked for", async () => {
  const options = { out: scratch(), workers: 1 };
  const small = experimentOf(["knows"], { samples: 2 });
  const first = await compare(small, options);
  const problems = [{ family: "root-at-one", noiseLevels: [1e-9, 0] }];
  const large = experimentOf(["draws", "knows"], { name: "Renamed", problems });
  const grown = await compare(large, options);
  expect(grown.changes).toMatchObject({ kept: 2, added: 10, stale: [], dropped: 0 });
  expect(grown.results.map(({ id }) => id)).toEqual([...Array(12).keys()]);
  expect(timesOf([grown.results[7], grown.results[9]])).toEqual(timesOf(first.results));

  const shrunk = await compare(small, options);
  expect([shrunk.results, shrunk.changes.dropped]).toEqual([first.results, 10]);
  expect((await compare(large, options)).results).toEqual(grown.results);
});

it("redoes only the trials that a change of options, time limit or the user's word makes stale", async () => {
  const options = { out: scratch(), workers: 1 };
  const staleAfter = async (root, change) => {
    const solvers = ["draws", "gives-up", { solver: "knows", label: "k", options: { root } }];
    const { changes } = await compare(experimentOf(solvers, { samples: 1 }), {
      ...options,
      ...change,
    });
    return changes.stale.map(({ solver, cause }) => `${solver}: ${cause}`);
  };
  await staleAfter(1);
  expect(await staleAfter(2)).toEqual(["k: its settings changed"]);
  expect(await staleAfter(2, { timeLimit: 99, redo: ["draws"] })).toEqual([
    "draws: as asked",
    "gives-up: the time limit changed",
  ]);
  await expect(staleAfter(2, { redo: ["knows"] })).rejects.toThrow(
    'no solver with the label "knows"',
  );
});

it("notices an edit to a file that a plugin imports, be it to its solver or to its family", async () => {
  const cwd = scratch({
    "mine.mjs": MINE,
    "test.json": {
      plugins: "./mine.mjs",
      samples: 1,
      solvers: ["auto", "mine"],
      problems: { family: "own" },
    },
  });
  const runWith = (root, shift, ...flags) => {
    writeFileSync(join(cwd, "numbers.mjs"), numbers(root, shift));
    const command = ["compare", "test.json", "--workers", "1", ...flags];
    return start(cwd, command, flags.length > 0 ? {} : { NEARPOLY_DEBUG: "1" }).ended;
  };
  expect((await runWith(1, 5)).stdout).toMatch(/^mine +100%/m);
  const edited = await runWith(null, 5);
  expect(edited.stderr).toContain("1 of 2 trials are done and kept, 1 are stale, and 0 are new.");
  expect(edited.stderr).toContain("Redoing 1 trial of mine: its code changed.");
  expect(edited.stdout).toMatch(/The GCD solver "mine" failed: .* \(mine\.mjs:10\)/);
  expect(edited.stderr).toMatch(/^TypeError.*\n +at .*mine\.mjs:10:\d+/m);
  const { changes } = JSON.parse((await runWith(1, 6, "--json")).stdout);
  expect(changes.stale.map(({ cause }) => cause)).toEqual(Array(2).fill("the problems changed"));
});

it("notices an edit to an outside solver's script or to one that it names, and to nothing else", async () => {
  const cwd = scratch({
    "outside.mjs": readFileSync(join(FIXTURES, "outside.mjs"), "utf8"),
    "run.sh": '. ./settings.sh; exec "$1" outside.mjs $FAULT',
    "settings.sh": "FAULT=",
    "other.sh": "",
  });
  const command = ["sh", "run.sh", process.execPath, "starts"];
  const experiment = experimentOf([{ label: "x", command, files: "outside.mjs" }], { samples: 1 });
  const after = async (name, text) => {
    writeFileSync(join(cwd, name), text, { flag: "a" });
    const run = await compare(experiment, { cwd, out: "run", workers: 1 });
    return [run.changes.kept, ...outcomesOf(run)];
  };
  expect(await after("other.sh", "")).toEqual([0, "success"]);
  expect(await after("other.sh", "# more")).toEqual([1, "success"]);
  expect(await after("outside.mjs", "// more")).toEqual([0, "success"]);
  expect(await after("settings.sh", "0=boast")).toEqual([0, "wrong"]);
});

it("follows a script into the packages and folders that it names", () => {
  const folder = scratch();
  const used = {
    "work/solver.py": 'sys.path.insert(0, "../common"); import far; from lib.near import f',
    "work/lib/__init__.py": "",
    "work/lib/near.py": "from other import deep",
    "work/other/deep.py": "",
    "common/far.py": "",
  };
  for (const [name, text] of Object.entries({
    ...used,
    "work/lib/idle.py": "",
    "work/far.log": "",
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const found = Array.from(withUsed([join(folder, "work/solver.py")]), (file) =>
    realpathSync(file),
  );
  expect(found.sort()).toEqual(
    Object.keys(used)
      .map((name) => realpathSync(join(folder, name)))
      .sort(),
  );
});

it.each([
  ["\nexport const ROOT = ;", "(numbers.mjs:2)"],
  ["export const ROOT = 1;", "(mine.mjs:1)"],
  ["\n\nexport const ROOT = null.x, SHIFT = 1;", "(numbers.mjs:3)"],
])("names the line at which a plugin does not load: %j", async (text, place) => {
  const cwd = scratch({ "mine.mjs": MINE, "numbers.mjs": text });
  expect((await start(cwd, ["solvers", "--plugin", "./mine.mjs"]).ended).stderr).toContain(place);
});
