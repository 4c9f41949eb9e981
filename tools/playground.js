// Builds the playground as one file: its style, its script, and the text of its worker.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build } from "esbuild";

const SOURCE = "packages/playground/src";

/** `options` are those that all bundles share. `licencesOf` takes the paths of what was bundled. */
export async function playgroundPage(options, version, licencesOf) {
  const bundled = (entry) =>
    build({
      ...options,
      entryPoints: [`${SOURCE}/${entry}`],
      minify: true,
      keepNames: true,
      write: false,
    });
  const parts = await Promise.all(
    ["page/style.css", "page/main.ts", "worker/main.ts"].map(bundled),
  );
  const [style, script, worker] = parts.map(({ outputFiles }) => outputFiles[0].text);
  const licences = [
    readFileSync("LICENSE", "utf8"),
    licencesOf(Object.keys(parts[2].metafile.inputs)),
  ];
  const workerText = JSON.stringify(worker).replaceAll("<", "\\u003c");
  const values = {
    version,
    hash: createHash("sha256").update(script).digest("base64"),
    style: `<style>${style}</style>`,
    licences: licences.join("\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    scripts: `<script type="application/json" id="worker">${workerText}</script><script>${script}</script>`,
  };
  return readFileSync(`${SOURCE}/page/index.html`, "utf8").replace(
    /\{\{(\w+)\}\}/g,
    (_, name) => values[name],
  );
}
