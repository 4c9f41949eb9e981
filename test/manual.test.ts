// Runs the examples of the README and the manual against the built package.
//   console: each `$ nearpoly …` must print what follows it, where … stands for anything.
//   js, ts:  must run, and a line `expression; // value` must give that value, where it is JSON.
//            The installed package's test checks the types, and the clients' tests run the rest.
//   A block after the line <!-- file: NAME --> is saved under that name for the page's later blocks.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { transformSync } from "esbuild";
import { afterAll, describe, expect, it } from "vitest";
import { blocksOf, PAGES, textOf } from "./support/manual.js";

const root = resolve(import.meta.dirname, "..");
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

/** As a Markdown viewer names them. */
function anchorsOf(page) {
  const names = (textOf(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );
  return names.map((name, i) => {
    const earlier = names.slice(0, i).filter((other) => other === name).length;
    return earlier > 0 ? `${name}-${earlier}` : name;
  });
}

it("stays short enough to read, apart from the generated reference", () => {
  const written = PAGES.filter((page) => !page.startsWith("docs/reference/"));
  expect(written.flatMap((page) => textOf(page).match(/\S+/g)).length).toBeLessThan(12_000);
});

describe.each(PAGES)("%s", (page) => {
  it("links only to files and headings that exist", () => {
    const links =
      textOf(page)
        .replace(/`.*?`/g, "")
        .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
    const isBroken = (link) => {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    };
    expect(links.filter(isBroken)).toEqual([]);
  });

  const blocks = blocksOf(page);
  const cwd = mkdtempSync(join(scratch, "page-"));
  for (const [index, { file, language, body }] of blocks.entries()) {
    // A class for tsyringe needs its own copy, and runs in the installed package's test.
    if (file || !["js", "ts", "console"].includes(language) || body.includes('"tsyringe"'))
      continue;
    const files = blocks.slice(0, index).filter((block) => block.file);
    it(`runs ${body.split("\n").find((line) => line && !line.startsWith("import"))}`, async () => {
      for (const saved of files) writeFileSync(join(cwd, saved.file), saved.body);
      if (language !== "console") {
        const script = transformSync(withChecks(body), { loader: language }).code;
        writeFileSync(join(cwd, "example.mjs"), script);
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
