// Installs the packed tarball outside the checkout by following docs/plugins.md, and then uses it.
import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { describeWith, launchChromium } from "../support/services.js";
import {
  blocksOfGuide,
  examplesIn,
  expectCommandToWork,
  expectLibraryToWork,
  expectToCompile,
  FIXTURES,
  LIBRARY_FINDINGS,
  outcomesIn,
  newFolder,
  PATIENCE,
  removeFolder,
  ROOT,
  shell,
  write,
} from "./support.js";

const folder = newFolder();
const project = join(folder, "project");
const installed = join(project, "node_modules/nearpoly");
const command = join(project, "node_modules/.bin/nearpoly");
const [setUp, tryIt, compareIt] = blocksOfGuide("sh");
const SOLVER_KINDS = ["decomposer", "gcd-solver", "rank-revealer", "optimizer"];
const KINDS = [...SOLVER_KINDS, "job"];

/** Other tests are running against dist/, so this packs a copy, in which `prepare` has no sources. */
async function pack() {
  const stage = join(folder, "stage");
  const { files } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const name of ["package.json", ".npmrc", ...files.filter((name) => name[0] !== "!")]) {
    cpSync(join(ROOT, name), join(stage, name), { recursive: true });
  }
  const declare = "(await import('./tools/declarations.js')).writeDeclarations(process.argv[1])";
  await shell(ROOT, 'node --input-type=module -e "$1" "$2"', declare, join(stage, "dist/types"));
  const name = (await shell(stage, "npm pack")).trim();
  cpSync(join(stage, name), join(project, name));
}

beforeAll(async () => {
  await pack();
  await shell(project, setUp);
  for (const kind of KINDS)
    await shell(project, '"$1" new-plugin "a-$2" --kind "$2"', command, kind);
  for (const kind of KINDS)
    await shell(project, '"$1" new-plugin "typed-$2" --kind "$2" --typescript', command, kind);
  write(join(project, "capped/index.mts"), blocksOfGuide("ts").at(-1));
  const tsyringe = realpathSync(join(ROOT, "core/node_modules/tsyringe"));
  for (const own of [
    tsyringe,
    join(tsyringe, "../tslib"),
    join(ROOT, "core/node_modules/reflect-metadata"),
  ]) {
    cpSync(realpathSync(own), join(project, "capped/node_modules", basename(own)), {
      recursive: true,
    });
  }
}, PATIENCE.timeout);
afterAll(() => removeFolder(folder));

