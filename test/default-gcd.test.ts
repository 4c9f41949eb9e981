// The default GCD against planted divisors, exact arithmetic and brute force.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Complex, convolve, kernelStatus, Random, Vector, withPlainLoops } from "@nearpoly/kernels";
import { gcd, rank } from "@nearpoly/library";
import { derivative, evaluate, fromRoots, monic, scaleVariable } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";

const random = new Random(11);
const draw = (degree, complex = false) => random.vector(degree + 1, complex);
const withRoots = (...roots) => fromRoots(Vector.of(roots));
const repeated = (root, times) => Array(times).fill(root);
const chebyshev = (n) =>
  withRoots(
    ...Array.from({ length: n }, (_, k) => Math.sin((Math.PI * (n - 1 - 2 * k)) / (2 * n))),
  );
const noisy = (p, noiseSize) => p.map((a) => a.times(1 + noiseSize * (2 * random.uniform() - 1)));
const listed = (p) =>
  p
    .reversed()
    .toArray()
    .map(({ re, im }) => (p.isComplex ? [re, im] : re));
const vectorOf = (list) =>
  Vector.of(list.map((a) => (Array.isArray(a) ? new Complex(...a) : a))).reversed();
const solve = (polynomials, options = {}) => gcd(polynomials.map(listed), options);
const multiples = (divisor, cofactors, noiseSize = 0) =>
  cofactors.map((u) => noisy(convolve(divisor, u), noiseSize));

/** Up to scale. */
function errorOf(result, divisor) {
  const found = vectorOf(result.gcd);
  if (found.length !== divisor.length) return Infinity;
  return (
    found
      .times(found.dot(divisor).over(found.dot(found)))
      .minus(divisor)
      .norm() / divisor.norm()
  );
}

describe("with no hint", () => {
  const tinyLead = (degree, size) => draw(degree).map((a, k) => (k === degree ? size : a));
  const decades = (count) =>
    withRoots(...Array.from({ length: count }, () => -(10 ** (16 * random.uniform() - 8))));

  it.each([
    ["real", draw(4), [draw(6), draw(7)]],
    ["complex", draw(5, true), [draw(6, true), draw(4)]],
    ["six polynomials", draw(3), [4, 9, 2, 5, 5, 7].map((n) => draw(n))],
    ["very different degrees", draw(3), [draw(300), draw(4)]],
    ["very different scales", draw(3), [draw(4).times(1e250), draw(4).times(1e-250)]],
    ["one dividing the other", draw(6), [draw(5), draw(0)]],
    ["tiny leading coefficients", tinyLead(3, 1e-7), [tinyLead(5, 1e-12), draw(4)]],
    [
      "roots at zero",
      convolve(draw(2), withRoots(0, 0)),
      [convolve(draw(2), withRoots(0)), draw(3)],
    ],
    ["roots over 16 decades", decades(4), [decades(3), decades(4)]],
    [
      "multiple roots",
      withRoots(...repeated(1.3, 4), -2),
      [withRoots(1.3, 1.3, 4), withRoots(-2, -2, 0.4)],
    ],
    ["a short divisor of long polynomials", draw(5), [draw(400), draw(400)]],
    ["a long divisor of long polynomials", draw(260), [draw(250), draw(240)]],
    ["long and complex", draw(30, true), [draw(100, true), draw(100, true)]],
  ])("recovers the divisor under noise: %s", (_, divisor, cofactors) => {
    expect(errorOf(solve(multiples(divisor, cofactors, 1e-10)), divisor)).toBeLessThan(1e-8);
  });

  it("returns integer factors exactly", () => {
    const result = gcd([
      [2, -2, -7.5, 9],
      [3, -4.5, 0, 0],
      [4, 0, -9],
    ]);
    expect([result.gcd, result.cofactors, result.distance]).toEqual([
      [1, -1.5],
      [
        [2, 1, -6],
        [3, 0, 0],
        [4, 6],
      ],
      0,
    ]);
  });

  it("finds the same divisor in any unit of x", () => {
    for (const [degree, unit] of [
      [6, 1e9],
      [120, 3],
    ]) {
      const divisor = draw(4);
      const result = solve(
        multiples(divisor, [draw(degree), draw(degree)], 1e-10).map((p) => scaleVariable(p, unit)),
      );
      expect(
        monic(scaleVariable(vectorOf(result.gcd), 1 / unit))
          .minus(monic(divisor))
          .norm(),
      ).toBeLessThan(1e-7);
    }
  });

  it("counts the repeated roots of a polynomial of degree 49", () => {
    const p = withRoots(
      ...repeated(1, 20),
      ...repeated(2, 14),
      ...repeated(3, 10),
      ...repeated(4, 5),
    );
    expect(solve([p, derivative(p)]).degree).toBe(45);
  });

  it("takes no drift of a large ill-conditioned pair for a gap", () => {
    const p = withRoots(...repeated(1, 50), ...repeated(2, 30), ...repeated(3, 20));
    expect(solve([p, derivative(p)]).degree).toBe(97);
  });

  it("finds a divisor under 0.1% noise when it has many roots", () => {
    const divisor = draw(12);
    expect(errorOf(solve(multiples(divisor, [draw(5), draw(5)], 1e-3)), divisor)).toBeLessThan(
      1e-2,
    );
  });

  it("recognises absolute noise", () => {
    const divisor = withRoots(0.02, -0.3, 0.7, -0.9);
    const products = multiples(divisor, [withRoots(0.05, -0.1, 2), withRoots(-0.04, 0.3, -3)]);
    const result = solve(products.map((p) => p.addScaled(1e-10, draw(7))));
    expect(result.noise).toBe("absolute");
    expect(errorOf(result, divisor)).toBeLessThan(1e-7);
  });

  it("reads the noise from the digits of rounded coefficients", () => {
    const products = multiples(withRoots(Math.SQRT2), [
      withRoots(-Math.PI, 0.577),
      withRoots(Math.E, -0.301),
    ]);
    for (const round of [(a) => a.toPrecision(4), (a) => (a / 50).toFixed(5)]) {
      const result = solve(products.map((p) => p.map(({ re }) => Number(round(re)))));
      expect(errorOf(result, withRoots(Math.SQRT2))).toBeLessThan(1e-3);
    }
  });

  it.each([
    ["roots 0.1% apart", [withRoots(-1, -2), withRoots(-1.001, -3)]],
    ["Chebyshev polynomials of degrees 10 and 33", [chebyshev(10), chebyshev(33)]],
    ["graded quadratics", [Vector.of([1e8, 1e4, 1]), Vector.of([3e8, 2e4, 1])]],
    ...[10, 15, 20].map((n) => {
      const p = withRoots(...Array.from({ length: n }, (_, k) => k + 1));
      return [`Wilkinson's polynomial of degree ${n} and its derivative`, [p, derivative(p)]];
    }),
  ])("calls coprime: %s", (_, polynomials) => {
    expect(solve(polynomials)).toMatchObject({ verdict: "none", gcd: [1] });
  });

  it("calls random pairs coprime", () => {
    const degrees = Array.from({ length: 120 }, (_, k) => 2 + (k % 6)).concat(20, 100, 300);
    expect(degrees.filter((n) => solve([draw(n), draw(n)]).degree > 0)).toEqual([]);
  });

  it("shows the jump, and says when two degrees are about equally plausible", () => {
    const divisor = noisy(withRoots(0.7), 1e-3);
    // An exact common root, and a pair that draws nearer until it passes for a second.
    const results = Array.from({ length: 12 }, (_, k) =>
      solve(multiples(divisor, [withRoots(-1.5, 3), withRoots(-1.5 - 1e-7 / 2 ** k, -0.2)])),
    );
    expect([results[0].degree, results[11].degree]).toEqual([1, 2]);
    const result = results.find(({ alternativeDegree }) => alternativeDegree);
    expect([result.degree, result.alternativeDegree].sort()).toEqual([1, 2]);
    expect(result.alternatives[0].degree).toBe(result.alternativeDegree);
    const [first, second] = result.profile;
    expect(second.distance / (first.distance + 1e-16)).toBeGreaterThan(1e6);
  });
});

