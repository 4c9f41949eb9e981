import { Complex, Random, Vector } from "@nearpoly/kernels";
import { compose, fromRoots, matchRoots, rootsOf } from "@nearpoly/polynomial";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { sensitivitiesOf } from "./index.js";

const of = (outer, inner) => sensitivitiesOf({ outer: Vector.of(outer), inner: Vector.of(inner) });
const composedRoots = (outerRoots, inner) =>
  Vector.concat(
    outerRoots.toArray().map((outerRoot) => rootsOf(inner.minus(Vector.of([outerRoot])))),
  );

/**
 * Finds the worst changes to `point` from differences of the real map and ml-matrix's SVD, applies
 * them, and measures the ratio of energies: forward for the most, backward for the least.
 */
function measured(map, point, align = (_, moved) => moved) {
  const image = map(point);
  const n = point.length;
  const effect = (parts) => {
    const step = Vector.from(n, (k) => new Complex(parts[k], parts[n + k])).times(1e-6);
    const [up, down] = [point.plus(step), point.minus(step)].map((p) => align(image, map(p)));
    return up.minus(down).over(2e-6);
  };
  const columns = Matrix.eye(2 * n)
    .to2DArray()
    .map((unit) =>
      effect(unit)
        .toArray()
        .flatMap(({ re, im }) => [re, im]),
    );
  const { rightSingularVectors } = new SingularValueDecomposition(new Matrix(columns).transpose());
  const ratio = (j) =>
    ((effect(rightSingularVectors.getColumn(j)).norm() * point.norm()) / image.norm()) ** 2;
  return [ratio(0), 1 / ratio(2 * n - 1)];
}

describe.each([
  [2, 3, false],
  [4, 2, false],
  [5, 4, false],
  [3, 3, true],
])("degrees %i and %i, complex: %s", (m, n, complex) => {
  const random = new Random(10 * m + n);
  const [outer, inner] = [random.vector(m + 1, complex), random.vector(n + 1, complex)];
  const { sensitivities: s, upperBounds, conditionNumber } = sensitivitiesOf({ outer, inner });
  const outerRoots = rootsOf(outer);

  test.each([
    ["outerToComposed", "composedToOuter", (f) => compose(f, inner), outer, undefined],
    ["innerToComposed", "composedToInner", (g) => compose(outer, g), inner, undefined],
    [
      "outerRootsToComposedRoots",
      "composedRootsToOuterRoots",
      (a) => composedRoots(a, inner),
      outerRoots,
      matchRoots,
    ],
    [
      "innerToComposedRoots",
      "composedRootsToInner",
      (g) => composedRoots(outerRoots, g),
      inner,
      matchRoots,
    ],
  ])("%s and %s are what the worst changes do", (forward, backward, map, point, align) => {
    const [most, least] = measured(map, point, align);
    expect(s[forward] / most).toBeCloseTo(1, 5);
    expect(s[backward] / least).toBeCloseTo(1, 5);
  });

  test("the bounds are Su's (4.5), (4.7) and (4.13), and hold", () => {
    for (const name in upperBounds) expect(s[name]).toBeLessThanOrEqual(upperBounds[name]);
    expect(Math.min(s.outerToComposed, s.composedToOuter)).toBeGreaterThanOrEqual(1);
    expect((s.outerToComposed * s.composedToOuter) / conditionNumber ** 2).toBeCloseTo(1, 9);
  });
});

test("the bound on innerToComposed is that of T = G V G†", () => {
  const g = new Matrix([
    [1, 1, 1],
    [0, 2, 4],
    [0, 3, 10],
    [0, 0, 12],
    [0, 0, 9],
  ]);
  const v = new Matrix([
    [0, 1, 0],
    [0, 0, 2],
    [0, 0, 0],
  ]);
  const t = g.mmul(v).mmul(new SingularValueDecomposition(g).inverse());
  const expected = 3 * 14 * new SingularValueDecomposition(t).norm2 ** 2;
  expect(of([5, -1, 2], [1, 2, 3]).upperBounds.innerToComposed / expected).toBeCloseTo(1, 10);
});

test("a condition number far beyond 1e16 keeps its digits", () => {
  // The powers of x² + c form a Pascal matrix, whose inverse is that of −c and has the same norm:
  // c¹⁰ (1 + 50 / c²), to the digits that count.
  const { conditionNumber } = of(Array(11).fill(1), [1e4, 0, 1]);
  expect(conditionNumber / (1e80 * (1 + 1e-6))).toBeCloseTo(1, 6);
});

