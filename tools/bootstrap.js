// Installs and builds whatever is out of date, with nothing but Node and npm to start from; with
// --types, the type declarations too. It writes only to stderr: stdout belongs to the next command.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PNPM = "pnpm@10.34.10"; // 11 needs Node 22
const NOT_SOURCE = /^(node_modules|generated|__pycache__)$|\.test\.ts$/;
/** They run what is built, and are no part of it. */
const CLIENTS = [join("packages", "python"), join("packages", "octave")];
const MANIFESTS = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"];

function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !NOT_SOURCE.test(entry.name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (CLIENTS.includes(path)) return [];
      return entry.isDirectory() ? sourcesIn(path) : [path];
    });
}

function digestOf(files) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function install() {
  console.error("nearpoly: installing dependencies");
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--loglevel=warn"];
  const { status } = spawnSync(
    "npx",
    // This folder's .npmrc would silence npx, even about a registry that it cannot reach.
    ["--yes", "--loglevel=error", PNPM, "install", ...flags, "--config.confirmModulesPurge=false"],
    {
      stdio: ["ignore", process.stderr, process.stderr],
      shell: process.platform === "win32",
      // Settings of an enclosing `npm install --global` or `npm pack --dry-run` are not for pnpm.
      env: { ...process.env, npm_config_global: "false", npm_config_dry_run: "false" },
    },
  );
  if (status !== 0) throw new Error("the dependencies could not be installed");
  // Without a lockfile of its own, a later `npm install` starts from pnpm's links, and crashes.
  if (!existsSync("package-lock.json")) {
    writeFileSync("package-lock.json", '{ "lockfileVersion": 3, "packages": { "": {} } }\n');
  }
}

async function build() {
  console.error("nearpoly: building");
  await (await import("./build-kernels.js")).buildKernels();
  await (await import("./bundle.js")).bundle();
}

async function declare() {
  console.error("nearpoly: writing type declarations");
  await (await import("./declarations.js")).writeDeclarations();
}

/** Whether the step's stamp shows that it ran on these very files, and its result is still there. */
function isDone({ stamp, digest, result }) {
  return existsSync(result) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest;
}

async function bootstrap() {
  const sources = ["core", "packages", "plugins", "tools"].flatMap(sourcesIn);
  const digest = digestOf([...MANIFESTS, "tsconfig.base.json", ...sources]);
  const steps = [
    // `npm install` removes the development tools, which are none of its business, and not the stamp.
    {
      run: install,
      stamp: "node_modules/.installed",
      digest: digestOf(MANIFESTS),
      result: "node_modules/esbuild",
    },
    { run: build, stamp: "dist/.built", digest, result: "dist/cli.js" },
  ];
  if (process.argv.includes("--types")) {
    steps.push({ run: declare, stamp: "dist/.declared", digest, result: "dist/types" });
  }
  if (steps.every(isDone)) return;

  const { withLock } = await import("./lock.js");
  await withLock(".lock", async () => {
    for (const step of steps) {
      if (isDone(step)) continue;
      rmSync(step.stamp, { force: true });
      await step.run();
      writeFileSync(step.stamp, step.digest);
    }
  });
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
try {
  // An installed copy is built and has no sources, but npm prepares it when a project links to it.
  if (existsSync("pnpm-workspace.yaml")) await bootstrap();
} catch (error) {
  console.error(`nearpoly: ${error.message}`);
  process.exitCode = 1;
}
