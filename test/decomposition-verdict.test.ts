// The verdict from coefficients alone.
import { readFileSync } from "node:fs";
import { Complex, Random, Vector } from "@nearpoly/kernels";
import { decompose } from "@nearpoly/library";
import { compose, fromRoots } from "@nearpoly/polynomial";
import { describe, expect, it } from "vitest";

const verdictOf = (p) => decompose([...p.reversed().re]);
const inDisc = (random) => Complex.polar(Math.sqrt(random.uniform()), Math.PI * random.uniform());
const real = (draw) => (random, degree) => fromRoots(Vector.from(degree, () => draw(random)));
const paired = (draw) => (random, degree) => {
  const upper = Vector.from(Math.floor(degree / 2), () => draw(random));
  const odd = Vector.from(degree % 2, () => draw(random).re);
  return fromRoots(Vector.concat([upper, upper.conjugate(), odd])).realPart();
};
const stable = paired((r) => new Complex(-Math.abs(r.normal()), r.normal()));
const gaussian = (random, degree) => Vector.concat([random.vector(degree), Vector.of([1])]);

const INDECOMPOSABLE = {
  "real roots": real((r) => r.normal()),
  "roots in [−10, −1]": real((r) => -1 - 9 * r.uniform()),
  "stable roots": stable,
  "stable roots in a box": paired((r) => new Complex(-0.1 - 1.9 * r.uniform(), 2 * r.uniform())),
  "roots in the unit disc": paired(inDisc),
  "roots within 0.1 of −1": paired((r) => inDisc(r).times(0.1).plus(-1)),
  "roots about 3": paired((r) => new Complex(3 + r.normal(), r.normal())),
  "Cauchy coefficients": (r, degree) => Vector.from(degree + 1, () => r.normal() / r.normal()),
};

/** How often the trial succeeds, over all the sizes. */
function shareOf(sizes, samples, trial) {
  const outcomes = sizes.flatMap((size) => Array.from({ length: samples }, () => trial(size)));
  return outcomes.filter(Boolean).length / outcomes.length;
}

describe("a chance fit is none", () => {
  it.each(Object.entries(INDECOMPOSABLE))("%s", (_, draw) => {
    const random = new Random(1);
    const share = shareOf([6, 8, 12], 12, (degree) => {
      const { verdict, distance } = verdictOf(draw(random, degree));
      return verdict === "found" && distance > 1e-14;
    });
    expect(share).toBeLessThan(0.03);
  });

  const file = new URL("support/filter-denominators.json", import.meta.url);
  it.each(Object.entries(JSON.parse(readFileSync(file, "utf8")).denominators))("%s", (_, h) => {
    expect(decompose(h as number[]).verdict).toBe("none");
  });
});

it("finds compositions whose roots lie on the unit circle or the imaginary axis", () => {
  for (const h of ["(x^2 + x)^2 + 3", "(x^2 + 0.7)^3 + 2(x^2 + 0.7)", "(0.3x^3 + 0.3)^2 - 0.18x^3"])
    expect(decompose(h, { solver: "kozen-landau" }).verdict).toBe("found");
});

it("says how sure it is, and heeds what the user knows", () => {
  const random = new Random(4);
  const h = compose(gaussian(random, 2), gaussian(random, 2));
  const [faint, loud] = [1e-9, 8e-3].map((noiseSize) => [
    ...h.map((a) => a.times(1 + noiseSize * random.normal())).reversed().re,
  ]);
  expect(decompose(faint).confidence).toBeGreaterThan(0.999);
  const none = decompose(loud);
  expect(none).toMatchObject({
    verdict: "none",
    alternatives: [{ outerDegree: 2, innerDegree: 2 }],
  });
  expect(none.visibleUpTo).toBeLessThan(8e-3);
  expect(decompose(loud, { noiseLevel: 8e-3 }).verdict).toBe("found");
  expect(decompose(faint, { exact: true }).verdict).toBe("none");
});

describe("a noisy composition is found", () => {
  const splits = [
    [2, 2],
    [2, 3],
    [3, 2],
    [3, 4],
    [6, 2],
    [6, 4],
  ];
  const noisy = (random, p, noiseSize) =>
    p.map((a) => a.times(1 + noiseSize * (2 * random.uniform() - 1)));

  it.each([
    ["Gaussian", 1e-7, gaussian, 0.99],
    ["Gaussian", 1e-5, gaussian, 0.95],
    ["Gaussian", 1e-3, gaussian, 0.7],
    ["stable", 1e-7, stable, 0.95],
    ["stable", 1e-5, stable, 0.9],
  ])("%s components, relative noise %d", (_, noiseSize, draw, least) => {
    const random = new Random(2);
    const trial = ([m, n]) => {
      const h = noisy(random, compose(draw(random, m), draw(random, n)), noiseSize);
      return verdictOf(h).verdict === "found";
    };
    expect(shareOf(splits, 5, trial)).toBeGreaterThan(least);
  });

  it.each([1e-12, 1e-8, 1e-5])("a square, whose roots are all double, at %d", (noiseSize) => {
    const random = new Random(3);
    for (let sample = 0; sample < 5; sample++) {
      const h = noisy(random, compose(Vector.of([0, 0, 1]), gaussian(random, 3)), noiseSize);
      expect(verdictOf(h)).toMatchObject({ verdict: "found", outer: { length: 3 } });
    }
  });
});
