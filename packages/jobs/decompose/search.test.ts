import { Random, Vector } from "@nearpoly/kernels";
import {
  compose,
  fitOuter,
  fromRoots,
  rootsOfComposition,
  scaleVariable,
  seriesRoot,
  sizeOfChanges,
} from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";
import { decomposeOn, engineOf } from "../../../test/support/decompose.js";

function bySeries({ input, data, outerDegree }) {
  const h = input === "roots" ? fromRoots(data) : data;
  const inner = seriesRoot(h, outerDegree);
  return { outer: fitOuter(h, inner), inner, stopped: "completed" };
}

function solve(decompose, request, settings = {}, input = ["coefficients", "roots"]) {
  const register = (registry) =>
    registry.decomposer({
      id: "test",
      accepts: { input, complex: true },
      create: () => ({ decompose }),
    });
  const engine = engineOf({
    plugins: [{ name: "test", interfaceVersion: 1, register }],
    decomposer: "test",
  });
  return decomposeOn(engine, { input: "coefficients", ...request }, settings);
}

const chainOf = (parts) => parts.reduce((outer, inner) => compose(outer, inner));
const degreesOf = ({ components }) => components.map((p) => p.length - 1);
const PARTS = [
  [2, -1, 1],
  [0, 1, -1, 1],
  [0, 0.5, 1],
].map((p) => Vector.of(p));
const CHAIN = chainOf(PARTS);
const [OUTER, INNER] = [Vector.of([1, 2, -1, 1]), Vector.of([0, 1, 3, -2, 1])];
const PAIR = compose(OUTER, INNER);

describe("a solver that misbehaves", () => {
  it("cannot claim a success", () => {
    const liar = ({ data }) => {
      data.setSlice(0, PAIR);
      return { outer: OUTER, inner: INNER, stopped: "converged", verdict: "found", distance: 0 };
    };
    const data = new Random(1).vector(13);
    const expected = PAIR.minus(data).norm() / data.norm();
    const result = solve(liar, { data, outerDegree: 3 });
    expect(result.verdict).toBe("none");
    expect(result.distance).toBeCloseTo(expected, 10);
  });

  it("cannot pass off other roots as those of its outer polynomial", () => {
    const outerRoots = Vector.of([1, 2, 3]);
    const data = rootsOfComposition(fromRoots(outerRoots), INNER);
    const liar = () => ({ outer: OUTER, inner: INNER, outerRoots, stopped: "converged" });
    expect(solve(liar, { input: "roots", data, outerDegree: 3 }).verdict).toBe("none");
  });

  const faults = {
    throws: () => {
      throw new Error("out of luck");
    },
    "returns NaN": (problem) => ({
      ...bySeries(problem),
      outer: Vector.from(problem.outerDegree + 1, () => NaN),
    }),
    "returns a zero leading coefficient": (problem) => ({
      ...bySeries(problem),
      inner: Vector.zeros(problem.innerDegree + 1),
    }),
  };
  it.each(Object.entries(faults))("fails the job if it always %s", (_, fault) => {
    expect(() => solve(fault, { data: PAIR })).toThrow(
      expect.objectContaining({ code: "solver-failed" }),
    );
  });

  it.each(Object.entries(faults))("loses only the splits on which it %s", (_, fault) => {
    const data = PAIR.map((value, k) => value.times(1 + 1e-10 * Math.sin(k * k)));
    const result = solve((problem) => (problem.outerDegree === 4 ? fault : bySeries)(problem), {
      data,
    });
    expect([result.verdict, result.outer.length]).toEqual(["found", 4]);
    expect(result.notes).toEqual([expect.stringContaining("Outer degree 4 with inner degree 3")]);
  });
});

describe("unknown degrees", () => {
  it.each([0, 1, 2, 3, 13])("has nothing to search at degree %i", (degree) => {
    const data = new Random(degree).vector(degree + 1);
    expect(solve(bySeries, { data, complete: true })).toMatchObject({
      verdict: "none",
      stopped: "nothing-to-search",
      outer: data,
      components: [data],
    });
  });

  it("stops at the time limit with what it has", () => {
    let calls = 0;
    const slow = (problem, run) => {
      calls++;
      while (!run.expired);
      return bySeries(problem);
    };
    const result = solve(slow, { data: new Random(2).vector(25) }, { timeLimit: 0.01 });
    expect([calls, result.stopped]).toEqual([1, "time-limit"]);
  });

  it("takes no tiny distance for a decomposition where the coefficients are graded", () => {
    const result = solve(bySeries, { data: scaleVariable(new Random(3).vector(13), 100) });
    expect(result.distance).toBeLessThan(1e-6);
    expect(result.verdict).toBe("none");
  });

  it("prefers an exact split to a near one with more conditions", () => {
    const inner = compose(Vector.of([0, 1, 2, 1]), Vector.of([0, 1, 1])).plus(Vector.of([0, 1e-6]));
    const result = solve(bySeries, { data: compose(Vector.of([1, 3, 1]), inner) });
    expect(result.inner.minus(inner).norm()).toBeLessThan(1e-12);
  });
});

describe("the complete chain", () => {
  it.each([{}, { outerDegree: 2 }, { innerDegree: 2 }])("is found with degrees %o", (degrees) => {
    const { components } = solve(bySeries, { data: CHAIN, complete: true, ...degrees });
    expect(components).toHaveLength(3);
    PARTS.forEach((part, k) => expect(components[k].minus(part).norm()).toBeLessThan(1e-10));
  });

  it("is found from roots, by a solver that takes nothing else", () => {
    const data = rootsOfComposition(PARTS[0], chainOf(PARTS.slice(1)));
    const result = solve(bySeries, { input: "roots", data, complete: true }, {}, ["roots"]);
    expect(degreesOf(result)).toEqual([2, 3, 2]);
    expect(chainOf(result.components).minus(CHAIN).norm()).toBeLessThan(1e-9);
  });

  it("reports its own distance, which is within the noise", () => {
    const noise = new Random(4).vector(13).times(1e-7);
    const data = CHAIN.plus(noise);
    const result = solve(bySeries, { data, complete: true });
    const distance = sizeOfChanges([data], [chainOf(result.components).minus(data)], "absolute");
    expect(degreesOf(result)).toEqual([2, 3, 2]);
    expect(result.distance / distance).toBeCloseTo(1, 5);
    expect(distance).toBeLessThan(noise.norm() / data.norm());
  });

  it("stays within the tolerance", () => {
    const inner = chainOf(PARTS.slice(1)).plus(Vector.of([0, 1e-4]));
    const request = { data: compose(PARTS[0], inner), outerDegree: 2, complete: true };
    expect(degreesOf(solve(bySeries, request, { tolerance: 1e-9 }))).toEqual([2, 6]);
    expect(degreesOf(solve(bySeries, request, { tolerance: 1e-3 }))).toEqual([2, 3, 2]);
  });

  it("is the input alone if that is indecomposable", () => {
    const data = new Random(5).vector(13);
    expect(solve(bySeries, { data, complete: true }).components).toEqual([data]);
  });
});
