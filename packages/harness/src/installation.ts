import { existsSync, readFileSync } from "node:fs";
import { arch, cpus, platform } from "node:os";
import { fileURLToPath } from "node:url";
import { NearpolyError } from "@nearpoly/core";

const WORKER = "dist/worker.js";

/** The package's folder. This code runs from dist/, from dist/chunks/, or in tests from its source. */
function packageFolder(): URL {
  for (let folder = new URL("./", import.meta.url); ;) {
    if (existsSync(new URL(WORKER, folder))) return folder;
    const parent = new URL("../", folder);
    if (parent.href === folder.href) {
      throw new NearpolyError("internal", `The file ${WORKER} of nearpoly is missing.`);
    }
    folder = parent;
  }
}

/** By its path in dist/. */
export function installedFile(path: string): string {
  return fileURLToPath(new URL(`dist/${path}`, packageFolder()));
}

export function installedVersion(): string {
  return JSON.parse(readFileSync(new URL("package.json", packageFolder()), "utf8")).version;
}

/** What a time depends on. The host's name is left out, since reports get published. */
export function machine(): string {
  const cores = cpus();
  const processor = `${cores[0]?.model.trim() ?? "unknown processor"}, ${cores.length} cores`;
  return `${processor}, ${platform()} ${arch()}, Node ${process.versions.node}`;
}
