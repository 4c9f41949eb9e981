// Runs the examples of the README and the manual against the built package.
//   console: each `$ nearpoly …` must print what follows it, where … stands for anything.
//   js:      must run, and a line `expression; // value` must give that value, where it is JSON.
//   A block after the line <!-- file: NAME --> is saved under that name for the page's later blocks.
import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { afterAll, describe, expect, it } from "vitest";

const root = resolve(import.meta.dirname, "..");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));
const scratch = mkdtempSync(join(tmpdir(), "nearpoly-manual-"));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(root, join(scratch, "node_modules/nearpoly"));
symlinkSync(join(root, "dist/cli.js"), join(scratch, "nearpoly"));
afterAll(() => rmSync(scratch, { recursive: true }));

async function shell(command, cwd) {
  const env = { ...process.env, PATH: scratch + delimiter + process.env.PATH, INIT_CWD: cwd };
  const { stdout, code = 0 } = await promisify(execFile)("sh", ["-c", `exec 2>&1; ${command}`], {
    cwd,
    env,
  }).catch((failure) => failure);
  return { output: stdout.trimEnd(), code };
}

function patternOf(shown) {
  const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  return new RegExp(
    `^${shown
      .trimEnd()
      .split(/\n?…\n?/)
      .map(literal)
      .join("[^]*")}$`,
  );
}

function withChecks(code) {
  const checked = code.replace(
    /^(?!const |import |await |\s)(.+); \/\/ (.+)$/gm,
    (line, expression, value) => {
      try {
        return `same(${expression.replace(/^console\.log/, "")}, ${JSON.stringify(JSON.parse(value))});`;
      } catch {
        return line;
      }
    },
  );
  return `import { deepStrictEqual } from "node:assert";
    const rounded = (x) => JSON.parse(JSON.stringify(x, (_, v) => (typeof v === "number" ? +v.toPrecision(9) : v)));
    const same = (found, shown) => deepStrictEqual(rounded(found), rounded(shown));
    ${checked}`;
}

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");

  it("links only to files that exist", () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });

  const blocks = [...text.matchAll(/^(?:<!-- file: (\S+) -->\n+)?```(\w+)\n([^]*?)^```$/gm)];
  const cwd = mkdtempSync(join(scratch, "page-"));
  for (const [index, [, file, language, body]] of blocks.entries()) {
    if (file || (language !== "js" && language !== "console")) continue;
    const files = blocks.slice(0, index).filter(([, name]) => name);
    it(`runs ${body.split("\n").find((line) => line && !line.startsWith("import"))}`, async () => {
      for (const [, name, , contents] of files) writeFileSync(join(cwd, name), contents);
      if (language === "js") {
        writeFileSync(join(cwd, "example.mjs"), withChecks(body));
        const { code, output } = await shell("node example.mjs", cwd);
        expect(code, output).toBe(0);
        return;
      }
      for (const example of body.split(/^\$ /m).slice(1)) {
        const [command, ...shown] = example.split("\n");
        expect((await shell(command, cwd)).output).toMatch(patternOf(shown.join("\n")));
      }
    });
  }
});
