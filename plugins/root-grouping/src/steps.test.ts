import { Complex, Vector } from "@nearpoly/kernels";
import { rootsOfComposition } from "@nearpoly/polynomial";
import { expect, it } from "vitest";
import { ProgramBuilder, scaledForm } from "./builder.js";
import { clusterImages, UNGROUPED } from "./clusters.js";
import { innerFromPowerSums } from "./inner.js";

it("finds a complex inner polynomial from ungrouped roots", () => {
  const inner = Vector.of([0, new Complex(1, 2), -3, new Complex(0, 1), 1]);
  const roots = rootsOfComposition(Vector.of([2, -1, 3, 1]), inner);
  expect(innerFromPowerSums(roots, 3, false).minus(inner).norm()).toBeLessThan(1e-12);
});

it("gives a repeated outer root a cluster each time, and leaves strays out", () => {
  const square = Vector.of([0, 0, 1]);
  const { outerRoots, labels } = clusterImages(Vector.of([1, -1, 1, -1, 2, -2.1]), square, 1e-3);
  expect([...outerRoots.re]).toEqual([1, 1, 4]);
  expect([...labels]).toEqual([0, 0, 1, 1, 2, UNGROUPED]);
});

it("makes no row of an imaginary part that is only rounding", () => {
  const builder = new ProgramBuilder();
  builder.penalise(
    scaledForm(builder.unknown(true), new Complex(2, 1e-42)),
    new Complex(1, 1e-17),
    1,
  );
  expect(builder.program.constraints).toHaveLength(1);
});
