// Bundles the workspace into dist/. The root package's dependencies stay outside the bundle. The
// few small libraries that every start needs go inside it, which saves most of the start-up time.
import {
  chmodSync,
  cpSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { build } from "esbuild";
import { ENTRY_POINTS } from "./entry-points.js";
import { playgroundPage } from "./playground.js";

/** Commander loads this at every start, for commands that are programs of their own. We have none. */
const withoutChildProcess = {
  name: "without-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "empty" } : undefined,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

/** For dist/, and for the copy of the command that stands alone. */
export const FOR_NODE = {
  chunkNames: "chunks/[name]-[hash]",
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Scanning the text is the largest part of a start. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
};

export async function bundle() {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  rmSync("dist", { recursive: true, force: true });
  const shared = {
    bundle: true,
    mainFields: ["module", "main"],
    // The browser build of javascript-lp-solver is the same solver, without Node's modules.
    conditions: ["browser"],
    // ml-matrix exports only a CommonJS build, which would be bundled whole and run at every start.
    alias: { "ml-matrix": realpathSync("plugins/newton/node_modules/ml-matrix/src/index.js") },
    metafile: true,
    logLevel: "warning",
  };
  const { metafile } = await build({
    entryPoints: ENTRY_POINTS,
    outdir: "dist",
    ...shared,
    ...FOR_NODE,
    external: Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies }),
    plugins: [withoutChildProcess],
  });
  await build({
    entryPoints: { report: "packages/harness/src/report/browser/main.ts" },
    ...{ outdir: "dist", bundle: true, minify: true, lineLimit: 200, logLevel: "warning" },
  });
  writeFileSync("dist/playground.html", await playgroundPage(shared, manifest.version, licencesOf));
  cpSync("packages/cli/templates", "dist/templates", { recursive: true });
  cpSync("packages/harness/src/adapters", "dist/adapters", { recursive: true });
  chmodSync(manifest.bin.nearpoly, 0o755);
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));
}

export function licencesOf(inputs) {
  const folders = inputs.map((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return [...new Set(folders.filter(Boolean))]
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? readFileSync(`${folder}/${file}`, "utf8") : "";
      return `${name} ${version} (${license})\n\n${text}`;
    })
    .join("\n\n");
}
