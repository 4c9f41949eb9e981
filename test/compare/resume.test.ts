import { cpSync, existsSync, readFileSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { compare, readRun, trialJob } from "@nearpoly/harness";
import {
  contentsOf,
  experimentOf,
  FIXTURES,
  linesOf,
  scratch,
  start,
  until,
  untimed,
} from "./support.js";

describe("a run's folder", () => {
  it("resumes after a kill in the middle of a line, with nothing lost or doubled", async () => {
    const experiment = experimentOf([{ solver: "gated", label: "Eliaš" }, "draws"], { samples: 8 });
    const cwd = scratch({ "test.json": experiment, gate: "" });
    const out = join(cwd, "run");
    const command = ["compare", "test.json", "--out", "run", "--workers", "1"];
    const first = start(cwd, command, { GATE: join(cwd, "gate") });
    await until(() => existsSync(join(cwd, "gate.reached")));
    await expect(compare(experiment, { out })).rejects.toThrow(/is running in this folder/);
    await first.kill();

    const path = join(out, "results.jsonl");
    truncateSync(path, statSync(path).size - 40);
    const kept = linesOf(out);
    expect(kept).toHaveLength(7);
    const progress = [];
    await compare(experiment, { out, workers: 1, onProgress: (done) => progress.push(done) });
    expect(progress).toEqual([7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
    expect(linesOf(out).slice(0, 7)).toEqual(kept);
    const whole = await compare(experiment, { cwd, out: "whole", workers: 2 });
    expect(untimed(linesOf(out))).toEqual(untimed(whole.results));
  });

  it("is not written over by anything else", async () => {
    const cwd = scratch({ "report.html": "mine" });
    const experiment = experimentOf(["knows"], { samples: 1 });
    await expect(compare(experiment, { out: cwd })).rejects.toThrow(
      /report.html that belongs to no run/,
    );
    expect(contentsOf(cwd)).toEqual([["report.html", "mine"]]);

    const { folder } = await compare(experiment, { cwd, out: "run" });
    const before = contentsOf(folder);
    const renamed = { family: "root-at-one", name: "other" };
    for (const [change, field] of [
      [{ seed: 1 }, "seed"],
      [{ problems: [renamed] }, "problems"],
    ]) {
      await expect(compare({ ...experiment, ...change }, { cwd, out: "run" })).rejects.toThrow(
        `a different experiment, which differs in its ${field}`,
      );
    }
    expect(contentsOf(folder)).toEqual(before);
  });
});

// These files are as release 0.1.0 wrote them. Never write them again: add a new version beside them.
describe("a run of format version 1", () => {
  function stored() {
    const cwd = scratch();
    cpSync(join(FIXTURES, "version-1"), cwd, { recursive: true });
    return { cwd, out: join(cwd, "run") };
  }

  it("opens, and its experiment takes it up with the same problems under the same ids", async () => {
    const { cwd, out } = stored();
    const old = readRun(out);
    expect(old.summary[0]).toMatchObject({ solver: "kozen-landau", size: [2, 3], trials: 1 });
    expect(old.published[0]).toMatchObject({ value: 100, source: "A table" });

    const path = join(out, "results.jsonl");
    writeFileSync(path, `${readFileSync(path, "utf8").split("\n")[0]}\n`);
    const { results } = await compare("experiment.yaml", { cwd, out, workers: 1 });
    const essence = ({ id, set, solver, seed, outcome, noiseDistance }) => [
      id,
      set,
      solver,
      seed,
      outcome,
      noiseDistance?.toFixed(12),
    ];
    expect(results.map(essence)).toEqual(old.results.map(essence));
    expect(await trialJob(old.results[0])).toMatchObject({ outerDegree: 2, innerDegree: 3 });
  });

  it("is kept and extended, even where a family has gained an option since", async () => {
    const { cwd, out } = stored();
    const path = join(out, "results.jsonl");
    const text = readFileSync(path, "utf8");
    expect(text).toContain('"complex":false,');
    writeFileSync(path, text.replaceAll('"complex":false,', ""));
    const old = readRun(out).results;
    const run = await compare("experiment.yaml", { cwd, out, workers: 1, solvers: ["newton"] });
    expect(run.changes).toMatchObject({ kept: 8, unchecked: 8, stale: [], dropped: 0 });
    const unnumbered = (results) => results.map((result) => ({ ...result, id: 0 }));
    expect(unnumbered(run.results.filter(({ solver }) => solver !== "newton"))).toEqual(
      unnumbered(old),
    );
  });

  it.each(["run.json", "results.jsonl"])(
    "is refused, untouched, when %s is newer",
    async (name) => {
      const { cwd, out } = stored();
      const text = readFileSync(join(out, name), "utf8");
      writeFileSync(join(out, name), text.replace(/"version": ?1/, '"version":2'));
      const before = contentsOf(out);
      await expect(compare("experiment.yaml", { cwd, out })).rejects.toThrow(
        /version 2.*upgrade nearpoly/,
      );
      expect(contentsOf(out)).toEqual(before);
    },
  );

  it("names a damaged line", () => {
    const { out } = stored();
    writeFileSync(join(out, "results.jsonl"), '{"version":1,"id\n', { flag: "a" });
    expect(() => readRun(out)).toThrow(/Line 9 of .*results.jsonl is damaged/);
  });
});
