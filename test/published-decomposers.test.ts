import { Random, Vector } from "@nearpoly/kernels";
import { createNearpoly, decompose } from "@nearpoly/library";
import { compose, monic } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";

const RUPPERT = ["risvd", "stls-relaxation"];
const ITERATIVE = ["mean-square", "newton", ...RUPPERT];
const ALL = ["kozen-landau", ...ITERATIVE];

const numbersOf = (p) =>
  p
    .reversed()
    .toArray()
    .map(({ re, im }) => (p.isComplex ? [re, im] : re));

/** A composition, and the same with noise of this relative size. */
function problem(seed, m, n, complex, noiseSize) {
  const random = new Random(seed);
  const component = (degree) => Vector.concat([random.vector(degree, complex), Vector.of([1])]);
  const [outer, inner] = [component(m).times(-2), monic(component(n))];
  inner.set(0, 0);
  const clean = compose(outer, inner);
  const noise = random.vector(clean.length, complex);
  const input = clean.plus(noise.times((noiseSize * clean.norm()) / noise.norm()));
  return { outer: numbersOf(outer), inner: numbersOf(inner), input: numbersOf(input) };
}

const closeTo = (values, digits) =>
  values.map((value) =>
    Array.isArray(value) ? closeTo(value, digits) : expect.closeTo(value, digits),
  );

describe("the example of Corless et al., section 6", () => {
  const input = [
    0.01928725741, 0.01542980592, 0.004628941775, 0.0006171922369, 0.07717988923, 0.1620129623,
    0.07869201021, 0.01450401757, 0.1171492929, 0.393460051, 0.3749442839, 0.1064656608,
    0.08640691316, 0.3626004392, 0.5323283043, 0.304738667, 0.0617192237, 0.1157235444,
    0.2314470889, 0.2122598235, 0.09643628703,
  ];
  // Their inner polynomials without the constant term. They worked to ten digits.
  const START = [0.3726641527, 0.0745328305, 0, 0, 0.3726641527];
  const NEWTON_1 = [0.3726154584, 0.07467910016, -0.0001353050967, 0.00005400150629, 0.372759264];
  const NEWTON_2 = [0.3726153448, 0.07467965426, -0.0001357186198, 0.00005416053562, 0.3727596011];
  const SQUARES_1 = [0.3725977213, 0.07463618893, -0.0001369138656, 0.00009730067631, 0.3726503289];
  const SQUARES_2 = [0.3725872261, 0.07464906634, -0.0001381228199, 0.00008297688615, 0.3726721048];
  const SQUARES_3 = [0.3725805736, 0.07465676477, -0.0001372994316, 0.00007259903511, 0.3726868766];
  const SQUARES_4 = [0.3725763263, 0.07466166595, -0.0001367225764, 0.00006593375947, 0.3726963367];

  it.each([
    ["kozen-landau", {}, 3.707618881e-4, START],
    ["newton", { maxIterations: 1 }, 3.372925949e-4, NEWTON_1],
    ["newton", { maxIterations: 2 }, 3.372922955e-4, NEWTON_2],
    ["mean-square", { maxIterations: 1 }, 3.406441482e-4, SQUARES_1],
    ["mean-square", { maxIterations: 2 }, 3.386563417e-4, SQUARES_2],
    ["mean-square", { maxIterations: 3 }, 3.378490878e-4, SQUARES_3],
    ["mean-square", { maxIterations: 4 }, 3.37519486e-4, SQUARES_4],
  ])("%s %j gives the printed iterate", (solver, options, distance, inner) => {
    const result = decompose(input, { solver, options, outerDegree: 4 });
    expect(result.distance * Math.hypot(...input)).toBeCloseTo(distance, 9);
    expect(result.inner).toEqual(closeTo([...inner.map((c) => c / inner[0]), 0], 7));
  });

  it("both iterations end at its minimum, Newton's in far fewer steps", () => {
    const [squares, newton] = ["mean-square", "newton"].map((solver) =>
      decompose(input, { solver, outerDegree: 4 }),
    );
    for (const { stopped, distance } of [squares, newton]) {
      expect(stopped).toBe("converged");
      expect(distance * Math.hypot(...input)).toBeCloseTo(3.372922955e-4, 10);
    }
    expect(newton.iterations).toBeLessThan(squares.iterations / 4);
  });
});

describe.each([false, true])("complex: %s", (complex) => {
  it.each(ALL)("%s recovers an exact composition", (solver) => {
    const { outer, inner, input } = problem(1, 3, 2, complex, 0);
    const result = decompose(input, { solver });
    expect(result).toMatchObject({
      verdict: "found",
      outer: closeTo(outer, 9),
      inner: closeTo(inner, 9),
    });
  });

  it.each([2, 4])(
    "the four iterations find one minimum, nearer than the noise (seed %i)",
    (seed) => {
      const { input } = problem(seed, 2, 3, complex, 1e-4);
      // Su's rank test would end his two before they reach it.
      const onward = { minGap: 1e16, gapGrowth: 1e16, maxIterations: 10 };
      const [first, ...others] = ITERATIVE.map((solver) => {
        const options = RUPPERT.includes(solver) ? onward : {};
        return decompose(input, { solver, options, outerDegree: 2 }).distance;
      });
      expect(first).toBeLessThan(1e-4);
      for (const distance of others) expect(Math.abs(distance / first - 1)).toBeLessThan(0.01);
    },
  );
});

