import { execFileSync } from "node:child_process";
import { jobs } from "../../dist/index.js";

/** What the built command prints, apart from any configuration. */
export function printed(...args) {
  return `\`\`\`text\n${execFileSync(process.execPath, ["dist/cli.js", ...args])}\`\`\``;
}

export function commandsPage() {
  const overview = printed("--help");
  const names = overview.match(/(?<=^ {2})[a-z][a-z-]+/gm).filter((name) => name !== "help");
  const ids = jobs().map(({ id }) => id);
  return [
    "# Commands",
    overview,
    `## A job\n\nAll have the flags of \`${ids[0]}\` from "Input" on. For their own, see [Jobs](jobs.md).`,
    printed(ids[0], "--help"),
    ...names
      .filter((name) => !ids.includes(name))
      .flatMap((name) => [`## ${name}`, printed(name, "--help")]),
  ];
}