describe("with a hint", () => {
  it("takes the highest degree within a tolerance", () => {
    const pair = [withRoots(1, -2, 3, -0.5), withRoots(1 + 1e-9, -2 + 1e-6, 3 + 1e-3, 0.5)];
    for (const noise of ["absolute", "relative"]) {
      expect(
        [1e-12, 1e-8, 1e-5, 1e-2].map((tolerance) => solve(pair, { tolerance, noise }).degree),
      ).toEqual([0, 1, 2, 3]);
    }
  });

  it("takes the tolerance at a high degree too", () => {
    const pair = multiples(draw(9), [draw(200), draw(200)], 1e-9);
    expect(solve(pair, { tolerance: 1e-8 }).degree).toBe(9);
  });

  it("finds the nearest common root that a scan of the real line finds", () => {
    for (let trial = 0; trial < 20; trial++) {
      const pair = [draw(4), draw(5)].map((p) => p.over(p.norm()));
      let least = Infinity;
      for (let angle = -1.5707; angle < 1.5707; angle += 0.002) {
        // The least change that gives p the root z is |p(z)| / ‖(1, z, z², …)‖.
        const changes = pair.map((p) => {
          const powers = Vector.from(p.length, (k) => Math.tan(angle) ** k);
          return p.dot(powers).re / powers.norm();
        });
        least = Math.min(least, Math.hypot(...changes));
      }
      expect(solve(pair, { degree: 1, noise: "absolute" }).distance).toBeLessThan(
        least * (1 + 1e-6),
      );
    }
  });

  it("finds the nearest common root that a scan of the whole plane finds", () => {
    const plane = Array.from({ length: 6000 }, (_, k) =>
      Complex.polar(Math.tan(((k + 0.5) / 6000) * (Math.PI / 2)), 2.39996 * k),
    );
    for (let trial = 0; trial < 6; trial++) {
      const pair = [draw(9, true), draw(6, true)].map((p) => p.over(p.norm()));
      const ones = pair.map((p) => p.map(() => 1));
      const change = (z) =>
        Math.hypot(
          ...pair.map(
            (p, i) => evaluate(p, z).abs() / Math.sqrt(evaluate(ones[i], z.abs() ** 2).re),
          ),
        );
      const { distance } = solve(pair, { degree: 1, noise: "absolute" });
      expect(distance).toBeLessThan(Math.min(...plane.map(change)));
    }
  });

  it("gives part of the GCD when asked for a lower degree", () => {
    for (const size of [4, 150]) {
      const result = solve(multiples(withRoots(1, 1, -0.5, 0.8, 0), [draw(size), draw(size)]), {
        degree: 3,
      });
      expect(result.degree).toBe(3);
      expect(result.distance).toBeLessThan(1e-13);
    }
  });

  it("stops at the time limit, and says so", () => {
    expect(solve([draw(3000), draw(3000)], { timeLimit: 1e-6 }).stopped).toBe("time-limit");
  });
});

