import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { blocksOf, PAGES } from "../support/manual.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const FIXTURES = join(ROOT, "test/package/fixtures");

/** A user's environment: without what `npm test` and vitest add, which leads back to the checkout. */
const OURS = /^(npm_(package|lifecycle|config_(local_prefix|loglevel))|INIT_CWD|NODE_PATH|VITEST)/;
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(".bin"))
    .join(delimiter),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
};

/** Installs wait on a registry, so they get longer than other tests. This only ends a hang. */
export const PATIENCE = { timeout: 600_000 };

/** Outside the checkout. */
export function newFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), "nearpoly-package-")));
}

export function removeFolder(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Runs a script as a user would type it, and gives its stdout. The arguments are $1, $2, …. */
export function shell(cwd, script, ...args) {
  return new Promise<string>((resolve, reject) => {
    execFile("sh", ["-ec", script, "sh", ...args], { cwd, env: ENVIRONMENT }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** The code blocks of docs/plugins.md in one language, in order. */
export function blocksOfGuide(language) {
  return blocksOf("docs/plugins.md")
    .filter((block) => block.language === language)
    .map(({ body }) => body);
}

/** Writes every TypeScript example of the manual into the project, and gives their paths there. */
export function examplesIn(project) {
  const examples = PAGES.flatMap(blocksOf).filter(({ language }) => language === "ts");
  return examples.map(({ body }, i) => {
    // There, the guide's class finds its tsyringe.
    write(join(project, `capped/example-${i}.mts`), body);
    return `capped/example-${i}.mts`;
  });
}

/** Checks an installed command: a job, an optimizer that must load, and the worker threads. */
export async function expectCommandToWork(cwd, command) {
  const json = async (flags) => JSON.parse(await shell(cwd, `"$1" ${flags} --json`, command));
  expect(await json('gcd "1 -3.3 2.42" "1 0.9 -2.2"')).toMatchObject({ degree: 1 });
  write(
    join(cwd, "roots.json"),
    JSON.stringify({
      samples: 1,
      solvers: ["glpk", "highs"].map((optimizer) => ({
        solver: "root-grouping",
        optimizer,
        label: optimizer,
      })),
      problems: [{ family: "composition-roots", sizes: ["2x3"] }],
    }),
  );
  await json("compare roots.json --out roots-run");
  expect(outcomesIn(join(cwd, "roots-run"), "root-grouping")).toEqual(["success", "success"]);
}

/** Of the trials that mention this name. */
export function outcomesIn(run, name) {
  const lines = readFileSync(join(run, "results.jsonl"), "utf8").trim().split("\n");
  return lines.filter((line) => line.includes(`"${name}"`)).map((line) => JSON.parse(line).outcome);
}

/** What fixtures/library.mjs logs, wherever it runs. */
export const LIBRARY_FINDINGS = {
  degree: 40,
  usesWebAssembly: true,
  inner: [1, expect.closeTo(1, 12), 0],
  plotted: true,
};

export async function expectLibraryToWork(project) {
  cpSync(join(FIXTURES, "library.mjs"), join(project, "library.mjs"));
  expect(JSON.parse(await shell(project, "node library.mjs"))).toEqual({
    ...LIBRARY_FINDINGS,
    grouped: { glpk: "found", highs: "found", "lp-solver": "found" },
  });
}

/** Compiles strictly, with no ambient types, and checks our declarations too. */
export async function expectToCompile(project, resolution, files) {
  const compilerOptions = {
    module: resolution === "bundler" ? "esnext" : resolution,
    moduleResolution: resolution,
    target: "es2022",
    types: [],
    strict: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    checkJs: true,
    experimentalDecorators: true,
  };
  cpSync(join(FIXTURES, "consumer.ts"), join(project, "consumer.mts"));
  write(
    join(project, "tsconfig.check.json"),
    JSON.stringify({ compilerOptions, files: ["consumer.mts", ...files] }),
  );
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await shell(project, 'node "$1" -p tsconfig.check.json', tsc)).toBe("");
}