describe.each(ALL)("%s", (solver) => {
  const { input } = problem(2, 2, 3, false, 1e-3);

  it("gives the same answer at any scale", () => {
    const { distance } = decompose(input, { solver, outerDegree: 2 });
    for (const scale of [2 ** -700, -(2 ** 700)]) {
      const scaled = input.map((c) => c * scale);
      expect(decompose(scaled, { solver, outerDegree: 2 }).distance / distance).toBeCloseTo(1, 6);
    }
  });

  it("decomposes a power of x", () => {
    const result = decompose([3, 0, 0, 0, 0, 0, 0], { solver, outerDegree: 2 });
    expect(result).toMatchObject({
      outer: closeTo([3, 0, 0], 12),
      inner: closeTo([1, 0, 0, 0], 12),
    });
  });

  it("answers none, and no error, when the leading coefficient all but vanishes", () => {
    const result = decompose([1e-200, 1, 2, -3, 4, 1, 1], { solver, outerDegree: 2 });
    expect(result.verdict).toBe("none");
  });
});

it.each(ITERATIVE)("%s says which limit ended it", (solver) => {
  const { input } = problem(2, 2, 3, false, 1e-2);
  const settings = { solver, outerDegree: 2 };
  expect(decompose(input, { ...settings, timeLimit: 1e-9 }).stopped).toBe("time-limit");
  expect(decompose(input, { ...settings, options: { maxIterations: 0 } }).stopped).toBe(
    "iteration-limit",
  );
});

describe.each(RUPPERT)("%s", (solver) => {
  const { input } = problem(3, 2, 3, false, 1e-3);

  it("reports Su's rank criterion", () => {
    const detailsOf = (data, options) =>
      decompose(data, { solver, options, outerDegree: 2 }).details;
    expect(detailsOf(input)).toMatchObject({
      rankDeficient: true,
      initiallyRankDeficient: false,
      decomposes: true,
    });
    expect(detailsOf(input, { maxIterations: 0 })).toMatchObject({
      rankDeficient: false,
      decomposes: false,
    });
    expect(detailsOf(problem(3, 2, 3, false, 0).input).initiallyRankDeficient).toBe(true);
  });

  it("calls the answer a fallback when the matrix did not become singular", () => {
    const fallbackOf = (options) => decompose(input, { solver, options, outerDegree: 2 }).fallback;
    expect(fallbackOf({})).toBeUndefined();
    expect(fallbackOf({ maxIterations: 0 })).toContain("did not become singular");
  });

  it("leaves exact input alone, though a small leading coefficient hides the gap", () => {
    const exact = numbersOf(compose(Vector.of([1, -1, 0.5, 1]), Vector.of([0, 1, -1, 0.1])));
    const { iterations, distance } = decompose(exact, { solver, outerDegree: 3 });
    expect(iterations).toBe(0);
    expect(distance).toBeLessThan(1e-12);
  });

  it("hands the polynomial it found to the decomposer that is named", () => {
    let received;
    const register = (registry) =>
      registry.decomposer({
        id: "spy",
        summary: "Records its input.",
        accepts: { input: ["coefficients"], complex: false },
        create: (_, services) => ({
          decompose(given, run) {
            received = numbersOf(given.data);
            return services.resolve("decomposer", "newton").decompose(given, run);
          },
        }),
      });
    const library = createNearpoly({ plugins: [{ name: "spy", interfaceVersion: 1, register }] });
    const { details } = library.decompose(input, {
      solver,
      outerDegree: 2,
      options: { decomposer: "spy" },
    });
    expect(received).toEqual(details.approximation);
    expect(received).not.toEqual(input);
    expect(() => decompose(input, { solver, options: { decomposer: solver } })).toThrow(
      /call itself/,
    );
  });
});

// Rounding decides where it ends, so nothing more is pinned.
it("runs RiSVD as printed, on real polynomials", () => {
  const printed = { solver: "risvd", outerDegree: 2, options: { inverse: "explicit" } };
  const results = [1, 2, 3, 4].map((seed) => {
    const { input } = problem(seed, 2, 3, false, 1e-2);
    const result = decompose(input, printed);
    const regularized = decompose(input, { ...printed, options: {} });
    expect(result.details.approximation).not.toEqual(regularized.details.approximation);
    return result;
  });
  expect(results.some(({ iterations }) => iterations > 0)).toBe(true);
  expect(() => decompose(problem(1, 2, 3, true, 1e-2).input, printed)).toThrow("takes real");
});
