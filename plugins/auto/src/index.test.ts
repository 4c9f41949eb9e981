import { NearpolyError } from "@nearpoly/core";
import { Vector } from "@nearpoly/kernels";
import { compose } from "@nearpoly/polynomial";
import { expect, it } from "vitest";
import { decomposeOn, engineOf } from "../../../test/support/decompose.js";
import { auto } from "./index.js";

const [outer, inner] = [Vector.of([1, 2, 1]), Vector.of([0, 3, -1, 1])];
const offBy = (error) => () => ({
  outer: outer.plus(Vector.of([error])),
  inner,
  stopped: "completed",
});
const fails = (code) => () => {
  throw new NearpolyError(code, "Not this one.");
};
const SOLVERS = {
  right: offBy(0),
  far: offBy(10),
  further: offBy(100),
  roots: offBy(0),
  unwilling: fails("unsupported"),
  broken: fails("solver-failed"),
};

function ask(...solvers) {
  const register = (registry) => {
    for (const [id, decompose] of Object.entries(SOLVERS)) {
      const accepts = { input: [id === "roots" ? "roots" : "coefficients"], complex: false };
      registry.decomposer({ id, accepts, create: () => ({ decompose }) });
    }
  };
  const engine = engineOf({
    plugins: [auto(), { name: "test", interfaceVersion: 1, register }],
  });
  const request = { input: "coefficients", data: compose(outer, inner), outerDegree: 2 };
  return decomposeOn(engine, request, { solver: "auto", options: { solvers } });
}

it("goes on until an answer is good enough, and no further", () => {
  expect(ask("far", "right", "broken")).toMatchObject({ verdict: "found", answeredBy: "right" });
});

it("keeps the nearest answer when none is", () => {
  expect(ask("further", "far", "roots")).toMatchObject({ verdict: "none", answeredBy: "far" });
});

it("skips solvers that cannot take the problem, and says why if none can", () => {
  expect(ask("roots", "unwilling", "right").answeredBy).toBe("right");
  expect(() => ask("roots", "unwilling")).toThrow(/needs roots.*Not this one/);
});

it("hides no failure and no mistake in its list", () => {
  expect(() => ask("broken", "right")).toThrow("Not this one.");
  expect(() => ask("wrong")).toThrow(/Unknown decomposer/);
  expect(() => ask("auto")).toThrow(/call itself/);
  expect(() => ask()).toThrow(/at least one/);
});
