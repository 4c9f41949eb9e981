import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { invalidInput, NearpolyError } from "@nearpoly/core";
import type { Command } from "commander";
import { print, userPath } from "../context.js";

/** Every release's page has this, and only such a page is replaced. */
const MARK = "<title>nearpoly playground</title>";

export function addPlaygroundCommand(program: Command): void {
  program
    .command("playground")
    .description("write one page that runs every job in a browser, offline")
    .option("--out <file>", "where to write it", "nearpoly.html")
    .action(async ({ out }: { out: string }) => {
      const path = resolve(userPath(out));
      try {
        if (existsSync(path) && !isReplaceable(readFileSync(path, "utf8")))
          throw invalidInput(`${path} exists already, and is no playground. Nothing was written.`);
        mkdirSync(dirname(path), { recursive: true });
        // This code is bundled into dist/cli.js, and the page is built beside it.
        writeFileSync(path, readFileSync(new URL("playground.html", import.meta.url)));
      } catch (thrown) {
        throw NearpolyError.from(
          thrown,
          "invalid-input",
          (cause) => `${path} cannot be written: ${cause}.`,
        );
      }
      await print(`Open ${pathToFileURL(path)} in a browser.`);
    });
}

function isReplaceable(text: string): boolean {
  return text === "" || text.includes(MARK);
}