it("gives a condition number that small perturbations come near and never pass", () => {
  const pair = multiples(withRoots(1, -0.4), [withRoots(1.05, 2), withRoots(0.95, -3)]);
  const options = { degree: 2, noise: "absolute" };
  const exact = solve(pair, options);
  const ratios = Array.from({ length: 60 }, () => {
    const changes = pair.map((p) => draw(4).times(1e-9 * p.norm()));
    const size = Math.hypot(...changes.map((change, i) => change.norm() / pair[i].norm()));
    return (
      errorOf(
        solve(
          pair.map((p, i) => p.plus(changes[i])),
          options,
        ),
        vectorOf(exact.gcd),
      ) / size
    );
  });
  expect(Math.max(...ratios) / exact.conditionNumber).toBeGreaterThan(0.5);
  expect(Math.max(...ratios) / exact.conditionNumber).toBeLessThan(1.01);
});

it("gives the rank of the Sylvester matrix, by either of our rank revealers", () => {
  const pair = multiples(draw(3), [draw(5), draw(8)], 1e-9).map(listed);
  for (const rankRevealer of ["auto", "schur"]) {
    expect(rank(pair, { rankRevealer })).toMatchObject({
      rank: 16,
      gcdDegree: 3,
      solver: rankRevealer,
    });
    expect(rank(pair, { rankRevealer, tolerance: 1e-7 }).gcdDegree).toBe(3);
    expect(rank([listed(draw(9)), listed(draw(7))], { rankRevealer })).toMatchObject({
      rank: 16,
      verdict: "none",
    });
  }
});

it("falls back to orthogonal factorisation where the lattice recursion cannot decide", () => {
  const divisor = withRoots(...repeated(2, 6), -30);
  const pair = multiples(divisor, [withRoots(...repeated(1, 9)), withRoots(...repeated(1.5, 9))]);
  expect(rank(pair.map(listed), { rankRevealer: "schur" }).details).toEqual({
    method: "orthogonal",
  });
  expect(errorOf(solve(pair), divisor)).toBeLessThan(1e-9);
});

it("gives a clear error when WebAssembly's memory runs out, and goes on to the next job", () => {
  const jobs = [2000, 3].map((n) =>
    JSON.stringify({ job: "gcd", polynomials: multiples(draw(2), [draw(n), draw(n)]).map(listed) }),
  );
  const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
  const { stdout } = spawnSync(process.execPath, ["--wasm-max-mem-pages=2", cli, "batch", "-"], {
    input: jobs.join("\n"),
    encoding: "utf8",
  });
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { error: { code: "out-of-memory", message: expect.stringMatching(/too large/) } },
    { degree: 2 },
  ]);
});

it("gives the same answer on the plain loops, and holds no more memory after more jobs", () => {
  const pair = multiples(draw(8), [draw(90), draw(90)], 1e-9);
  const result = solve(pair);
  expect(
    errorOf(
      withPlainLoops(() => solve(pair)),
      vectorOf(result.gcd),
    ),
  ).toBeLessThan(1e-14);
  const { bytes } = kernelStatus();
  for (let job = 0; job < 20; job++) expect(solve(pair).gcd).toEqual(result.gcd);
  expect(kernelStatus().bytes).toBe(bytes);
});

describe("a clear divisor at degree 60", () => {
  const random = new Random(5);
  const divisor = random.vector(16);
  const tilt = (p) => p.map((value, k) => value.times(1.08 ** k));
  const exact = [0, 1].map(() => tilt(convolve(divisor, random.vector(46))));

  it.each(["relative", "absolute"])(
    "is found under %s noise, with no other degree fitted",
    (noise) => {
      const pair = exact.map((p) =>
        p.map((value) =>
          value.plus(1e-11 * random.normal() * (noise === "absolute" ? 100 : value.abs())),
        ),
      );
      const result = gcd(pair.map((p) => Array.from(p.reversed().re)));
      expect(result).toMatchObject({ degree: 15, noise, confidence: expect.closeTo(1, 6) });
      expect(
        result.profile.filter(({ estimated }) => !estimated).map(({ degree }) => degree),
      ).toEqual([15]);
    },
  );
});
