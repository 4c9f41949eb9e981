import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const stable = await import("../dist/plugin.js");
const unstable = await import("../dist/unstable.js");

/** The values that a file imports from the workspace's packages. */
function valuesIn(file) {
  const text = readFileSync(file, "utf8");
  return [...text.matchAll(/import (?!type)(?:\{([^{}]*)\}|.*?)\s+from "@nearpoly\//g)].flatMap(
    ([all, list]) => {
      if (list === undefined) throw new Error(`${file} must name what it imports: ${all}`);
      return list.split(",").flatMap((item) => /^\s*(?!type )(\w+)/.exec(item)?.[1] ?? []);
    },
  );
}

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sourcesIn(path);
    return /(?<!\.test)\.ts$/.test(path) ? [path] : [];
  });
}

it.each(["plugins", "packages/jobs"])("gives a third party all that %s use", (folder) => {
  const used = sourcesIn(join(ROOT, folder)).flatMap(valuesIn);
  expect(used).toContain("minimise");
  expect(used.filter((name) => !(name in unstable))).toEqual([]);
});

it("has the promised names among the unstable ones too, as the same things", () => {
  expect(Object.keys(stable).filter((name) => stable[name] !== unstable[name])).toEqual([]);
});

it("has every promised function and class in the reference", () => {
  const headings = readFileSync(join(ROOT, "docs/reference/library.md"), "utf8").match(
    /(?<=^### )\w+/gm,
  );
  expect(Object.keys(stable)).toContain("Vector");
  expect(headings).toEqual(expect.arrayContaining(Object.keys(stable)));
});