describe("repeated roots", () => {
  test("in one group, they make composing unbounded, and decomposing takes its limit", () => {
    // The inner polynomial is 1/3 + (x − 0.3)² (x + 1.1), and the outer has the root 1/3.
    const inner = fromRoots(Vector.of([0.3, 0.3, -1.1])).plus(Vector.of([1 / 3]));
    const at = (outerRoot) =>
      sensitivitiesOf({ outer: fromRoots(Vector.of([outerRoot, -2])), inner });
    const [result, near] = [at(1 / 3), at(1 / 3 + 1e-9).sensitivities];
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(result.notes[0]).toMatch(/repeated root/);
    for (const name of ["outerRootsToComposedRoots", "innerToComposedRoots"]) {
      expect(result.sensitivities[name]).toBe("unbounded");
      expect(near[name]).toBeGreaterThan(1e7);
    }
    for (const name of ["composedRootsToOuterRoots", "composedRootsToInner"]) {
      expect(result.sensitivities[name] / near[name]).toBeCloseTo(1, 5);
    }
  });

  test("in different groups, they leave composing finite", () => {
    // (y − 4)⁶ of x²: each group is ±2, so Σ 1 / |g′|² = 1/8, ‖z_f‖² = 96 and ‖z_h‖² = 48.
    const { sensitivities, notes } = of(fromRoots(Vector.of(Array(6).fill(4))).re, [0, 0, 1]);
    expect(sensitivities.outerRootsToComposedRoots).toBeCloseTo(1 / 4, 12);
    expect(sensitivities.composedRootsToOuterRoots).toBeCloseTo(4, 12);
    expect(sensitivities.innerToComposedRoots).toBeCloseTo(17 / 64, 12);
    // Any multiple of x² − 4 can be added to the inner polynomial.
    expect(sensitivities.composedRootsToInner).toBe("unbounded");
    expect(notes).toEqual([expect.stringMatching(/one distinct root/)]);
  });

  test("at zero, they leave nothing to be relative to", () => {
    expect(of([0, 0, 1], [-1, 0, 1]).sensitivities).toMatchObject({
      outerRootsToComposedRoots: 0,
      composedRootsToOuterRoots: "unbounded",
    });
    expect(of([0, 0, 1], [0, 0, 1]).sensitivities).toMatchObject({
      outerToComposed: expect.closeTo(1, 6),
      innerToComposedRoots: "unbounded",
      composedRootsToInner: null,
      composedRootsToOuterRoots: null,
    });
  });
});

test("a value too large for a double is null, not unbounded", () => {
  const { upperBounds, notes } = of(Array(11).fill(1), [0, 1e20, 1e20]);
  expect(upperBounds.composedToOuter).toBeNull();
  expect(notes).toContain("A value left null is too large to compute.");
});

test("a value that rounding has capped gets a note", () => {
  // d = (1 + x + … + x⁴⁰)³⁹ has zeros of order 39 all around the unit circle.
  const { notes } = of([...Array(40).fill(0), 1], Array(41).fill(1));
  expect(notes).toContainEqual(expect.stringMatching(/may be larger/));
});

test("bad input is named", () => {
  expect(() => of([3, 0], [0, 1, 1])).toThrow("The outer polynomial is a constant.");
  expect(() => of([1, 1], [0, NaN])).toThrow("The inner polynomial contains NaN.");
  expect(() => of(Array(102).fill(1), Array(101).fill(1))).toThrow("up to 10000, not 10100");
  expect(() => of([1, 1, 1], [0, 1, 1e200])).toThrow("beyond the range");
});

test.each([
  [2, 3, 1.7, -0.4],
  [5, 4, -0.6, 0.9],
  [3, 6, 1.4, -1.2],
])("(4.42) to (4.47): equivalent compositions of %i × %i, with q = %d x + %d", (m, n, q1, q0) => {
  const random = new Random(10 * m + n);
  const [outer, inner] = [m, n].map((degree) => random.vector(degree + 1));
  const before = sensitivitiesOf({ outer, inner }).sensitivities;
  const after = sensitivitiesOf({
    outer: compose(outer, Vector.of([-q0 / q1, 1 / q1])),
    inner: compose(Vector.of([q0, q1]), inner),
  }).sensitivities;

  const outerRoots = rootsOf(outer);
  const ofInner = (inner.plus(Vector.of([q0 / q1])).norm() / inner.norm()) ** 2;
  const ofOuterRoots = (outerRoots.map((z) => z.plus(q0 / q1)).norm() / outerRoots.norm()) ** 2;
  for (const [name, factor] of Object.entries({
    innerToComposed: ofInner,
    composedToInner: 1 / ofInner,
    outerRootsToComposedRoots: ofOuterRoots,
    composedRootsToOuterRoots: 1 / ofOuterRoots,
    innerToComposedRoots: ofInner,
    composedRootsToInner: 1 / ofInner,
  })) {
    expect(after[name] / before[name] / factor, name).toBeCloseTo(1, 8);
  }
});
