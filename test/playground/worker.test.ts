// What the playground's worker answers, without a browser.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as nearpoly from "@nearpoly/library";
import { describe, expect, it } from "vitest";
import { OWN } from "../../packages/playground/src/messages.js";
import { CLI, scratch } from "../compare/support.js";
import { describeWith } from "../support/services.js";
import { ask, AWKWARD, FORMS, resultOf } from "./support.js";

const PACKAGES = join(import.meta.dirname, "../../packages");

const timeless = (result) => ({ ...result, id: undefined, seconds: undefined });

describe.each(FORMS)("the form of $id", ({ id, inputs, options, examples }) => {
  it("has every field of the job, under names that the page does not use", () => {
    const names = [...inputs, ...options].map(({ name }) => name);
    const { fields } = nearpoly.jobs().find((job) => job.id === id);
    expect(names).toEqual(expect.arrayContaining(Object.keys(fields)));
    expect(names.filter((name) => Object.values(OWN).includes(name))).toEqual([]);
  });

  it.each(examples)("answers and draws $title, and each runner-up can be chosen", ({ query }) => {
    const { answer, pictures } = ask(query);
    expect(pictures.map(({ svg }) => svg.slice(0, 4))).toContain("<svg");
    for (const other of answer.blocks[0].runnersUp) expect(ask(other.query).error).toBeUndefined();
  });
});

describe.each(AWKWARD)("the lines for $job", (query) => {
  it("give the same result in a shell and in JavaScript, and run nothing else", () => {
    const { Shell, JavaScript } = ask(query).answer.lines;
    const expected = timeless(resultOf(query));
    const cwd = scratch();
    const script = `nearpoly() { node "$CLI" "$@" --json; }\n${Shell}`;
    const printed = execFileSync("sh", ["-c", script], { cwd, env: { ...process.env, CLI } });
    expect(timeless(JSON.parse(printed))).toEqual(expected);
    expect(readdirSync(cwd)).toEqual([]);
    const run = new Function(query.job, "console", `return ${JavaScript.split("\n\n")[1]}`);
    expect(run(nearpoly[query.job], { log: timeless })).toEqual(expected);
  });
});

/** The distance tells any change in the input or the options; sensitivity has a condition number instead. */
function expectSameFigure(program, language, printing) {
  it.each(AWKWARD)(`gives the same result for $job`, (query) => {
    const { distance, conditionNumber } = resultOf(query);
    const field = distance === undefined ? "conditionNumber" : "distance";
    const script = printing(ask(query).answer.lines[language], field);
    const env = {
      ...process.env,
      PYTHONPATH: join(PACKAGES, "python"),
      PYTHONDONTWRITEBYTECODE: "1",
    };
    const printed = execFileSync(program[0], [...program.slice(1), script], {
      cwd: scratch(),
      env,
    });
    expect(Number(String(printed).trim().split("\n").at(-1))).toBe(distance ?? conditionNumber);
  });
}

describeWith("scipy", "the line for Python", () =>
  expectSameFigure(["python3", "-c"], "Python", (line, field) =>
    line.replace(/\)$/, `.${field.replace("N", "_n")})`),
  ),
);

describeWith("octave-control", "the line for MATLAB", () =>
  expectSameFigure(
    ["octave-cli", "--norc", "--no-history", "--path", join(PACKAGES, "octave"), "--eval"],
    "MATLAB",
    (line, field) => `${line}\nprintf('%.17g', result.${field})`,
  ),
);

it("keeps a link's control characters out of the lines", () => {
  const { lines } = ask({ job: "roots", coefficients: "# \x1b[201~\x03\n1 -3 2" }).answer;
  expect(lines.Shell).toBe("nearpoly roots '#  [201~ \n1 -3 2'");
});

it("gives a runner-up the structure that it names, whatever was said of the errors", () => {
  const query = { job: "gcd", polynomials: "1 -3.141 2.2137\n1 0.7312 -1.8563", digits: "5" };
  const [runnerUp] = ask(query).answer.blocks[0].runnersUp;
  expect([resultOf(query).degree, runnerUp.words, resultOf(runnerUp.query).degree]).toEqual([
    0,
    "degree 1",
    1,
  ]);
});

it("lets no entry of a matrix choose for the others", () => {
  const { blocks } = ask({
    job: "reduce",
    transferFunction: "tf({[1 1.003], [1 5]}, {[1 3 2], [1 3 2]})",
  }).answer;
  expect(blocks[0].runnersUp).toMatchObject([{ words: "cancel 1 pair", query: undefined }]);
});

it("says why an answer stands against a likelier runner-up", () => {
  const { query } = FORMS.find(({ id }) => id === "reduce").examples[0];
  const [{ confidence, notes }] = ask({ ...query, spoil: "noise", amount: "14" }).answer.blocks;
  expect(confidence.share).toBeLessThan(0.5);
  expect(notes[0]).toContain("runner-up is likelier");
});

it("names a value that is no number", () => {
  expect(ask({ job: "roots", coefficients: "1 2", multiplicities: "1, two" }).error).toContain(
    '"two"',
  );
});

describe("the slider", () => {
  const threeDigits = { spoil: "digits", amount: "13" };

  it.each([
    [
      "(s + 1.23456)/(s + 2.34567)",
      {},
      { numerator: [1, 1.23], denominator: [1, 2.35], variable: "s" },
    ],
    [
      "[1.23456 1]\n[2.34567 1]",
      { ascending: "true" },
      { numerator: [1.23, 1], denominator: [2.35, 1] },
    ],
    [
      "tf([1 0.12345], [1 -0.5], 0.1, 'InputDelay', 2)",
      {},
      { numerator: [1, 0.123], sampleTime: 0.1, delay: 2 },
    ],
    ["0 1.23456\n1 0.5 0.25", { variable: "z^-1" }, { numerator: [0, 1.23], variable: "z^-1" }],
    [
      "1.23456z^-1/(1 - 0.5z^-1)",
      {},
      { numerator: [0, 1.23], denominator: [1, -0.5], variable: "z^-1" },
    ],
    ["1,23456 1\n1 2", { decimal: "comma", layout: "rows" }, { numerator: [1.23, 1] }],
    [
      "tf({1, 2}, {[1 1.23456], [1 2]})",
      {},
      { entries: [[{ denominator: [1, 1.23] }, { gain: 2 }]] },
    ],
  ])("rounds %j, and keeps all else", (transferFunction, options, expected) => {
    expect(resultOf({ job: "zpk", transferFunction, ...options, ...threeDigits })).toMatchObject(
      expected,
    );
  });

  it("adds the same noise each time, of the size that it says", () => {
    const query = { job: "cascade", taps: "1 1 1 1 1 1 1", spoil: "noise", amount: "12" };
    const { spoilt } = ask(query).answer;
    const largest = Math.max(...JSON.parse(spoilt).map((tap) => Math.abs(tap - 1)));
    expect(largest).toBeGreaterThan(3e-5);
    expect(largest).toBeLessThan(1e-4);
    expect(ask(query).answer.spoilt).toBe(spoilt);
  });
});
