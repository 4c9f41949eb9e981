import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Command } from "commander";
import {
  invalidInput,
  KIND_NAMES,
  NearpolyError,
  quoted,
  type Kind as SolverKind,
} from "@nearpoly/core";
import { createEngine } from "@nearpoly/library/run";
import manifest from "../../../../package.json";
import { print, userPath } from "../context.js";
import { inTypeScript } from "../typescript.js";

type Kind = SolverKind | "job";

const NAMES: Record<Kind, string> = { ...KIND_NAMES, job: "job" };
/** Each kind as `--kind` and its template's folder name it. */
const FLAG_NAMES: Record<Kind, string> = {
  decomposer: "decomposer",
  gcdSolver: "gcd-solver",
  rankRevealer: "rank-revealer",
  optimizer: "optimizer",
  job: "job",
};
const KIND_LIST = Object.values(FLAG_NAMES).join(", ");

/** The name that the templates are written under. */
const PLACEHOLDER = "my-solver";

/** Safe as a package's name, and unquoted in YAML and in a shell. */
const VALID_NAME = /^[a-z][a-z0-9]*([._-][a-z0-9]+)*$/;
const RESERVED_NAMES = ["nearpoly", "vitest", "node_modules", "true", "false", "null"];

export function addNewPluginCommand(program: Command): void {
  program
    .command("new-plugin")
    .description("write a small working plugin package, with its tests")
    .argument("<name>", "the new folder; its last part names the package, and the solver or job")
    .requiredOption("--kind <kind>", `one of ${KIND_LIST}`)
    .option("--typescript", "write it in TypeScript")
    .action(async (path: string, flags: { kind: string; typescript?: boolean }) => {
      const kind = kindOf(flags.kind);
      const folder = resolve(userPath(path));
      const name = basename(folder);
      checkName(name, kind, program);
      try {
        writePackage(folder, name, kind, flags.typescript);
      } catch (thrown) {
        const describe = (cause: string): string => `${folder} cannot be written: ${cause}.`;
        throw NearpolyError.from(thrown, "invalid-input", describe);
      }
      const use =
        kind === "job" ? `${name} "1 2 3" --plugin .` : "compare experiment.yaml --out run";
      const steps = ["npm install", "npm test", `npx nearpoly ${use}`];
      const heading = `Wrote the ${NAMES[kind]} ${name}. Next, in the folder ${path}:`;
      await print([heading, ...steps].join("\n  "));
    });
}

/** Takes gcd-solver, gcdSolver, GcdSolver or just gcd. */
function kindOf(given: string): Kind {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const kind = (Object.keys(FLAG_NAMES) as Kind[]).find((kind) =>
    [plain(kind), FLAG_NAMES[kind].split("-")[0]].includes(plain(given)),
  );
  if (kind) return kind;
  throw invalidInput(`Unknown kind ${quoted(given)}: the valid ones are ${KIND_LIST}.`);
}

function checkName(name: string, kind: Kind, program: Command): void {
  if (!VALID_NAME.test(name)) {
    throw invalidInput(
      `${quoted(name)} cannot name a package: use small letters, digits and hyphens, and start with a letter.`,
    );
  }
  const isBuiltIn = createEngine()
    .solvers()
    .some((info) => info.plugin === name || (info.kind === kind && info.id === name));
  // A job is a command, and a function beside the library's own.
  const commands = [
    "help",
    "run",
    "load",
    "then",
    ...program.commands.map((command) => command.name()),
  ];
  if (isBuiltIn || (kind === "job" && commands.includes(name)) || RESERVED_NAMES.includes(name)) {
    throw invalidInput(`The name ${quoted(name)} is taken: choose another.`);
  }
}

function writePackage(folder: string, name: string, kind: Kind, isTyped: boolean = false): void {
  if (existsSync(folder) && !(statSync(folder).isDirectory() && readdirSync(folder).length === 0)) {
    throw invalidInput(`${folder} exists already. Nothing was written.`);
  }
  mkdirSync(folder, { recursive: true });
  const write = (file: string, text: string): void =>
    writeFileSync(join(folder, file), text, { flag: "wx" });

  // This code is bundled into dist/cli.js, and the templates are copied beside it.
  const installation = fileURLToPath(new URL("..", import.meta.url));
  // A kind's own file goes before the common one of that name.
  const files: Record<string, string> = {};
  for (const part of ["common", FLAG_NAMES[kind]]) {
    const templates = join(installation, "dist", "templates", part);
    for (const file of readdirSync(templates))
      files[file] = readFileSync(join(templates, file), "utf8");
  }
  for (const [file, text] of Object.entries(isTyped ? inTypeScript(files) : files))
    write(file, text.replaceAll(PLACEHOLDER, name));
  const link = relative(realpathSync(folder), installation).replaceAll(sep, "/");
  write("package.json", `${JSON.stringify(manifestOf(name, kind, link, isTyped), null, 2)}\n`);
  write(".gitignore", `node_modules/\nrun*/\n${isTyped ? "dist/\n" : ""}`);
}

/** The package develops against the nearpoly that wrote it, and never asks a registry for one. */
function manifestOf(name: string, kind: Kind, link: string, isTyped: boolean): object {
  const tools = { nearpoly: `file:${link}`, vitest: "^4.1.0" };
  return {
    name,
    version: "0.1.0",
    description: `${NAMES[kind]} for nearpoly`,
    keywords: ["nearpoly-plugin"],
    type: "module",
    exports: "./index.js",
    scripts: { test: "vitest run" },
    peerDependencies: { nearpoly: `>=${manifest.version}` },
    peerDependenciesMeta: { nearpoly: { optional: true } },
    devDependencies: tools,
    ...(isTyped && {
      exports: "./dist/index.js",
      files: ["dist"],
      scripts: { build: "tsc", prepare: "tsc", test: "tsc && vitest run" },
      devDependencies: { ...tools, typescript: "^6.0.0" },
    }),
  };
}
