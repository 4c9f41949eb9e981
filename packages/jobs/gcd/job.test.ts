import { Engine } from "@nearpoly/core/engine";
import { Vector } from "@nearpoly/kernels";
import { describe, expect, it } from "vitest";
import { gcdJob } from "./index.js";

// (x − 1)(x − 2) and (x − 1)(x + 3), lowest power first.
const polynomials = [Vector.of([2, -3, 1]), Vector.of([-3, 2, 1])];
const honest = {
  divisor: Vector.of([-2, 2]),
  cofactors: [Vector.of([-1, 0.5]), Vector.of([1.5, 0.5])],
  stopped: "completed",
};

function solveWith(gcd, request = { polynomials }, settings = {}) {
  const register = (registry) => {
    registry.job(gcdJob);
    registry.gcdSolver({ id: "mine", accepts: { complex: false }, create: () => ({ gcd }) });
  };
  const plugins = [{ name: "test", interfaceVersion: 1, register }];
  return new Engine({ plugins, gcdSolver: "mine" }).run("gcd", { ...request, ...settings });
}

describe("the job measures a GCD itself", () => {
  it("makes an honest answer monic, and finds it at distance 0", () => {
    const { verdict, gcd, cofactors, distance } = solveWith(() => honest);
    expect([verdict, distance]).toEqual(["found", 0]);
    expect([...gcd, ...cofactors[0]]).toEqual([1, -1, 1, -2]);
  });

  it("gives a liar no success, whatever it claims", () => {
    const lie = { ...honest, divisor: Vector.of([-3, 2]), distance: 0, verdict: "found" };
    for (const settings of [{}, { tolerance: 1e-3 }]) {
      const outcome = solveWith(() => lie, { polynomials }, settings);
      expect([outcome.verdict, outcome.gcd.length]).toEqual(["none", 1]);
      expect(outcome.notes[0]).toMatch(/too far away/);
    }
    expect(solveWith(() => lie, { polynomials, degree: 1 }).distance).toBeCloseTo(
      Math.sqrt(3.75 / 14),
      12,
    );
  });

  it("is not fooled by a solver that rewrites its input", () => {
    const outcome = solveWith((problem) => {
      problem.polynomials[1].setSlice(0, problem.polynomials[0]);
      return {
        divisor: problem.polynomials[0],
        cofactors: [Vector.of([1]), Vector.of([1])],
        stopped: "completed",
      };
    });
    expect(outcome.verdict).toBe("none");
  });

  it.each([
    ["throws", () => JSON.parse("{"), /GCD solver "mine" failed/],
    [
      "returns NaN",
      () => ({ ...honest, divisor: Vector.of([NaN, 1]) }),
      /NaN or infinity in its divisor/,
    ],
    ["returns nothing", () => undefined, /no answer/],
    [
      "has a zero leading coefficient",
      () => ({ ...honest, divisor: Vector.of([1, 0]) }),
      /not finite/,
    ],
    [
      "leaves a cofactor out",
      () => ({ ...honest, cofactors: honest.cofactors.slice(1) }),
      /cofactor 2/,
    ],
  ])("names a solver that %s", (_, gcd, message) => {
    expect(() => solveWith(gcd)).toThrow(
      expect.objectContaining({ code: "solver-failed", message: expect.stringMatching(message) }),
    );
  });

  it("lets no NaN through in the evidence", () => {
    const profile = [{ degree: 1, distance: NaN }];
    const outcome = solveWith(() => ({
      ...honest,
      conditionNumber: NaN,
      profile,
      details: { x: NaN },
    }));
    expect([outcome.conditionNumber, outcome.profile, outcome.details]).toEqual([
      undefined,
      [],
      { x: null },
    ]);
  });

  it("measures coefficients near overflow", () => {
    const huge = { ...honest, cofactors: honest.cofactors.map((u) => u.times(2 ** 1010)) };
    expect(
      solveWith(() => huge, { polynomials: polynomials.map((p) => p.times(2 ** 1010)) }).distance,
    ).toBe(0);
  });
});
