import { Complex, convolve, Random, Vector } from "@nearpoly/kernels";
import {
  compose,
  envelope,
  fromRoots,
  rootDistance,
  rootsOfComposition,
  scaleVariable,
  sizeOfChanges,
} from "@nearpoly/polynomial";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bezoutBound } from "./bezout.js";
import { decompositionBound } from "./decomposition.js";
import { divisorBounds } from "./divisors.js";
import { rootDecompositionBound } from "./roots.js";
import { withSizes } from "./uncertain.js";

const between = (min, max) => fc.integer({ min, max });
const setting = fc.record({
  seed: fc.nat(),
  noise: fc.constantFrom("absolute", "relative"),
  complex: fc.boolean(),
  noiseSize: fc.constantFrom(1e-13, 1e-8, 1e-3, 0.3),
  gamma: fc.constantFrom(1, 1, 1e-4, 30),
});
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 8, numRuns });

/** The exact polynomials with noise, and how far that moved them. */
function perturbed(exact, { noise, complex, noiseSize }, random) {
  const noisy = exact.map((p) => {
    const change = random.vector(p.length, complex).times(noiseSize);
    return p.plus(noise === "absolute" ? change.times(p.norm()) : change.weighted(envelope(p)));
  });
  return [
    noisy,
    sizeOfChanges(
      noisy,
      noisy.map((p, i) => p.minus(exact[i])),
      noise,
    ),
  ];
}
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

describe("a common divisor", () => {
  function ratio(given, degree, cofactorDegrees) {
    const random = new Random(given.seed);
    const draw = (n) => scaleVariable(random.vector(n + 1, given.complex), given.gamma);
    const divisor = draw(degree);
    const exact = cofactorDegrees.map((n) =>
      convolve(divisor, draw(n)).times(10 ** random.normal()),
    );
    const [noisy, distance] = perturbed(exact, given, random);
    return divisorBounds(noisy, given.noise)[degree - 1].distance / distance;
  }

  test("the bound never exceeds the distance to a planted one", () => {
    const cofactors = fc.array(between(0, 4), { minLength: 2, maxLength: 4 });
    holds(120, setting, between(1, 4), cofactors, (...given) => ratio(...given) <= 1);
  });

  test.each([
    ["absolute", 1],
    ["relative", 1],
    ["relative", 1e6],
  ])("and is typically above a twentieth of it: %s noise, x scaled by %d", (noise, gamma) => {
    const ratios = Array.from({ length: 15 }, (_, seed) =>
      ratio({ seed, noise, gamma, noiseSize: 1e-6 }, 5, [5, 5]),
    );
    expect(median(ratios)).toBeGreaterThan(1 / 20);
  });

  test.each(["absolute", "relative"])("nor the least %s distance to any common root", (noise) => {
    // The least change that gives p the root z is |p(z)| / ‖(sₖ zᵏ)‖, for the sizes s.
    const random = new Random(3);
    let [sharpest, sharpestBezout] = [0, 0];
    for (let trial = 0; trial < 20; trial++) {
      const polynomials = [random.vector(2 + (trial % 2)), random.vector(2 + (trial % 3))];
      const data = withSizes(polynomials, noise);
      const costAt = (z) =>
        Math.hypot(
          ...data.map(({ polynomial, sizes }) => {
            const value = scaleVariable(polynomial, z)
              .toArray()
              .reduce((a, b) => a.plus(b));
            return value.abs() / scaleVariable(sizes, z).norm();
          }),
        );
      const points = Array.from({ length: 1000 }, (_, k) =>
        Complex.polar(
          Math.tan((Math.floor(k / 10) + 0.5) * (Math.PI / 200)),
          ((k % 10) * Math.PI) / 9,
        ),
      );
      const least = Math.min(...points.map(costAt));
      sharpest = Math.max(sharpest, divisorBounds(polynomials, noise)[0].distance / least);
      sharpestBezout = Math.max(sharpestBezout, bezoutBound(data) / least);
    }
    expect(sharpest).toBeLessThanOrEqual(1);
    expect(sharpestBezout).toBeGreaterThan(0.7);
  });

  test("is exactly zero for an exact divisor, and positive above its degree", () => {
    const polynomials = [
      [1, 2, 3, 0],
      [1, 2, -5],
      [1, 2, 7],
    ].map((roots) => fromRoots(Vector.of(roots)));
    const distances = divisorBounds(polynomials, "absolute").map(({ distance }) => distance);
    expect(distances.slice(0, 2)).toEqual([0, 0]);
    expect(distances[2]).toBeGreaterThan(0.1);
    expect(divisorBounds([Vector.of([2]), polynomials[0]], "relative")).toEqual([]);
  });
});

describe("a decomposition", () => {
  function draw({ seed, complex, gamma }, m, n) {
    const random = new Random(seed);
    return [
      random.vector(m + 1, complex),
      scaleVariable(random.vector(n + 1, complex), gamma),
      random,
    ];
  }
  function ratio(given, m, n) {
    const [outer, inner, random] = draw(given, m, n);
    const [[noisy], distance] = perturbed([compose(outer, inner)], given, random);
    return decompositionBound(noisy, given.noise) / distance;
  }
  function rootRatio(given, m, n) {
    const [outer, inner, random] = draw(given, m, n);
    const exact = rootsOfComposition(outer, inner);
    const changes = random.vector(m * n, true).weighted(exact.magnitudes());
    const noisy = exact.plus(changes.times(given.noiseSize));
    return rootDecompositionBound(noisy, given.noise) / rootDistance(noisy, exact, given.noise);
  }

  test.each([ratio, rootRatio])(
    "the bound never exceeds the distance to a planted one: %#",
    (of) => {
      holds(40, setting, between(2, 3), between(2, 4), (...given) => of(...given) <= 1);
    },
  );

  test.each(["absolute", "relative"])("and typically says something, under %s noise", (noise) => {
    const typical = (of) =>
      median(
        Array.from({ length: 15 }, (_, seed) =>
          of({ seed, noise, gamma: 1, noiseSize: 1e-6 }, 3, 3),
        ),
      );
    expect(typical(ratio)).toBeGreaterThan(1 / 200);
    expect(typical(rootRatio)).toBeGreaterThan(1 / 1000);
  });

  test("is exactly zero for exact compositions of every split", () => {
    const random = new Random(1);
    const whole = (n) => Vector.from(n + 1, () => 1 + random.integer(3));
    for (const [m, n] of [
      [2, 2],
      [2, 6],
      [3, 4],
      [4, 3],
      [6, 2],
    ]) {
      expect(decompositionBound(compose(whole(m), whole(n)), "absolute")).toBe(0);
    }
    expect(decompositionBound(Vector.of([0, 0, 0, 0, 1]), "relative")).toBe(0);
    expect(rootDecompositionBound(Vector.zeros(4), "absolute")).toBe(0);
    expect(rootDecompositionBound(Vector.of([1, -1, 2, -2]), "relative")).toBe(0);
  });
});

test("sizes past the limits are refused", () => {
  const p = new Random(0).vector(102);
  expect(() => divisorBounds([p, p], "absolute")).toThrow("a total degree of up to 200, not 202");
  expect(() => decompositionBound(p.slice(0, 43), "absolute")).toThrow("up to 40, not 42");
});
