import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const ROOT = resolve(import.meta.dirname, "../..");

/** Each by its path from the root. */
export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith(".md"));

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");

/** A block after the line <!-- file: NAME --> has that `file`. */
export function blocksOf(page) {
  const blocks = textOf(page).matchAll(/^(?:<!-- file: (\S+) -->\n+)?```(\w+)\n([^]*?)^```$/gm);
  return Array.from(blocks, ([, file, language, body]) => ({ file, language, body }));
}
