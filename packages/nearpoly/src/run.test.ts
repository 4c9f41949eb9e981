import { coprime, inject, TOKENS } from "@nearpoly/core";
import { fitOuter, seriesStart } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { createNearpoly } from "./index.js";

const pluginOf = (register) => ({ name: "test", interfaceVersion: 1, register });
const JOB = {
  id: "mine",
  summary: "",
  fields: { coefficients: { type: "polynomial", description: "" } },
  example: { given: {}, result: {} },
  create: () => ({ run: () => ({}) }),
  present: () => ({ headline: "", entries: [] }),
};
const withJob = (changes) =>
  createNearpoly({ plugins: [pluginOf((registry) => registry.job({ ...JOB, ...changes }))] });

describe("a job that calls a solver", () => {
  const grumbling = (stopped) =>
    pluginOf((registry) => {
      const told = (run, answer) => (run.note("Not my best."), { ...answer, stopped });
      const description = { id: "grumbler", accepts: { input: ["coefficients"], complex: true } };
      const gcd = (problem, run) => told(run, coprime(problem));
      const decompose = ({ data, outerDegree }, run) => {
        const inner = seriesStart(data, outerDegree);
        return told(run, { outer: fitOuter(data, inner), inner });
      };
      registry.gcdSolver({ ...description, create: () => ({ gcd }) });
      registry.decomposer({ ...description, create: () => ({ decompose }) });
    });

  it.each([
    { job: "roots", coefficients: [1, -2, 1] },
    { job: "reduce", numerator: [1, 1], denominator: [1, 3, 2] },
    { job: "reduce", numerator: [1, 1], denominator: [1, 3, 2], tolerance: 1e-6 },
    { job: "cascade", taps: [2, 8, 24, 44, 63, 54, 27] },
  ])("passes on its notes and why it stopped: %j", async (line) => {
    for (const stopped of ["iteration-limit", "stalled", "time-limit", "completed"]) {
      const { run } = createNearpoly({ plugins: [grumbling(stopped)] });
      const result = await run({ ...line, solver: "grumbler" });
      expect([result.stopped, result.notes]).toEqual([stopped, ["Not my best."]]);
    }
  });

  it("gets it from the container, and reports the gravest reason of its own calls", () => {
    const stops = ["converged", "stalled", "completed"];
    class Asker {
      constructor(solver, services) {
        Object.assign(this, { solver, services });
      }
      run({ coefficients }, run) {
        const problem = { polynomials: [coefficients, coefficients] };
        for (let call = 0; call < 3; call++) this.solver.gcd(problem, run);
        return { other: this.services.resolve("rankRevealer", "schur").id };
      }
    }
    inject(TOKENS.solver)(Asker, undefined, 0);
    inject(TOKENS.services)(Asker, undefined, 1);
    const plugin = pluginOf((registry) => {
      const gcd = (problem) => ({ ...coprime(problem), stopped: stops.shift() });
      registry.gcdSolver({ id: "moody", accepts: {}, create: () => ({ gcd }) });
      registry.job({ ...JOB, solver: "gcdSolver", create: undefined, useClass: Asker });
    });
    const result = createNearpoly({ plugins: [plugin], gcdSolver: "moody" }).mine([1, 2]);
    expect(result).toMatchObject({ other: "schur", solver: "moody", stopped: "stalled" });
    expect(result.settings.solvers.map(({ id }) => id)).toEqual(["moody", "schur"]);
  });
});

describe("a faulty job", () => {
  it.each([
    [{ id: "gcd" }, 'job "gcd" is taken by plugin "nearpoly"'],
    [{ present: undefined }, "needs fields, an example and present"],
    [{ create: undefined }, "either create or useClass"],
    [{ solver: "magic" }, 'unknown kind "magic"'],
    [{ fields: { seed: { type: "integer" } } }, "cannot have a field seed"],
    [{ solver: "gcdSolver", fields: { noise: { type: "text" } } }, "cannot have a field noise"],
    [{ fields: { size: { type: "matrix" } } }, "field size one of the types polynomial"],
  ])("is refused when it registers: %j", (changes, message) => {
    expect(() => withJob(changes)).toThrow(
      expect.objectContaining({
        code: "invalid-plugin",
        message: expect.stringContaining(message),
      }),
    );
  });

  it.each([
    [() => JSON.parse("{"), "JSON"],
    [() => undefined, "no answer"],
    [async () => ({}), "no answer"],
    [() => ({ error: 0.01 }), "a field error"],
  ])("is named when it fails (%#)", async (run, words) => {
    const { error } = await withJob({ create: () => ({ run }) }).run({
      job: "mine",
      coefficients: [1],
    });
    expect(error.code).toBe("solver-failed");
    expect(error.message).toMatch(new RegExp(`^The job "mine" failed: .*${words}`));
  });
});
