import { Vector } from "@nearpoly/kernels";
import { expect, it } from "vitest";
import { clustersOf, linkedGroups } from "./index.js";

const sorted = (groups) => groups.map((group) => group.toSorted()).sort();

it("links a chain whose ends lie far apart, and stops at the longest link", () => {
  const places = [0, 10, 1, 2, 10.5, 30];
  const groups = (longest) =>
    sorted(linkedGroups(6, (j, k) => Math.abs(places[j] - places[k]), longest));
  expect(groups(0.7)).toEqual([[0], [1, 4], [2], [3], [5]]);
  expect(groups(1)).toEqual([[0, 2, 3], [1, 4], [5]]);
  expect(groups(Infinity)).toEqual([[0, 1, 2, 3, 4, 5]]);
});

it("finds clusters at every scale, the tightest first", () => {
  const [first, second] = clustersOf(Vector.of([1e-6, 1e6, 1.001e-6, -3, 1.00001e6]));
  expect([first, second].map(({ members }) => members.toSorted())).toEqual([
    [1, 4],
    [0, 2],
  ]);
  expect(second.centre.re).toBeCloseTo(1.0005e-6, 15);
});
