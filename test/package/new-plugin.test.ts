// The packages that it writes are installed and run in tarball.test.ts.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch, start } from "../compare/support.js";
import { ROOT } from "./support.js";

const newPlugin = (folder, name, kind = "gcd-solver") =>
  start(folder, ["new-plugin", name, "--kind", kind]).ended;

describe("nearpoly new-plugin", () => {
  it("names the package after the folder, and links it to this nearpoly", async () => {
    const folder = scratch();
    const target = join(folder, "my work/fast-rank");
    mkdirSync(target, { recursive: true });
    expect((await newPlugin(folder, "my work/fast-rank/", "RankRevealer")).status).toBe(0);
    const { name, devDependencies } = JSON.parse(
      readFileSync(join(target, "package.json"), "utf8"),
    );
    expect(name).toBe("fast-rank");
    expect(resolve(target, devDependencies.nearpoly.replace("file:", ""))).toBe(resolve(ROOT));
    expect(readFileSync(join(target, "index.js"), "utf8")).toMatch(
      /rankRevealer\(\{\s+id: "fast-rank"/,
    );
  });

  it("writes a job that runs at once, as a command and in a batch", async () => {
    const line = { id: 1, job: "reach", coefficients: [2, -10], margin: 0.5 };
    const folder = scratch({ "jobs.jsonl": JSON.stringify(line) });
    const output = async (...args) =>
      (await start(folder, [...args, "--plugin", "./reach"]).ended).stdout;
    await newPlugin(folder, "reach", "job");
    expect(await output("reach", "1 2 3")).toMatch(/degree 2 .*\n\nradius +4\n$/);
    expect(JSON.parse(await output("batch", "jobs.jsonl"))).toMatchObject({ id: 1, radius: 9 });
  });

  it("never overwrites", async () => {
    const folder = scratch({ notes: "mine" });
    mkdirSync(join(folder, "work/kept"), { recursive: true });
    for (const name of ["notes", "work"]) {
      expect(await newPlugin(folder, name)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("exists already"),
      });
    }
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["notes", "work", "work/kept"]);
    expect(readFileSync(join(folder, "notes"), "utf8")).toBe("mine");
  });

  it.each([
    ['My "solver"', "gcd", "cannot name a package"],
    ["stln", "gcd", '"stln" is taken'],
    ["roots", "job", '"roots" is taken'],
    ["batch", "job", '"batch" is taken'],
    ["mine", "solver", "decomposer, gcd-solver, rank-revealer, optimizer, job"],
  ])("refuses %s of the kind %s, and writes nothing", async (name, kind, words) => {
    const folder = scratch();
    expect(await newPlugin(folder, name, kind)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(words),
    });
    expect(readdirSync(folder)).toEqual([]);
  });
});
