// Everything that starts from the sources alone. Each of these installs the development tools and
// builds, which is too slow for every `npm test`.
import { cpSync, existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, it } from "vitest";
import {
  expectCommandToWork,
  expectLibraryToWork,
  expectToCompile,
  newFolder,
  PATIENCE,
  removeFolder,
  ROOT,
  shell,
  write,
} from "./support.js";

const TITLE = "a fresh clone";
const isWanted = process.env.NEARPOLY_REQUIRE_SERVICES === "1";
if (!isWanted)
  process.stderr.write(`Skipped "${TITLE}": it is slow, and needs NEARPOLY_REQUIRE_SERVICES=1.\n`);

describe.runIf(isWanted)(TITLE, PATIENCE, () => {
  let folder, repository, url;

  // A repository of the working files, so that what is not committed yet is tested too.
  beforeAll(async () => {
    folder = newFolder();
    repository = join(folder, "repository");
    const files = await shell(ROOT, "git ls-files -z --cached --others --exclude-standard");
    for (const file of files.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
      cpSync(join(ROOT, file), join(repository, file));
    }
    const author = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
    await shell(repository, `git init -q; git add -A; git ${author} commit -qm Sources`);
    url = `git+${pathToFileURL(repository)}`;
    return () => removeFolder(folder);
  });

  it("installs from its git URL", async () => {
    const project = join(folder, "project");
    write(join(project, "package.json"), "{}");
    await shell(project, 'npm install "$1"', url);
    await expectCommandToWork(project, join(project, "node_modules/.bin/nearpoly"));
    await expectLibraryToWork(project);
    await expectToCompile(project, "nodenext", []);
  });

  it("installs from its git URL with pnpm, which must be allowed to build that commit", async () => {
    const project = join(folder, "with-pnpm");
    write(join(project, "package.json"), "{}");
    const pinned = `${url}#${(await shell(repository, "git rev-parse HEAD")).trim()}`;
    await shell(project, 'npx --yes pnpm@10 add --allow-build="nearpoly@$1" "$1"', pinned);
    await expectCommandToWork(project, join(project, "node_modules/.bin/nearpoly"));
  });

  it("installs globally from its git URL", async () => {
    const prefix = join(folder, "global");
    mkdirSync(prefix);
    await shell(folder, 'npm install --global --prefix "$1" --install-links "$2"', prefix, url);
    await expectCommandToWork(prefix, join(prefix, "bin/nearpoly"));
  });

  it("starts twice at once, prints only results, and leaves nothing for git", async () => {
    const start = () => shell(repository, 'npm start -- gcd "1 -3 2" "1 4 -5" --json');
    for (const output of await Promise.all([start(), start()])) {
      expect(JSON.parse(output)).toMatchObject({ degree: 1 });
    }
    expect(existsSync(join(repository, "dist/types"))).toBe(false);
    expect(await shell(repository, "git status --porcelain")).toBe("");
  });

  it("survives `npm install` after a build, and packs with its types", async () => {
    await shell(repository, "npm run build; npm install");
    const tarball = (await shell(repository, "npm pack")).trim();
    expect(await shell(repository, 'tar -tzf "$1"', tarball)).toContain("dist/types/index.d.ts");
  });
});
