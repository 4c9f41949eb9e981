// The built command, as a user runs it.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parsePolynomial } from "@nearpoly/formats";
import { gcd } from "@nearpoly/library";
import { afterAll, describe, expect, it } from "vitest";

const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
const CLI = join(ROOT, "dist/cli.js");
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "nearpoly-cli-")));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const nearpoly = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: "utf8", cwd: scratch, ...options });
const resultsOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
const jobs = (...lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join("");
const close = (values) => values.map((value) => expect.closeTo(value, 9));

const PAIR = ["1 -3.3 2.42", "1 0.9 -2.2"];

/** A GCD solver that logs, and reports its options. */
const ECHO = `() => ({
  name: "echo", interfaceVersion: 1,
  register: (registry) => registry.gcdSolver({
    id: "echo", summary: "Echoes.", accepts: { complex: true },
    options: {
      size: { type: "number", description: "", default: 0 },
      word: { type: "text", description: "", default: "" },
      names: { type: "list", description: "", default: [] },
    },
    create: (options) => ({ gcd({ polynomials }) {
      console.log("chatter");
      process.stdout.write("more chatter");
      if (options.word === "throw") throw new Error("broken");
      const divisor = polynomials[0].slice(0, 1).map(() => 1);
      return { divisor, cofactors: polynomials, stopped: "completed", details: options };
    } }),
  }),
})`;

describe("text for people", () => {
  it("shows polynomials in the user's variable, and takes a leading minus", () => {
    const { stdout, status } = nearpoly(["gcd", "-s^2+1", "-1 -1 2"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/gcd +s - 1\ncofactor 1 +-s - 1\ncofactor 2 +-s - 2\n/);
    expect(stdout).toMatch(/distance .*\nsolver +auto.*\nstopped /);
  });

  it("sweeps away dust, but not a coefficient that is really tiny", () => {
    const dusty = nearpoly(["decompose", "(x^3 + 0.3x)^2 + 0.7(x^3 + 0.3x)", "--outer", "2"]);
    expect(dusty.stdout).toMatch(/outer +x\^2 \+ 0.7x\ninner +x\^3 \+ 0.3x\n/);
    const tiny = nearpoly(["reduce", "(s + 2)/((s + 2)(s + 1e-14)(s + 1))"]);
    expect(tiny.stdout).toMatch(/denominator +s\^2 \+ s \+ 1e-14\n/);
  });

  it("answers a digital filter in powers of 1/z", () => {
    const { stdout } = nearpoly(["reduce", "z^-1 + 0.5z^-2", "1 - 0.25z^-2"]);
    expect(stdout).toMatch(/numerator +z\^-1\ndenominator +1 - 0.5z\^-1\ncancelled +\[-0.5\]/);
  });
});

it.each(["json", "csv", "matlab", "python", "latex"])("prints %s that reads back", (format) => {
  const polynomials = ["(3x - 1 - i)(x + 2)", "(3x - 1 - i)(x - 5)"];
  const { stdout } = nearpoly(["gcd", ...polynomials, "--format", format, "--digits", "17"]);
  const { polynomial } = parsePolynomial({ text: stdout, role: "It" }, { select: "gcd" });
  expect(
    polynomial
      .toArray()
      .map(({ re, im }) => [re, im])
      .reverse(),
  ).toEqual(gcd(polynomials).gcd);
});

it("reads files and standard input, and draws a plot", () => {
  const table = "\ufeffMärz;\r\nPotenz;Koeffizient\r\n0;2,42\r\n1;-3,3\r\n2;1\r\n";
  const cwd = folderWith({ "p.csv": Buffer.from(table, "utf16le") });
  const args = ["gcd", "p.csv", "-", "--json", "--ascending", "--plot", "roots.svg"];
  const [result] = resultsOf(nearpoly(args, { cwd, input: "-2.2\n0.9\n1\n" }));
  expect(result.gcd).toEqual(close([-1.1, 1]));
  expect(readFileSync(join(cwd, "roots.svg"), "utf8")).toContain("<svg");
});

it("follows INIT_CWD under its own npm start, and under no other script", () => {
  const INIT_CWD = folderWith({ "p.txt": "1 -2 1" });
  const env = {
    INIT_CWD,
    npm_lifecycle_event: "start",
    npm_package_name: "nearpoly",
    npm_package_json: join(ROOT, "package.json"),
  };
  const args = ["roots", "p.txt", "--json"];
  expect(resultsOf(nearpoly(args, { cwd: ROOT, env }))[0].multiplicities).toEqual([2]);
  const cwd = folderWith({ "p.txt": "1 -3 3 -1" });
  expect(resultsOf(nearpoly(args, { cwd, env }))[0].multiplicities).toEqual([3]);
});

it.each([
  [["roots", "missing.csv"], /"missing.csv" does not exist/],
  [["roots", "-"], /Standard input .* empty/],
  [["roots", "0 0"], /zero polynomial/],
  [["roots", "1", "-2", "1"], /in quotes/],
  [["gcd", "x + 1", "y + 1"], /second variable/],
  [["decompose", "x^6 + 1", "--outer", "4"], /does not divide/],
  [["gcd", ...PAIR, "--solver", "best"], /valid ones are .*auto/],
  [["gcd", ...PAIR, "--tolerance", "small"], /must be a number/],
  [["gcd", ...PAIR, "--plugin", "nearpoly-absent"], /"nearpoly-absent" could not be loaded/],
  [["batch", "-"], /empty/],
  [["batch", "-", "--solver", "best"], /Unknown solver "best"/],
])("refuses %j in one line, with status 2", (args, message) => {
  const { status, stdout, stderr } = nearpoly(args, { input: "" });
  expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});

it("ends with status 1 when a solver fails", () => {
  const cwd = folderWith({ "echo.mjs": `export default ${ECHO}` });
  const flags = ["--plugin", "./echo.mjs", "--solver", "echo", "--option", "word=throw"];
  const { status, stderr } = nearpoly(["gcd", ...PAIR, ...flags], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/"echo".*broken/);
});

it("says how it read a file, and under which configuration", () => {
  const cwd = folderWith({ "f.m": "sos = [1 2 1 1 -0.5 0.25];", "nearpoly.config.json": "{}" });
  const { stdout } = nearpoly(["reduce", "f.m"], { cwd });
  expect(stdout).toMatch(/^read +"f.m" as source code: second-order sections, in z\^-1$/m);
  expect(stdout).toMatch(/^configuration +nearpoly.config.json$/m);
});

describe("batch", () => {
  it.each([[[]], [["--workers", "2"]]])("takes an array, and keeps long ids, with %j", (flags) => {
    const input = `[
      {"job": "roots", "coefficients": "[1, -2]",
       "id": 12345678901234567891}, {"id": "a]", "job": "roots", "coefficients": [1, 9007199254740993]},
      {"id": 98765432109876543211, "job": "roots", "coefficients": [1, 1e-400]}
    ]`;
    const { stdout } = nearpoly(["batch", "-", ...flags], { input });
    const lines = stdout.trim().split("\n");
    expect(lines).toHaveLength(3);
    expect(lines[0]).toMatch(/^{"id":12345678901234567891,.*"roots":\[\[2,0]]/);
    expect(lines[1]).toMatch(/^{"id":"a]",.*is rounded/);
    expect(lines[2]).toMatch(/^{"id":98765432109876543211,"error".*Line 4: .*too small/);
  });

  const job = { job: "gcd", polynomials: PAIR };

  it.each([[[]], [["--workers", "2"]]])("ranks file, flags and line, with %j", (threads) => {
    const cwd = folderWith({
      "nearpoly.config.yaml":
        "plugins: [./echo.mjs]\ngcdSolver: echo\nseed: 1\ntimeLimit: 60\noptions: { gcdSolver: { echo: { size: 1, word: file } } }",
      "echo.mjs": `export default ${ECHO}`,
    });
    const own = { id: 3, ...job, seed: 3, options: { size: 3 } };
    const input = `${jobs({ id: 1, ...job })}\r\n{"id": 2, "job": [NaN]}\n${jobs(own, { id: 4 })}`;
    const flags = ["--seed", "2", "--option", "size=2", "--option", "names=a,1", ...threads];
    const run = nearpoly(["batch", "-", ...flags], { cwd, input });
    expect(resultsOf(run)).toMatchObject([
      {
        id: 1,
        details: { size: 2, word: "file", names: ["a", "1"] },
        settings: { seed: 2, timeLimit: 60 },
      },
      { id: 2, error: { code: "invalid-input", message: expect.stringMatching(/Line 3.*NaN/) } },
      { id: 3, details: { size: 3, word: "file", names: ["a", "1"] }, settings: { seed: 3 } },
      { id: 4, error: { code: "invalid-input" } },
    ]);
    expect(run.status).toBe(0);
  });

  it("answers each line before the next comes, and ends quietly when the pipe closes", async () => {
    const child = spawn(process.execPath, [CLI, "batch", "-"], { cwd: scratch });
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    child.stdin.write(jobs({ id: "first", ...job }));
    const [line] = await once(createInterface(child.stdout), "line");
    expect(JSON.parse(line)).toMatchObject({ id: "first", gcd: close([1, -1.1]) });
    child.stdout.destroy();
    child.stdin.write(jobs(job, job));
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  });
});

describe("configuration", () => {
  const named = (id) => ECHO.replaceAll('"echo"', `"${id}"`);
  const manifest = (name, fields) => JSON.stringify({ name, ...fields });

  it("loads plugins of every kind, from the folder of its file", () => {
    const esm = { type: "module", exports: { import: "./main.js" } };
    const folder = folderWith({
      "node_modules/esm-only/package.json": manifest("esm-only", esm),
      "node_modules/esm-only/main.js": `export default ${named("from-esm")}`,
      "node_modules/common/package.json": manifest("common", { exports: { require: "./a.js" } }),
      "node_modules/common/a.js": `exports.__esModule = true; exports.default = ${named("from-cjs")}`,
      "local/package.json": manifest("local", esm),
      "local/main.js": `export const local = (${named("from-folder")})()`,
      "settings.mjs": `export default { plugins: ["esm-only", "common", "./local", ${named("inline")}] }`,
    });
    const [solvers] = resultsOf(
      nearpoly(["solvers", "--json", "--config", join(folder, "settings.mjs")]),
    );
    expect(solvers.map(({ id }) => id)).toEqual(
      expect.arrayContaining(["auto", "from-esm", "from-cjs", "from-folder", "inline"]),
    );
  });

  it("is found in the user's folder, in any encoding, and checked", () => {
    const cwd = folderWith({
      "nearpoly.config.json": Buffer.from('\ufeff{\r\n"tolerence": 1\r\n}', "utf16le"),
    });
    expect(nearpoly(["gcd", ...PAIR], { cwd }).stderr).toMatch(
      /"tolerence".*valid ones.*tolerance/,
    );
    expect(nearpoly(["gcd", ...PAIR, "--no-config"], { cwd }).status).toBe(0);
  });
});

it("ends at once on Ctrl-C, in the middle of a job", async () => {
  const slow = {
    job: "roots",
    coefficients: Array.from({ length: 100_000 }, (_, k) => Math.sin(k * k) + 2),
  };
  const cwd = folderWith({ "jobs.jsonl": jobs({ job: "roots", coefficients: [1, 2] }, slow) });
  const child = spawn(process.execPath, [CLI, "batch", "jobs.jsonl"], { cwd });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});
