// Writes a copy of the built command that needs nothing but Node, into the folder that is named.
// It is the Python wheel's, and serves batches on one thread: it neither draws nor compares.
import { appendFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { FOR_NODE, licencesOf } from "./bundle.js";

const NOT_FOR_BATCHES = ["@observablehq/plot", "cli-progress", "linkedom", "piscina"];
/** The command imports HiGHS by a name that bundlers cannot see, so these are copied. */
const HIGHS = ["package.json", "build/highs.mjs", "build/highs.wasm"].map(
  (file) => `node_modules/highs/${file}`,
);
const LICENCES = "THIRD-PARTY-LICENSES.txt";

async function writeStandalone(folder) {
  const { name, version, optionalDependencies, peerDependencies } = JSON.parse(
    readFileSync("package.json", "utf8"),
  );
  const { metafile } = await build({
    absWorkingDir: process.cwd(),
    entryPoints: ["dist/cli.js"],
    outdir: folder,
    bundle: true,
    ...FOR_NODE,
    // Among the optional ones is glpk.js, which is GPL-3.0 and must stay out.
    external: [
      ...NOT_FOR_BATCHES,
      ...Object.keys({ ...optionalDependencies, ...peerDependencies }),
    ],
    metafile: true,
    logLevel: "warning",
  });
  for (const file of HIGHS) cpSync(file, join(folder, file));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, version, type: "module" }));
  cpSync(join("dist", LICENCES), join(folder, LICENCES));
  const added = licencesOf([...Object.keys(metafile.inputs), ...HIGHS]);
  appendFileSync(join(folder, LICENCES), `\n\n${added}`);
}

const folder = resolve(process.argv[2]);
process.chdir(fileURLToPath(new URL("..", import.meta.url)));
await writeStandalone(folder);
