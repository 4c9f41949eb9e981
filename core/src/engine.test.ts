import { Vector } from "@nearpoly/kernels";
import { inject } from "tsyringe";
import { describe, expect, it } from "vitest";
import { Engine } from "./engine.js";
import { coprime, option, TOKENS } from "./index.js";
import { Run } from "./run.js";

// (x − 1)(x − 2) and (x − 1)(x + 3), lowest power first.
const polynomials = [Vector.of([2, -3, 1]), Vector.of([-3, 2, 1])];
const accepts = { complex: false };
const pluginOf = (register, name = "test") => ({ name, interfaceVersion: 1, register });

describe("the container", () => {
  class Echo {
    constructor(options, revealer) {
      Object.assign(this, { options, revealer });
    }
    gcd(problem, run) {
      const { details } = this.revealer.reveal(problem, run);
      return {
        ...coprime(problem),
        stopped: "completed",
        details: { ...this.options, ...details },
      };
    }
  }
  inject(TOKENS.options)(Echo, undefined, 0);
  inject(TOKENS.rankRevealer)(Echo, undefined, 1);
  const plugin = pluginOf((registry) => {
    const options = { a: option.integer("", 1, { min: 0 }), b: option.choice("", ["x", "y"]) };
    registry.gcdSolver({
      id: "echo",
      summary: "",
      accepts,
      options,
      uses: { rankRevealer: "first" },
      useClass: Echo,
    });
    registry.gcdSolver({
      id: "alone",
      summary: "",
      accepts,
      create: () => ({ gcd: (problem) => ({ ...coprime(problem), stopped: "completed" }) }),
    });
    for (const id of ["first", "second", "heavy"]) {
      registry.rankRevealer({
        id,
        summary: "",
        accepts,
        options: { c: option.number("", 0) },
        load: id === "heavy" ? async () => {} : undefined,
        create: ({ c }) => ({
          reveal: () => ({ gcdDegree: 0, stopped: "completed", details: { id, c } }),
        }),
      });
    }
  });
  const engineOf = (configuration = {}) =>
    new Engine({ plugins: [plugin], gcdSolver: "echo", ...configuration });
  const seen = (engine, settings = {}) =>
    engine.solver("gcdSolver", settings).gcd({ polynomials }, new Run()).details;

  it("lays the call over the configuration over the defaults, and keeps configurations apart", () => {
    const plain = engineOf();
    const configured = engineOf({
      rankRevealer: "second",
      options: { gcdSolver: { echo: { a: 2, b: "y" } }, rankRevealer: { second: { c: 5 } } },
    });
    expect(seen(configured)).toEqual({ a: 2, b: "y", id: "second", c: 5 });
    expect(seen(configured, { options: { a: 3 }, rankRevealer: "first" })).toEqual({
      a: 3,
      b: "y",
      id: "first",
      c: 0,
    });
    expect(seen(plain)).toEqual({ a: 1, b: "x", id: "first", c: 0 });
    expect(new Engine({}).solvers()).toEqual([]);
  });

  it.each([
    [{ solver: "nope" }, /valid ones are alone, echo/],
    [{ rankRevealer: "nope" }, /valid ones are first, heavy, second/],
    [{ options: { z: 1 } }, /its options are a, b/],
    [{ options: { a: -1 } }, /a whole number from 0/],
    [{ rankRevealerOptions: { z: 1 } }, /its options are c/],
    [{ solver: "alone", rankRevealer: "first" }, /takes no rank revealer/],
    [{ tolerance: -1 }, /tolerance must be/],
  ])("refuses %j", (settings, message) => {
    expect(() => seen(engineOf(), settings)).toThrow(message);
  });

  it("refuses what a solver does not accept", () => {
    const complex = [new Vector(Float64Array.of(1, 1), Float64Array.of(1, 0)), polynomials[0]];
    expect(() => engineOf().solver("gcdSolver").gcd({ polynomials: complex }, new Run())).toThrow(
      /only real/,
    );
  });

  it("loads a heavy solver only when it is chosen", async () => {
    const engine = engineOf();
    const job = () => seen(engine, { rankRevealer: "heavy" });
    expect(job).toThrow(/must be loaded first/);
    expect((await engine.loading(job)).id).toBe("heavy");
  });

  it("names a plugin with a taken id or another interface version", () => {
    expect(() => new Engine({ plugins: [plugin, { ...plugin, name: "twin" }] })).toThrow(
      /"twin".*taken by plugin "test"/,
    );
    expect(() => new Engine({ plugins: [{ ...plugin, interfaceVersion: 2 }] })).toThrow(
      /"test".*version 2/,
    );
  });
});
