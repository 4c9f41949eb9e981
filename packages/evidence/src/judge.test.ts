import { expect, it } from "vitest";
import { decide } from "./decision.js";
import { weigh } from "./judge.js";

const errors = {
  noise: "relative",
  weights: [Float64Array.of(1, 1)],
  noiseLevels: [0.05, 0.2].map((sigma) => ({ sigma, logPrior: Math.log(0.5) })),
  noiseUnit: 1,
};
const normal = (x, width) => Math.exp(-((x / width) ** 2) / 2) / width / Math.sqrt(2 * Math.PI);

it("gives the density that integrating over the free direction gives", () => {
  const [distance, spread, step] = [0.1, 0.3, 1e-3];
  let density = 0;
  for (const { sigma } of errors.noiseLevels) {
    for (let t = -3; t < 3; t += step)
      density += 0.5 * normal(t, spread) * normal(t, sigma) * normal(distance, sigma) * step;
  }
  const reading = { errors, distance, spreads: Float64Array.of(spread), logPrior: 0, dimension: 1 };
  // The constant that it leaves out is 2π for two coefficients.
  expect(Math.exp(weigh({}, reading).logProbability) / (2 * Math.PI)).toBeCloseTo(density, 8);
});

const reading = (degree, probability, distance) => ({
  structure: { degree },
  errors,
  distance,
  sigma: 0.05,
  logProbability: Math.log(probability),
});

it("adds up the readings that give the same answer", () => {
  const { judgement } = decide([reading(0, 4, 0), reading(1, 3, 1e-9), reading(1, 3, 1e-9)], {});
  expect(judgement).toMatchObject({
    confidence: expect.closeTo(0.6),
    alternatives: [{ degree: 0, confidence: expect.closeTo(0.4), distance: 0 }],
  });
});

it.each([
  [1e-9, {}, 1],
  [1e-4, {}, 1],
  [1e-3, {}, 0],
  [1e-3, { noiseLevel: 1e-3 }, 1],
  [1e-9, { caution: 10 }, 0],
])("with odds of 9 at distance %d, and %j, answers %i", (distance, known, degree) => {
  const readings = [reading(0, 1, 0), reading(1, 9, distance)];
  expect(decide(readings, known).chosen.structure).toEqual({ degree });
});