describe("the installed tarball", PATIENCE, () => {
  it("has a working command", () => expectCommandToWork(project, command));

  it("writes the playground", async () => {
    await shell(project, '"$1" playground', command);
    expect(readFileSync(join(project, "nearpoly.html"), "utf8")).toContain("the nearpoly authors");
  });

  it("has a working library", () => expectLibraryToWork(project));

  it.each(["nodenext", "bundler"])("has types that hold under %s resolution", (resolution) =>
    expectToCompile(project, resolution, [
      "capped/index.mts",
      ...KINDS.flatMap((kind) => [`a-${kind}/index.js`, `typed-${kind}/index.ts`]),
      ...examplesIn(project),
    ]),
  );

  it("declares every entry, and names no workspace package", () => {
    const { exports } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
    for (const [entry, { types }] of Object.entries(exports)) {
      if (entry !== "./package.json") expect(existsSync(join(installed, types)), entry).toBe(true);
    }
    for (const file of readdirSync(join(installed, "dist"), { recursive: true })) {
      if (!/\.(js|ts)$/.test(file)) continue;
      expect(readFileSync(join(installed, "dist", file), "utf8"), file).not.toMatch(
        /["']@nearpoly\//,
      );
    }
  });

  it("brings no test runner along", () => {
    expect(readdirSync(join(project, "node_modules"))).not.toContain("vitest");
  });
});

describe("a plugin", PATIENCE, () => {
  it("gets into a report by the steps of the guide", async () => {
    const plugin = join(project, "my-gcd");
    write(join(plugin, "index.js"), blocksOfGuide("mjs")[0]);
    const output = await shell(plugin, tryIt);
    expect(output).toMatch(/Tests +\d+ passed \(/);
    expect(output).toContain("x - 1.1");
    await shell(plugin, compareIt);
    expect(readFileSync(join(plugin, "run/report.html"), "utf8")).toContain("my-gcd");
    expect(outcomesIn(join(plugin, "run"), "my-gcd")).toContain("success");
  });

  it("of each kind passes its own tests, as new-plugin writes it", async () => {
    // They share the guide's vitest, and find nearpoly in the project above.
    const plugin = join(project, "my-gcd");
    for (const kind of KINDS)
      cpSync(join(project, `a-${kind}`), join(plugin, "kinds", kind), { recursive: true });
    expect(await shell(plugin, "npm test -- kinds/")).toMatch(/Test Files +6 passed \(6\)/);
  });

  it("in TypeScript installs, passes its tests and runs its experiment", async () => {
    const plugin = join(project, "typed-gcd-solver");
    const steps =
      "npm install; npm test; npx nearpoly compare experiment.yaml --samples 1 --out run";
    expect(await shell(plugin, steps)).toMatch(/Tests +\d+ passed \(/);
    expect(outcomesIn(join(plugin, "run"), "typed-gcd-solver")).toContain("success");
  });

  it.each(SOLVER_KINDS)("of the kind %s runs its own experiment", async (kind) => {
    const plugin = join(project, `a-${kind}`);
    await shell(plugin, '"$1" compare experiment.yaml --samples 1 --out run', command);
    const outcomes = outcomesIn(join(plugin, "run"), `a-${kind}`);
    expect(outcomes).toContain("success");
    expect(outcomes.filter((outcome) => !["success", "wrong"].includes(outcome))).toEqual([]);
  });

  it("works with its own copies of tsyringe and nearpoly, whichever loads first", async () => {
    const plugin = join(folder, "apart/capped");
    cpSync(join(project, "capped"), plugin, { recursive: true });
    cpSync(installed, join(plugin, "node_modules/nearpoly"), { recursive: true });
    cpSync(join(project, "a-gcd-solver/index.js"), join(plugin, "gcd.mjs"));
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    write(
      join(plugin, "index.mjs"),
      transformSync(blocksOfGuide("ts").at(-1), { loader: "ts", tsconfigRaw }).code,
    );
    cpSync(join(FIXTURES, "own-copies.mjs"), join(project, "own-copies.mjs"));
    for (const first of ["nearpoly", "../apart/capped/index.mjs"]) {
      const found = JSON.parse(await shell(project, 'node own-copies.mjs "$1"', first));
      expect(found).toEqual({ isSeparate: true, degree: 2, capped: 1, refusal: "unsupported" });
    }
  });
});

describeWith("chromium", "the installed library in a page", () => {
  const notLoaded = expect.stringContaining("could not be loaded");
  it.each([
    ["with no settings", {}, notLoaded],
    ["and reaches highs by an import map", { highs: "/highs.mjs" }, "found"],
  ])("runs through a bundler %s", PATIENCE, async (_, imports, highs) => {
    const entry = join(project, "page.mjs");
    cpSync(join(FIXTURES, "library.mjs"), entry);
    const { outputFiles, warnings } = await build({
      entryPoints: [entry],
      bundle: true,
      write: false,
    });
    expect(warnings).toEqual([]);

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ offline: true });
    // Every request is answered from here.
    await page.route("**", (route) => {
      const file = basename(new URL(route.request().url()).pathname);
      const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
      const path = join(project, "node_modules/highs/build", file);
      return route.fulfill(
        file.startsWith("highs.") ? { path } : { body, contentType: "text/html" },
      );
    });
    await page.goto("http://page.test/");
    const logged = new Promise<string>((resolve, reject) => {
      page.on("console", (message) => message.type() === "log" && resolve(message.text()));
      page.on("pageerror", reject);
    });
    const [text] = await Promise.all([logged, page.addScriptTag({ content: outputFiles[0].text })]);
    expect(JSON.parse(text)).toEqual({
      ...LIBRARY_FINDINGS,
      grouped: { glpk: notLoaded, highs, "lp-solver": "found" },
    });
  });
});
