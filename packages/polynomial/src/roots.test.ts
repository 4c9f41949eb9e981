import { Random, Vector } from "@nearpoly/kernels";
import { expect, it } from "vitest";
import { fromRoots } from "./factors.js";
import { rootErrors } from "./root-errors.js";
import { preciseRoots } from "./roots.js";

it("finds ill-conditioned roots of exact coefficients to the last digit, and real", () => {
  const whole = Array.from({ length: 17 }, (_, k) => k + 1);
  const roots = preciseRoots(fromRoots(Vector.of(whole)));
  expect(roots.isComplex).toBe(false);
  expect(Array.from(roots.re.sort())).toEqual(whole);
});

it("estimates a root's error as a change of one coefficient moves it", () => {
  const p = Vector.of([-6, 11, -6, 1]);
  const moved = preciseRoots(p.plus(Vector.of([0, 0, 1e-9]))).re.sort()[2];
  const [estimate] = rootErrors(p, Float64Array.of(0, 0, 1e-9, 0), Vector.of([3]));
  expect(Math.abs(moved - 3) / estimate).toBeCloseTo(1, 5);
});

it("does not overflow on a large root of high degree", () => {
  const p = Vector.from(201, (k) => (k === 200 ? 1 : k === 199 ? -1e4 : k === 0 ? 1 : 0));
  expect(preciseRoots(p).maxAbs()).toBe(1e4);
});

it("finds roots that lie decades apart, as their product shows", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const p = random.vector(81).map((value) => value.times(10 ** (30 * random.normal())));
    const logs = preciseRoots(p).magnitudes().map(Math.log);
    expect(logs.reduce((a, b) => a + b)).toBeCloseTo(Math.log(p.absAt(0) / p.absAt(80)), 9);
  }
});
