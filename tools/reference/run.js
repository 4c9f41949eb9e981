// Writes docs/reference from the source: its types and comments, the definitions, and the help.
//
//   npm run reference               writes the pages
//   npm run reference -- --check    writes nothing, and fails if one is stale
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { clientsPage } from "./clients.js";
import { commandsPage } from "./commands.js";
import { experimentsPage } from "./experiments.js";
import { jobsPage } from "./jobs.js";
import { libraryPage } from "./library.js";
import { solversPage } from "./solvers.js";

const PAGES = { jobsPage, commandsPage, solversPage, experimentsPage, libraryPage, clientsPage };
const NOTICE = "<!-- Generated from the source by `npm run reference`. Do not edit. -->";

for (const [name, blocksOf] of Object.entries(PAGES)) {
  const filepath = `docs/reference/${name.replace("Page", "")}.md`;
  const text = [NOTICE, ...blocksOf()].filter(Boolean).join("\n\n");
  const fresh = await format(text, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, "utf8") === fresh) continue;
  if (process.argv.includes("--check")) {
    console.error(`${filepath} is stale: npm run reference`);
    process.exitCode = 1;
  } else writeFileSync(filepath, fresh);
}
